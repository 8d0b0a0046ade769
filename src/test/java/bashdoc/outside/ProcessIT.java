package bashdoc.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import bashdoc.Outcome;
import bashdoc.Programs;
import bashdoc.Scratch;
import java.io.IOException;
import java.nio.file.Files;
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

  @ParameterizedTest
  @MethodSource("executables")
  void aDescriptorsNameIsNotTakenForItsFile(String executable) {
    shell(
            executable,
            "{ echo head; $BASHDOC -o /dev/stdout a.sh; $BASHDOC -o /dev/fd/3 a.sh 3>&1; } > f")
        .succeeded();
    assertThat(read("f")).isEqualTo("head\n" + run("a.sh").out().repeat(2));
  }

  @ParameterizedTest
  @MethodSource("executables")
  void aRedirectedScriptIsPrintedAndAPipeIsLeftAlone(String executable) {
    write(".bashdocrc", "path=big.sh\noutput=API.md\n");
    assertThat(shell(executable, "$BASHDOC < a.sh").succeeded()).contains("Words.");
    assertThat(folder.resolve("API.md")).doesNotExist();
    write("job", "$BASHDOC\necho went on\n");
    assertThat(shell(executable, "bash < job && echo x | $BASHDOC --check").succeeded())
        .isEqualTo("went on\n");
    assertThat(read("API.md")).contains("big.sh");
  }

  @ParameterizedTest
  @MethodSource("executables")
  void aFullDiskLeavesAHardLinkedFileWhole(String executable) throws IOException {
    Files.createLink(folder.resolve("twin.md"), write("doc.md", "old"));
    assertThat(
            shell(
                    executable,
                    "$BASHDOC --version >/dev/null; ulimit -f 40; $BASHDOC -o doc.md big.sh")
                .refused())
        .contains("File too large");
    assertThat(read("twin.md")).isEqualTo("old");
  }

  /** strace sends the signal at the one moment at which a draft exists. */
  @ParameterizedTest
  @MethodSource("executables")
  void aSignalLeavesNoDraft(String executable) {
    for (String signal : List.of("INT", "TERM")) {
      write("out/doc.md", "old");
      shell(
          executable,
          "$BASHDOC --version >/dev/null; env --default-signal strace -f -o trace -e trace=fsync,/^rename -e inject=fsync:signal="
              + signal
              + ":delay_exit=300000 $BASHDOC -o out/doc.md a.sh");
      assertThat(read("trace")).containsSubsequence("fsync(", "rename").contains("SIG" + signal);
      assertThat(folder.resolve("out").toFile().list()).containsExactly("doc.md");
      assertThat(read("out/doc.md")).contains("Words.");
    }
  }

  /** strace holds the run in its first sync, which is when the edit is saved. */
  @ParameterizedTest
  @MethodSource("executables")
  void anEditThatIsSavedDuringTheWriteSurvives(String executable) {
    write("out/README.md", "Old.\n<!-- BEGIN BASHDOC -->\n<!-- END BASHDOC -->\n");
    shell(
            executable,
"""
$BASHDOC --version >/dev/null
strace -f -o trace -e trace=fsync -e inject=fsync:delay_exit=1000000:when=1 $BASHDOC --inject out/README.md a.sh &
until compgen -G 'out/.bashdoc-*' || ! kill -0 $!; do sleep 0.01; done
sed -i s/Old/New/ out/README.md
wait $!
""")
        .succeeded();
    assertThat(read("trace").split("fsync\\(")).hasSize(3);
    assertThat(read("out/README.md")).startsWith("New.").contains("Words.");
  }

  @ParameterizedTest
  @MethodSource("executables")
  void aFolderThatFailsWhileItIsListedStopsTheRun(String executable) {
    write("lib/a.sh", documented("f", "Words."));
    write("lib/sub/b.sh", documented("g", "Words."));
    run("-d", "docs", "lib").succeeded();
    assertThat(
            shell(
                    executable,
                    "strace -f -o trace -P $PWD/lib/sub -e inject=getdents64:error=EIO $BASHDOC -d docs lib")
                .refused())
        .contains("lib/sub: cannot read: Input/output error");
    assertThat(folder.resolve("docs/lib/sub/b.md")).exists();
  }

  @ParameterizedTest
  @MethodSource("executables")
  void eachScriptIsOpenedOnceForAllTargets(String executable) {
    write(".bashdocrc", "path=a.sh\n[one]\noutput=API.md\n[two]\nformat=man\noutput-dir=man\n");
    shell(executable, "strace -f -o trace -e trace=/^open $BASHDOC").succeeded();
    assertThat(read("trace")).containsOnlyOnce("/a.sh");
  }

  /** Root may read anything, so there the test drops its rights. */
  @ParameterizedTest
  @MethodSource("executables")
  void whatCannotBeReadStopsTheRun(String executable) {
    write("lib/a.sh", documented("f", "Words."));
    write("lib/sub/b.sh", documented("g", "Words."));
    write("lib/tool", "#!/bin/sh\n" + documented("h", "Words."));
    run("-d", "docs", "lib").succeeded();
    String limited =
        "$([ $UID = 0 ] && echo setpriv --bounding-set=-dac_override,-dac_read_search) ";
    for (String change : List.of("0 lib/a.sh", "0 lib/sub", "444 lib/sub", "0 lib/tool")) {
      assertThat(
              shell(executable, "chmod " + change + "; " + limited + "$BASHDOC -d docs lib")
                  .refused())
          .contains(change.split(" ")[1], "Permission denied");
      shell("chmod -R u+rwX lib").succeeded();
    }
    run("--check", "-d", "docs", "lib").succeeded();
  }

  @ParameterizedTest
  @MethodSource("executables")
  void aFileKeepsItsOwner(String executable) {
    assumeTrue(shell("id -u").out().equals("0\n"), "only root can give a file away");
    for (String rights : List.of("", "setpriv --bounding-set=-chown ")) {
      write("doc.md", "old");
      assertThat(
              shell(
                      executable,
                      "chown 1234:5678 doc.md; "
                          + rights
                          + "$BASHDOC -o doc.md a.sh && stat -c %u:%g doc.md")
                  .succeeded())
          .isEqualTo("1234:5678\n");
      assertThat(read("doc.md")).contains("Words.");
    }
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
  void theStackIsLargeEnoughWhateverItsLimit() {
    write("deep.sh", documented("f", "Words.") + "{ ".repeat(990) + ":" + "; }".repeat(990) + "\n");
    assertThat(shell(Programs.NATIVE, "ulimit -s 128; $BASHDOC --from-code deep.sh").succeeded())
        .contains("Words.");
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
    assertThat(shell(Programs.NATIVE, "BASHDOC_STRESS_COLLECTOR=1 " + command)).isEqualTo(fromJar);
  }
}
