package bashdoc.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.model.ArgumentFacts;
import bashdoc.model.CodeFacts;
import bashdoc.model.Positional;
import bashdoc.model.Range;
import bashdoc.model.SourceFile;
import bashdoc.model.Use;
import bashdoc.syntax.Parser;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FactCollectorTest {
  private static CodeFacts facts(String body) {
    Outline outline =
        new Outline(
            Parser.parse(
                new SourceFile(
                    "bin/a.sh",
                    "/p/bin/a.sh",
                    "HERE=$(cd \"$(dirname \"$0\")\" && pwd)\nf() {\n"
                        + body.replace('¶', '\n')
                        + "\n}\n")));
    assertThat(outline.problems()).isEmpty();
    return FactCollector.of(outline, Values.certain(outline), outline.definitions().get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
      a | b "$(c `d`)"; cat <<E¶$(e)¶E => calls => a b c d cat e
      cat <<'E'¶$(no)¶E¶g() { no; }; "$x" y => calls => cat
      v="${ a; }x${| b; }"; v=${¶# it's so¶{ c; } }; d "${ e ${ g; }; }" => calls => a b c d e g
      v=${ A=1; }; v=${| B=1; REPLY=2; }; v=$(C=1) => assigns => A v B
      v=${ return 3; }; v=${ exit 4; } => exits => 4
      echo "${ name }"; a => calls => echo a
      coproc "$N" { a; }; coproc x_$(b c) (d); coproc e "$N"; coproc $N g => calls => a b d e
      trap 'a; b' EXIT; trap - INT => calls => trap a b trap
      sudo -u me env X=1 a; command -v no; xargs -n 1 b; timeout 5 c => launches => env a b c
      . "$HERE/../lib/x.sh"; source "${BASH_SOURCE%/*}/y.sh"; . ./z.sh; . "$1" => sources => /p/lib/x.sh /p/bin/y.sh z.sh
      local l=$A m; echo "$l $m $B" $((C + 1)) $1 => reads => A B C
      A=1; local l; l=2; read -r B; for C in x; do :; done; ((D++)); : "${E:=1}"; declare -g F=1; G=1 a; (H=1) => assigns => A B C D E F
      return 3; exit 2; (exit 4); a | return 5; return "$x"; return 6 & => exits => 2 3
      echo $2 "${10}" '$3' `awk '$4'`; g() { echo $5; } => arguments => 2 10
      """)
  void finds(String body, String kind, String expected) {
    CodeFacts facts = facts(body);
    List<Use> uses =
        Map.of(
                "calls",
                facts.calls(),
                "launches",
                facts.launches(),
                "sources",
                facts.sources(),
                "reads",
                facts.reads(),
                "assigns",
                facts.assigns(),
                "exits",
                facts.exits(),
                "arguments",
                facts.arguments().reads())
            .get(kind);
    assertThat(uses.stream().map(Use::name).collect(Collectors.joining(" "))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
      a "$@" b => READS_ANY_ARGUMENT
      echo "${!n}" => READS_ANY_ARGUMENT
      set -- x => MOVES_ARGUMENTS
      eval x => RUNS_UNSEEN_CODE
      local -n r=x => ASSIGNS_BY_NAME
      printf -v "$n" x => ASSIGNS_BY_NAME
      "$n" x => CALLS_BY_NAME
      """)
  void doubts(String body, CodeFacts.Doubt doubt) {
    assertThat(facts(body).doubts()).containsExactly(doubt);
  }

  @Test
  void plainCodeRaisesNoDoubt() {
    CodeFacts facts = facts("set -eo pipefail; echo ${!map[@]}; (( $# > 1 )); check \"$@\"");
    assertThat(facts.doubts()).isEmpty();
    assertThat(facts.arguments())
        .isEqualTo(
            new ArgumentFacts(
                List.of(),
                2,
                -1,
                Set.of("check"),
                List.of(),
                List.of(new Positional("", true, "", true))));
  }

  @Test
  void aUseHasItsRangeAndNothingCanBeChanged() {
    List<Use> calls = facts("  a; bcd x").calls();
    assertThat(calls.get(1).range()).isEqualTo(new Range(3, 6, 3, 9));
    assertThat(calls).isUnmodifiable();
  }

  @Test
  void theHighlighterColoursWhatTheTreeShows() {
    String code = "if a -l \"$x\" if; then return $y; fi # it's";
    assertThat(
            Highlighter.tokens(code).stream()
                .map(token -> token.kind() + " " + code.substring(token.start(), token.end())))
        .containsExactly(
            "KEYWORD if",
            "OPTION -l",
            "STRING \"$x\"",
            "KEYWORD then",
            "KEYWORD return",
            "VARIABLE $y",
            "KEYWORD fi",
            "COMMENT # it's");
  }
}
