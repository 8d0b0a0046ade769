package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Scratch;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The edges of the rules. Their plain cases are the examples of docs/rules.md. */
class RulesTest extends Scratch {
  private List<String> check(String tags, String body) {
    Outcome outcome =
        on(
            "# @description x\n# "
                + tags.replace("; ", "\n# ")
                + "\nf() {\n"
                + body.replace("¶", "\n")
                + "\n}\ncount() { [[ $# -ne 1 ]] && die; }\n",
            "--check");
    outcome.succeeded();
    return outcome.rules();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
      @arg $1 a; @arg $2 b => other "$@"
      @arg $1 a; @arg $2 b => echo "$1"; shift; echo "$1"
      @arg $1 a; @arg $2 b => for word; do :; done
      @arg $1 a; @arg $2 b => [[ $# -gt 1 ]] && echo "$1"
      @arg $1 a => cat <<E¶$1¶E
      @arg $1 a => eval 'echo $1'
      @arg $1 Ignored. => :
      @arg $1 a => set -- x y; echo "$2"
      @arg $1 a; @arg $@ rest => echo "$1 $3"
      @param <host> <port> => echo "$1 $2"
      @noargs => awk '{ print $1 }'; g() { echo "$1"; }
      @exitcode 1-3 a => return 2
      @exitcode 0 a; @exitcode !0 b => return 9
      @exitcode 0 if so, 1 otherwise => return 1
      @exitcode 1 a => x=$(exit 4); (exit 5); return 0
      @set X => local -n ref=$name; ref=1
      @set X => : "${X:=1}"
      @set X => lib::load
      @set REPLY => read -r
      @see https://x.example; @see grep(1); @see lib/x.sh; @see the manual => :
      @arg none; @set none => :
      @arg $1 a => alias f=other
      @arg $1 a => [[ -v 1 ]]
      @exitcode 0 a => ls | while read -r x; do return 4; done; { return 5; } &
      @stdout x => getopts a: o; return 3
      @arg $1 a => { :; } >"$1"
      @arg $1 a => x=`awk '{print $2}' "$1"`; cat <<E¶$(awk '{print $3}')¶E
      @arg $1 a => trap 'rm "$1"' RETURN
      @exitcode 0 a => if a; then exit 4; fi | sort; coproc { exit 5; }
      @exitcode 0 if it is ripe => return 1
      @exitcode 0 unless it rains => return 2
      @set X => (( X++ ))
      @set X => printf -v X %s y
      @set X => fill X
      @option -v x => while :; do case $1 in -v|--verbose) ;; --old) echo "no more"; exit 1;; esac; shift; done
      @option -v x => for a in $(ls); do case $a in -x) ;; esac; done
      @description x => #@Exist "$1" || return 1
      """)
  void staysSilentWhenUnsure(String tags, String body) {
    assertThat(check(tags, body)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
      @noargs => echo "${1:-x}" => undocumented-arg
      @arg $1 a => echo "$1 $(echo "${10}")" => undocumented-arg
      @arg $1 a; @arg $2 b => [[ $# -lt 1 ]] || echo "$1" => unused-arg
      @arg $1 a; @arg $2 b => count "$@"; echo "$1" => unused-arg
      @exitcode 1-3 a => exit 4 => undocumented-exit-code
      @set X => echo "$X" => unassigned-variable
      @set X => printf '%s' "no X today" => unassigned-variable
      @exitcode 0 a => # | a | b |¶if x; then return 4; fi => undocumented-exit-code
      @exitcode 0 if so; @exitcode 1 if not => return 2 => undocumented-exit-code
      @option -v x => while [ $# -gt 0 ]; do case $1 in -v) ;; -q|--quiet) q=1;; esac; shift; done => undocumented-option
      @arg $1 a => wait ${!}; echo "expected 1, found $#" => unused-arg
      """)
  void findsDrift(String tags, String body, String rule) {
    assertThat(check(tags, body)).containsExactly(rule);
  }

  @Test
  void aDirectiveSilencesOnlyItsOwnFunction() {
    String drifting = "# @noargs\nf() {\n" + ":\n".repeat(40) + "echo $1\n}\n";
    assertThat(on("# bashdoc disable=undocumented-arg\n" + drifting + drifting, "--check").err())
        .contains("a.sh:88:")
        .doesNotContain("a.sh:44:");
  }

  @Test
  void flagsDecideWhatFails() {
    assertThat(on("# @noargs\nf() { echo $1; }\n").err()).isEmpty();
    assertThat(run("--check", "-q", "a.sh")).isEqualTo(new Outcome(0, "", ""));
    assertThat(run("--check", "--strict", "a.sh").status()).isOne();
    run("--check", "--strict", "--disable", "undocumented-arg", "a.sh").succeeded();
  }
}
