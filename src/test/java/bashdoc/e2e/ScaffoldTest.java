package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScaffoldTest extends Scratch {
  private static final String COPY =
      """
      copy() {
        while getopts vo: letter; do :; done
        shift $((OPTIND - 1))
        local from=$1 to=${2:-backup}
        cp "$from" "$ROOT/$to" || return 3
      }
      """;

  private String patched(String script) {
    write("a.sh", script);
    write("patch", run("--scaffold", "a.sh").succeeded());
    shell("git init -q . && git apply patch").succeeded();
    return read("a.sh");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          §# @description Old.§ => §# @description¶# @option -v¶# @option -o <value>¶# @arg $1 from:string¶# @arg $2 to:string (default: backup)¶# @env ROOT¶# @set letter¶# @exitcode 3§
          §## \\brief Old.§ => §## \\brief¶## \\param -v¶## \\param -o <value>¶## \\param from¶## \\param to (default: backup)¶## \\note Globals: ROOT, letter¶## \\retval 3§
          §# Public: Old.§ => §# Public:¶#¶# -v -¶# -o <value> -¶# $1 - from¶# $2 - to (default: backup)¶# ROOT -¶# letter -¶#¶# Returns 3§
          §#####¶# Old.¶# Arguments:¶#   None¶#####§ => §#####¶# Description:¶# Globals:¶#   ROOT¶#   letter¶# Options:¶#   -v¶#   -o <value>¶# Arguments:¶#   $1 - from¶#   $2 - to (default: backup)¶# Returns:¶#   3¶#####§
          §# @FUNCTION: old¶# @DESCRIPTION:¶# Old.§ => §# @FUNCTION: copy¶# @USAGE: [-v] [-o <value>] <from> [to]¶# @DESCRIPTION:¶# Globals:¶#   ROOT¶#   letter¶# Returns:¶#   3§
          """)
  void aSkeletonHasItsFilesFormAndCountsOnceItHasWords(String sample, String skeleton) {
    String top = "#!/bin/bash\n\n" + sample.replace('¶', '\n') + "\nold() { :; }\n\n";
    String lines = skeleton.replace('¶', '\n');
    String page = on(top + COPY, "--no-line-numbers").succeeded();

    assertThat(patched(top + COPY)).isEqualTo(top + lines + "\n" + COPY);
    assertThat(run("--no-line-numbers", "a.sh").succeeded()).isEqualTo(page);
    assertThat(run("--check", "--strict", "--enable", "extra", "a.sh"))
        .isEqualTo(new Outcome(0, "", ""));
    assertThat(run("--check", "--min-coverage", "51", "a.sh").status()).isEqualTo(1);
    assertThat(run("--scaffold", "a.sh").succeeded()).isEmpty();

    String filled = lines.replaceFirst("(?i)(description:?|brief|Public:)\n", "$1 Copies.\n");
    assertThat(
            on(top + filled + "\n" + COPY, "--check", "--strict", "--min-coverage", "100").status())
        .isZero();
    assertThat(run("a.sh").succeeded()).contains("Copies.", "from", "-v");
  }

  @Test
  void plainCommentsStayDocsAndANoteWarnsOfWhatTagsWillDo() {
    write("a.sh", "#!/bin/sh\n\n# Kept.\nold() { :; }\n\nbare() { :; }\n");
    assertThat(run("--scaffold", "a.sh").err()).contains("1 script with plain comments got tags");
    assertThat(patched(read("a.sh"))).endsWith("# @description\n# @noargs\nbare() { :; }\n");
    assertThat(run("a.sh").succeeded()).contains("Kept.").doesNotContain("bare");
  }

  @Test
  void aFileWithNoDocsTakesTheFormOfItsProject() {
    write("b.sh", "#!/bin/sh\n\n## @brief Old.\nold() { :; }\n");
    write("a.sh", "f() { :; }\n");
    assertThat(run("--scaffold", ".").succeeded()).contains("+## @brief\n f()");
  }

  @Test
  void indentationLineEndsAndAMarkAreKept() {
    assertThat(patched("\ufeffa() { :; }\r\nif :; then\r\n\tb() { :; }\r\nfi"))
        .isEqualTo(
            "\ufeff# @description\r\n# @noargs\r\na() { :; }\r\nif :; then\r\n\t# @description\r\n\t# @noargs\r\n\tb() { :; }\r\nfi");
  }

  @Test
  void directivesStayAtTheirFunctionAndOtherCommentsApart() {
    assertThat(patched("#!/bin/sh\n# shellcheck disable=SC2120\na() { \"$@\"; }\n"))
        .isEqualTo(
            "#!/bin/sh\n\n# @description\n# @arg $@ string\n# shellcheck disable=SC2120\na() { \"$@\"; }\n");
  }

  @Test
  void whatCannotTakeASkeletonIsNamed() {
    Outcome outcome =
        on(
            documented("a", "Does.")
                + "\n# Plain.\nb() { :; }\ntrue && \\\nc() { :; }\n:; d() { :; }\n_e() { :; }\n",
            "--scaffold");
    assertThat(outcome.succeeded()).isEmpty();
    assertThat(outcome.err())
        .contains(
            "1 function with a comment but no tags got no skeleton (b)",
            "2 functions got no skeleton (c, ...)");
    write("a.sh", "\ufefff() { :; }\n".getBytes(java.nio.charset.StandardCharsets.UTF_16LE));
    assertThat(run("--scaffold", "a.sh").err()).contains("a.sh: got no skeletons");
    assertThat(runIn(folder, "f() { :; }\n", "--scaffold", "-").refused()).contains("not a pipe");
  }

  @Test
  void aTaskGetsTheTagsOfRun() {
    write(
        "Runfile",
        "# @os linux\nship() {\n  to=$1\n  scp x \"$to\"\n}\n\npack(name) tar c $name\n");
    write("patch", run("--scaffold", "Runfile").succeeded());
    shell("patch -p1 <patch").succeeded();
    assertThat(read("Runfile"))
        .startsWith("# @desc\n# @os linux\n")
        .contains("\n# @desc\n# @arg name\npack(name)");
    assertThat(run("--check", "--strict", "Runfile")).isEqualTo(new Outcome(0, "", ""));
    assertThat(run("--scaffold", "Runfile").succeeded()).isEmpty();
  }

  @Test
  void theExampleOfTheManualIsWhatItPrints() throws IOException {
    String example =
        Files.readString(Path.of("docs/scaffold.md")).split("```sh\n")[2].split("```")[0];
    assertThat(patched(example.substring(example.indexOf("greet()")))).isEqualTo(example);
  }
}
