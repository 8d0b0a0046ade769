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
      §$ echo job 42¶job \\d+ (re)§ => 0
      §$ echo job 42x¶job \\d+ (re)§ => 1
      §$ echo 'a (re)'¶a (re)§ => 0
      §$ printf '\\033[1mé\\t\\377\\r\\n'¶\\x1b[1m\\xc3\\xa9\\t\\377\\r (esc)§ => 0
      §$ printf '\\033[0m\\n'¶\\x1b[1m (esc)§ => 1
      §$ printf '\\033'¶\\x1b (no-eol) (esc)§ => 0
      §$ echo x¶x (no-eol)§ => 1
      §$ printf x¶x§ => 0
      §$ printf xy¶x* (glob) (no-eol)§ => 0
      §$ printf 'a:\\n\\tcc\\n'¶a:¶\tcc§ => 0
      §$ printf 'a:\\n    cc\\n'¶a:¶\tcc§ => 1
      §$ cd /; ls "$TESTDIR"¶a.sh§ => 0
      §$ exit 80¶[80]§ => 0
      §$ (exit 80)§ => 1
      §$ echo 'open¶*EOF* (glob)¶[2]¶$ # A remark.¶$ echo next¶next§ => 0
      §$ exec >log¶$ echo a¶$ cat log >&2¶a§ => 0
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

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
      §trap 'echo oops' ERR§ => §$ f¶a¶oops¶[2]¶$ echo $?¶2§
      §set -Eu; trap 'echo oops' ERR§ => §$ true | false¶oops¶[1]¶$ true§
      §set -x§ => §$ echo b¶+ echo b¶b¶$ false¶+ false¶[1]§
      §trap 'echo next' DEBUG§ => §$ echo b¶next¶b§
      §g() { : "${1:?}"; }§ => §$ g¶* (glob)¶[1]§
      §echo Hello; false§ => §$ echo b¶b§
      §set -v§ => §$ echo b¶b§
      §trap 'echo bye' EXIT§ => §$ echo b¶b§
      §PATH=/none; printf() { :; }§ => §$ echo b¶b§
      §:§ => §$ : one two¶$ false three¶[1]¶$ echo $_¶three§
      §:§ => §$ false | true¶$ echo ${PIPESTATUS[@]}¶1 0§
      §:§ => §$ : w; f | true | (exit 3)¶[3]¶$ echo $? $_ "${PIPESTATUS[@]: -2}"¶3 w 0 3§
      §shopt -s extglob§ => §$ case a in @(a|b)) echo y ;; esac¶y§
      §exec > >(tee log)§ => §$ echo a¶a¶$ echo b¶b¶$ grep -c . log >/dev/null§
      §exec > >(sort) 2>&1§ => §$ echo a¶a¶$ f >/dev/null¶[2]¶$ echo b >&2¶b§
      §:§ => §$ exec > >(sleep 0.3; cat)¶$ echo late¶late§
      """)
  void theRunnerLeavesNoTraceInTheShell(String library, String block) {
    Outcome outcome = testing(block, "f() { echo a; return 2; }\n" + library);
    assertThat(outcome.status()).as(outcome.out()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"dash,' 6: '", "bash,' line 6: '", "zsh,'6: '"})
  void eachShellKeepsTheStatusAndNamesTheScriptsLine(String shell, String place)
      throws IOException {
    Outcome outcome =
        on(
            "#!/bin/"
                + shell
                + "\n# @doctest\n#   $ f\n#   [3]\n#   $ test $? = 3\n#   $ nope\nf() { return 3; }\n",
            "--test");
    assertThat(outcome.status()).isOne();
    assertThat(outcome.out())
        .contains("+" + folder.toRealPath() + "/a.sh:" + place)
        .doesNotContain("$ f", "$ test");
  }

  @Test
  void lateOutputIsStillChecked() {
    Outcome outcome = testing("$ echo a¶$ echo b", "f() { :; }\nexec > >(sort)");
    assertThat(outcome.status()).isOne();
    assertThat(outcome.out()).contains("+a\n#   +b\n");
  }

  @Test
  void status80SkipsABlock() {
    assertThat(testing("$ command -v nope || exit 80¶$ false", "f() { :; }").succeeded())
        .endsWith("ok 1 - a.sh:1 f # SKIP it ended with status 80\n# 1 of 1 block did not run\n");
  }

  @Test
  void aFailureNamesItsCause() {
    assertThat(testing("$ true", "f() { :; }\necho )").failed().out())
        .contains("loading the script failed", "a.sh: line 4");
    assertThat(testing("$ echo a¶(?=a)a (re)", "f() { :; }").out()).contains("the syntax is RE2's");
    assertThat(testing("$ printf 'a\\033'", "f() { :; }").out()).contains("+a\\x1b (no-eol) (esc)");
    assertThat(on("# @doctest\r\n#   $ f\r\nf() {\r\n  :\r\n}\r\n", "--test").out())
        .contains("a.sh:1: the script has CRLF line ends");
    assertThat(on("#!/bin/nosuchsh\n# @doctest\n#   $ f\nf() { :; }\n", "--test").out())
        .contains("cannot find nosuchsh");
  }
}
