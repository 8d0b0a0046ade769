package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("needs-system")
class DoctestTest extends Scratch {
  private Outcome testing(String block, String code, String... flags) {
    List<String> all = new ArrayList<>(List.of("--test"));
    all.addAll(List.of(flags));
    return on(
        "# @doctest\n#   " + block.replace("¶", "\n#   ") + "\n" + code + "\n",
        all.toArray(new String[0]));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
      §$ f 4¶8§ => 0
      §$ f 4¶9§ => 1
      §$ f 4§ => 1
      §$ false¶[1]¶$ echo $?¶1§ => 0
      §$ false§ => 1
      §$ echo '[1]'¶[1]§ => 1
      §$ for i in 1 2; do¶>   echo $i; echo¶> done¶1¶¶2§ => 0
      §$ echo oops >&2; printf 'it'"'"'s'¶oops¶it's (no-eol)§ => 0
      §$ echo 'a.txt (3 KB)*'¶?.txt (* KB)\\* (glob)§ => 0
      §$ echo a.txt¶*.sh (glob)§ => 1
      §$ x=1¶$ ls -A; cat; echo $x¶1§ => 0
      §$ echo bye; exit 3¶bye¶[3]§ => 0
      §$ exit¶$ true§ => 1
      §$ yes | head -n 1¶y§ => 0
      §$ sleep 60 &§ => 0
      §no command§ => 1
      """)
  void aBlockPassesOrFails(String block, int status) {
    Outcome outcome = testing(block, "f() { echo $(($1 * 2)); }\nset -e");
    assertThat(outcome.status()).as(outcome.out() + outcome.err()).isEqualTo(status);
    assertThat(outcome.out())
        .startsWith("TAP version 13\n1..1\n" + (status == 0 ? "ok" : "not ok") + " 1 - a.sh:1 f\n");
  }

  @Test
  void aFailureShowsItsLineAndADiff() {
    assertThat(
            testing("$ true¶$ f¶one¶t* (glob)¶three", "f() { echo one; echo two; return 2; }")
                .out())
        .endsWith(
            "# a.sh:3: $ f\n#   --- expected\n#   +++ actual\n#    one\n#    t* (glob)\n#   -three\n#   +[2]\n# 1 of 1 block failed\n");
  }

  @Test
  void theTimeLimitEndsEveryProcessAndTheFolderGoes() throws IOException {
    environment.put("OUT", folder.toString());
    environment.put("TMPDIR", Files.createDirectory(folder.resolve("tmp")).toString());
    Outcome outcome =
        testing(
            "$ mkdir -m 0 d; (trap '' TERM; sleep 60 & echo $! >$OUT/pid); f",
            "f() { sleep 60; }",
            "--test-timeout",
            "1.5");
    assertThat(outcome.status()).isOne();
    assertThat(outcome.out()).contains("a.sh:2: $ mkdir", "did not end within 1500 ms");
    assertThat(shell("cat /proc/$(cat pid)/cmdline 2>/dev/null || :").succeeded()).isEmpty();
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
  }

  @Test
  void aFloodAndAScriptThatExitsAreTold() {
    assertThat(testing("$ yes", "f() { :; }").out())
        .contains("printed more than 4 MiB")
        .hasSizeLessThan(2000);
    assertThat(testing("$ f", "f() { :; }\necho no config; exit 4").out())
        .contains("status 4 before the first command\n#   no config");
  }

  @Test
  void aProgramIsOnThePathAndEachBlockHasItsScriptsShell() {
    write(
        "bin/lift.sh",
        "#!/bin/sh\n# @brief Lifts.\n# @doctest\n#   $ lift up; lift.sh on\n#   up\n#   on\n\necho \"$1\"; exit 0\n");
    write("b.sh", "#!/bin/sh\n:\n# @doctest\n#   $ g\n#   sh\ng() { echo ${0##*/}; }\n");
    write("c.sh", "#!/bin/sh\n# @doctest\n#   $ c up\n#   gone\ngo() { echo gone; }\ngo; exit\n");
    assertThat(run("--test", "--strict", ".").succeeded()).contains("1..3", "ok 3 - c.sh:2 ");
    assertThat(run("--test", "--show", "g", ".").succeeded()).contains("1..1");
  }

  @Test
  void nothingButTheFlagStartsATestAndNoExampleRuns() {
    String touch = "touch " + folder + "/ran";
    assertThat(on("# @example\n#   $ " + touch + "\nf() { :; }\n", "--test").refused())
        .contains("found no @doctest");
    write("a.sh", "# @description A.\n# @doctest\n#   $ " + touch + "\nf() { :; }\n");
    for (String flag : List.of("--check", "--fail-on-change", "--init", "-oAPI.md")) {
      assertThat(run("--test", flag, "a.sh").refused()).contains("--test cannot go with");
    }
    assertThat(run("a.sh").succeeded()).contains("**Example**", "$ touch");
    run("--check", "--strict", "a.sh").succeeded();
    write(".bashdocrc", "test\n");
    assertThat(run("a.sh").refused()).contains(".bashdocrc:1");
    assertThat(folder.resolve("ran")).doesNotExist();
    write(".bashdocrc", "path=a.sh\noutput=API.md\n");
    run("--test").succeeded();
    assertThat(folder.resolve("ran")).exists();
    assertThat(folder.resolve("API.md")).doesNotExist();
  }

  @Test
  void aProgramIsNotStartedByATestOfItsFunction() {
    String program = "f() { echo 1; }\nmain() { touch " + folder + "/ran; }\n";
    Outcome unguarded = testing("$ f¶1", program + "main \"$@\"");
    assertThat(unguarded.status()).isEqualTo(1);
    assertThat(unguarded.out())
        .contains("a.sh:6: not run, as sourcing the script would start main");
    testing("$ f¶1", program + "[[ ${BASH_SOURCE[0]} != \"$0\" ]] || main \"$@\"").succeeded();
    assertThat(folder.resolve("ran")).doesNotExist();
  }

  @Test
  void aLibraryFindsItsNeighbourAndAFailureToLoadIsShown() {
    String library = "f() { g; }\n. \"$(dirname \"$0\")/b.sh\"";
    assertThat(testing("$ f¶1", library).out()).contains("loading the script printed this", "b.sh");
    write("b.sh", "g() { echo 1; }\n");
    testing("$ f¶1", library).succeeded();
  }
}
