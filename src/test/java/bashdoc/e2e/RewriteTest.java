package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Programs;
import bashdoc.Rendered;
import bashdoc.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class RewriteTest extends Scratch {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Numbered arguments",
        "Options in a gutter",
        "Fields as in Python",
        "Commands with a backslash",
        "A line that every file repeats"
      })
  void eachRecipeOfTheManualFillsATable(String heading) throws IOException {
    String[] listings =
        Files.readString(Programs.PROJECT.resolve("docs/comments.md"))
            .split("### " + heading + "\n")[1]
            .split("```\\w*\n");
    write(".bashdocrc", listings[1]);
    Rendered page = Rendered.markdown(on(":\n" + listings[3]).succeeded());
    assertThat(page.texts("td:last-child")).containsExactly("the bed", "the depth");
    assertThat(page.texts("p")).contains("Plants a seed.");
    assertThat(page.text()).doesNotContain("Gardenkit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(\\w+) (\\w+) => \\2 $1 \\1|two $1 one",
        "o => 0|0ne tw0",
        ".* => x|x",
        "(x)?one => \\1\\\\|\\ two",
        "^one  =>|two"
      })
  @Tag("smoke")
  void eachMatchIsReplaced(String rule, String expected) {
    assertThat(
            text(
                json(on(":\n# one two\nf() { :; }\n", "--rewrite", rule, "-f", "json").succeeded()),
                "/files/0/functions/0/description"))
        .isEqualTo(expected);
  }

  @Test
  void aMadeTagHidesNothingAndWarnsOfNothing() {
    write(".bashdocrc", "rewrite=^(\\$\\d) - => @arg \\1\n");
    String script =
        ":\n# Sows.\n# $1 - the bed\n# Returns:\n#   2 if wet\nsow() {\n  echo\n  # $1 - a remark\n  echo \"$1\"\n}\n# Reaps.\nreap() { :; }\n";
    JsonNode file = json(on(script, "-f", "json").succeeded()).at("/files/0");
    assertThat(text(file, "/dialect")).isEqualTo("plain");
    assertThat(column(file.get("functions"), "documented")).containsExactly("true", "true");
    assertThat(text(file, "/functions/0/exitCodes/0/code")).isEqualTo("2");
    assertThat(run("--check", "--strict", "a.sh")).isEqualTo(new Outcome(0, "", ""));
  }

  @Test
  void aMessageKeepsTheRealPlace() {
    assertThat(
            on(
                    ":\n# gone\n#   ?\nf() { :; }\n",
                    "--rewrite",
                    "^gone =>",
                    "--rewrite",
                    "^ *\\? => @section")
                .err())
        .startsWith("a.sh:3:5: error");
  }

  @Test
  void commandDialectsAreRewrittenToo() {
    assertThat(
            on(
                    "# @describe Ships.\n# ACME\n# Fast.\n# @option --to ACME place\n",
                    "--rewrite",
                    "ACME ? =>")
                .succeeded())
        .contains("Ships.", "Fast.", "| place |")
        .doesNotContain("ACME");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(( => x|missing closing )",
        "no arrow|PATTERN => TEXT",
        "a => \\1|no group \\1",
        "(?=a) => b|RE2"
      })
  void aBadRuleNamesItsLine(String rule, String cause) {
    write(".bashdocrc", "\nrewrite=" + rule + "\n");
    assertThat(on(documented("f", "Words.")).refused()).contains(".bashdocrc:2: rewrite", cause);
  }

  @Test
  void aRuleThatMatchesNothingGetsANote() {
    write(
        ".bashdocrc",
        "path=.\nrewrite=Words => Text\nrewrite=^# x =>\n[one]\noutput=A.md\n[two]\noutput=B.md\nall\n");
    write("a.sh", documented("f", "Words."));
    Outcome outcome = run("--strict");
    outcome.succeeded();
    assertThat(outcome.err()).hasLineCount(1).contains(".bashdocrc:3", "matches no comment line");
  }
}
