package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFileTest extends Scratch {
  @BeforeEach
  void writeScript() {
    write("a.sh", documented("f", "Words."));
  }

  @Test
  void keepsPermissionsAndLinksAndLeavesNoDraft() throws IOException {
    Files.setPosixFilePermissions(
        write("real/doc.md", "old"), PosixFilePermissions.fromString("rw-r-----"));
    link("doc.md", "real/doc.md");
    run("-o", "doc.md", "a.sh").succeeded();
    assertThat(folder.resolve("doc.md")).isSymbolicLink().content().contains("Words.");
    assertThat(
            PosixFilePermissions.toString(
                Files.getPosixFilePermissions(folder.resolve("real/doc.md"))))
        .isEqualTo("rw-r-----");
    assertThat(folder.resolve("real").toFile().list()).containsExactly("doc.md");
  }

  @Test
  void leavesAnUnchangedFileAloneEvenWithOtherLineEnds() throws IOException {
    assertThat(run("--fail-on-change", "-o", "new/doc.md", "a.sh").status()).isOne();
    Path doc = write("new/doc.md", read("new/doc.md").replace("\n", "\r\n"));
    Files.setLastModifiedTime(doc, FileTime.fromMillis(0));
    run("--fail-on-change", "-o", "new/doc.md", "a.sh").succeeded();
    run("--check", "-o", "new/doc.md", "a.sh").succeeded();
    assertThat(Files.getLastModifiedTime(doc).toMillis()).isZero();
  }

  @Test
  void neverWritesOverAnInput() throws IOException {
    link("alias.md", "a.sh");
    assertThat(run("-o", "alias.md", "a.sh").refused()).contains("is one of the scripts");
    assertThat(run("--inject", "a.sh", ".").refused()).contains("is one of the scripts");
  }

  @Test
  void namesTheCauseOfAFailedWrite() {
    assertThat(run("-o", ".", "a.sh").refused()).contains("is a folder");
    assertThat(run("-o", "a.sh/doc.md", "a.sh").refused())
        .contains("cannot write: Not a directory");
    assertThat(run("-o", "/dev/full", "a.sh").refused()).contains("No space left on device");
  }

  @Test
  void checkShowsADiffAndTheRemedy() {
    run("-o", "my doc.md", "a.sh").succeeded();
    Outcome outcome = on(documented("f", "Others."), "--check", "--strict", "-o", "my doc.md");
    assertThat(outcome.status()).isOne();
    assertThat(outcome.out())
        .contains("--- a/my doc.md\t\n+++ b/my doc.md\t\n@@", "\n-Words.\n+Others.\n");
    assertThat(outcome.err()).contains("run: bashdoc -o 'my doc.md' a.sh");
    assertThat(read("my doc.md")).contains("Words.");
  }

  @Test
  void theDiffOfAMissingFileStartsAtZero() {
    assertThat(run("--check", "-o", "doc.md", "a.sh").out())
        .startsWith("--- /dev/null\n+++ b/doc.md\n@@ -0,0 +1,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      b.sh       | echo mine                        | is a script
      tool       | '#!/usr/bin/env python3'         | is a script
      known      | '# bashdoc baseline'             | is a baseline
      .zshrc     | alias l=ls                       | is a script
      README.md  | <!-- BEGIN BASHDOC api -->       | use --inject README.md
      README.md  | <!-- begin bashdoc -->           | use --inject README.md
      .bashdocrc | all=true                         | is a config file
      """)
  void refusesWhatIsSurelyASlip(String target, String content, String message) {
    write(target, content);
    assertThat(run("-o", target, "a.sh").refused()).contains(target, message);
    assertThat(read(target)).isEqualTo(content);
  }

  @Test
  void seesAScriptBehindAHardLink() throws IOException {
    Files.createLink(folder.resolve("doc.md"), folder.resolve("a.sh"));
    assertThat(run("-o", "doc.md", "a.sh").refused()).contains("is one of the scripts");
  }

  @Test
  void refusesAReadOnlyFileButChecksIt() throws IOException {
    run("-o", "doc.md", "a.sh").succeeded();
    Files.setPosixFilePermissions(
        folder.resolve("doc.md"), PosixFilePermissions.fromString("r--r--r--"));
    run("--check", "-o", "doc.md", "a.sh").succeeded();
    assertThat(on(documented("f", "Others."), "-o", "doc.md").refused())
        .contains("doc.md: is read-only");
    assertThat(read("doc.md")).contains("Words.");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 1000})
  void keepsHardLinks(int oldLines) throws IOException {
    Files.createLink(folder.resolve("twin.md"), write("doc.md", "old\n".repeat(oldLines)));
    run("-o", "doc.md", "a.sh").succeeded();
    assertThat(read("twin.md")).isEqualTo(run("a.sh").out());
  }

  @Test
  void saysWhichFormatTheNameSuggests() {
    assertThat(run("-o", "API.html", "a.sh").err())
        .contains("API.html gets Markdown", "add -f html");
    assertThat(run("-f", "md", "-o", "API.html", "a.sh")).isEqualTo(new Outcome(0, "", ""));
  }

  @Test
  void aFindingOfTheCheckDoesNotMakeJsonStale() {
    on("# @arg $1 Unread.\nf() { :; }\n", "-f", "json", "-o", "doc.json").succeeded();
    Outcome outcome = run("--check", "-f", "json", "-o", "doc.json", "a.sh");
    assertThat(outcome.succeeded()).isEmpty();
    assertThat(outcome.rules()).containsExactly("unused-arg");
  }

  @Test
  void aFileThatIsNamedLikeTheScriptsIsTakenForOne() {
    write("a.inc", "x=1\n");
    write("b.inc", "y=2\n");
    assertThat(run("-o", "a.inc", "b.inc").refused()).contains("a.inc: is named like the scripts");
  }
}
