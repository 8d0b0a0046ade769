package bashdoc.outside;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Programs;
import bashdoc.Scratch;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real process shows, for the launcher and for the native binary. */
class ProcessIT extends Scratch {
  static List<String> executables() {
    return List.of(Programs.LAUNCHER, Programs.NATIVE);
  }

  private Outcome shell(String executable, String commands) {
    return Programs.run(
        folder, Map.of("BASHDOC", executable), null, List.of("bash", "-c", commands));
  }

  @BeforeEach
  void writeScripts() {
    write("a.sh", documented("f", "Words."));
    write("big.sh", documented("f", "Words.").repeat(5000));
  }

  @ParameterizedTest
  @MethodSource("executables")
  void takesThePeersStyleFromItsName(String executable) throws IOException {
    link("shdoc", executable);
    link("awkdoc", "shdoc");
    write(".bashdocrc", "output=elsewhere.md\n");
    assertThat(shell(executable, "./shdoc < a.sh").succeeded()).startsWith("## Index\n");
    assertThat(shell(executable, "PATH=$PWD:$PATH awkdoc a.sh").succeeded())
        .startsWith("# Contents.\n");
  }

  @ParameterizedTest
  @MethodSource("executables")
  void aClosedPipeIsNoFault(String executable) {
    assertThat(shell(executable, "set -o pipefail; $BASHDOC big.sh | head -1"))
        .isEqualTo(new Outcome(0, "# big.sh\n", ""));
  }

  @ParameterizedTest
  @MethodSource("executables")
  void aFullDiskIsReported(String executable) {
    assertThat(shell(executable, "$BASHDOC a.sh > /dev/full").refused())
        .contains("No space left on device");
  }

  @ParameterizedTest
  @MethodSource("executables")
  void aFailedWriteLeavesTheOldFileWhole(String executable) {
    write("out/doc.md", "old");
    assertThat(
            shell(
                    executable,
                    "$BASHDOC --version >/dev/null; ulimit -f 40; $BASHDOC -o out/doc.md big.sh")
                .refused())
        .contains("File too large");
    assertThat(folder.resolve("out").toFile().list()).containsExactly("doc.md");
    assertThat(read("out/doc.md")).isEqualTo("old");
  }

  @ParameterizedTest
  @MethodSource("executables")
  void readsAndWritesPipesByName(String executable) {
    assertThat(shell(executable, "$BASHDOC -o /dev/stdout <(cat a.sh) | cat").succeeded())
        .contains("Words.");
  }

  @ParameterizedTest
  @MethodSource("executables")
  void coloursOnlyATerminal(String executable) {
    write("bad.sh", "# @section\n");
    assertThat(shell(executable, "script -qc '$BASHDOC --show f a.sh' /dev/null").out())
        .contains("\u001b[1mf");
    assertThat(shell(executable, "script -qc '$BASHDOC bad.sh >/dev/null' /dev/null").out())
        .contains("\u001b[1;31merror");
    assertThat(shell(executable, "NO_COLOR=1 script -qc '$BASHDOC bad.sh' /dev/null").out())
        .contains("error")
        .doesNotContain("\u001b");
    assertThat(
            shell(
                    executable,
                    "AWKDOC_NO_COLOR=1 script -qc '$BASHDOC --style awkdoc bad.sh' /dev/null")
                .out())
        .contains("error")
        .doesNotContain("\u001b");
  }

  @Test
  void runningOutOfMemoryIsSaidPlainly() {
    write("huge.sh", documented("f", "Words.").repeat(600_000));
    assertThat(shell(Programs.NATIVE, "ulimit -v 200000; $BASHDOC huge.sh").refused())
        .contains("out of memory");
    assertThat(shell(Programs.LAUNCHER, "BASHDOC_JAVA_OPTS=-Xmx100m $BASHDOC huge.sh").refused())
        .contains("out of memory");
  }

  @Test
  void aFragmentedHeapIsCollected() {
    write("huge.sh", documented("f", "Words.").repeat(300_000));
    assertThat(shell(Programs.NATIVE, "$BASHDOC --check --coverage huge.sh").succeeded())
        .contains("300000/300000");
  }

  @Test
  void theBinaryNeedsOnlyTheCLibrary() {
    assertThat(shell(Programs.NATIVE, "ldd $BASHDOC").succeeded().lines())
        .allMatch(line -> line.matches(".*(vdso|libc\\.so|libm\\.so|ld-linux).*"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-fmarkdown",
        "-fjson",
        "-fhtml",
        "-fman",
        "-fhelp",
        "-fmcp",
        "--style=shdoc",
        "--style=awkdoc",
        "--check"
      })
  void theBinaryPrintsTheJarsBytes(String flag) {
    String command =
        "$BASHDOC --all "
            + flag
            + " '"
            + Programs.PROJECT
            + "/samples' /usr/share/bash-completion --include '*/completions/*'";
    Outcome fromJar = shell(Programs.LAUNCHER, command);
    assertThat(fromJar.status()).isLessThan(2);
    assertThat(shell(Programs.NATIVE, command)).isEqualTo(fromJar);
  }
}
