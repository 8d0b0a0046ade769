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
        .contains("--- a/my doc.md\n+++ b/my doc.md\n@@", "\n-Words.\n+Others.\n");
    assertThat(outcome.err()).contains("run: bashdoc -o 'my doc.md' a.sh");
    assertThat(read("my doc.md")).contains("Words.");
  }

  @Test
  void theDiffOfAMissingFileStartsAtZero() {
    assertThat(run("--check", "-o", "doc.md", "a.sh").out())
        .startsWith("--- /dev/null\n+++ b/doc.md\n@@ -0,0 +1,");
  }
}
