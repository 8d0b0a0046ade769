package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Scratch;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which scripts go into which target. */
class PlanTest extends Scratch {
  private String docs;

  @BeforeEach
  void writeProject() {
    write("lib/a.sh", "# @description First.\n# @see b_two\na_one() { :; }\n");
    write("lib/b.sh", documented("b_two", "Second.") + "bare() { :; }\n");
    write("bin/c.sh", documented("c", "Third."));
    write("test/t.sh", documented("t", "A test."));
    write(".bashdocrc", "path=lib\npath=bin\noutput=API.md\nexclude=vendor\n");
    run().succeeded();
    docs = read("API.md");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lib/a.sh", "lib", "lib/a.sh test", "-"})
  void aPartIsPrintedAndTheTargetLeftAlone(String paths) {
    Outcome outcome = runIn(folder, paths.equals("-") ? read("lib/a.sh") : null, paths.split(" "));
    assertThat(outcome.succeeded()).contains("First.").doesNotContain("Third.");
    assertThat(outcome.err()).contains("API.md: left alone");
    assertThat(read("API.md")).isEqualTo(docs);
  }

  @Test
  void allOfItsScriptsInAnyOrderGiveTheSameTarget() {
    write("API.md", "old");
    assertThat(run("--check", "bin/c.sh", "lib").status()).isOne();
    assertThat(run("bin/c.sh", "lib/b.sh", "lib/a.sh").succeeded()).isEmpty();
    assertThat(read("API.md")).isEqualTo(docs);
  }

  @Test
  void widerPathsAndAConfigWithNoPathsWriteWhatIsNamed() {
    run(".").succeeded();
    assertThat(read("API.md")).contains("Third.", "A test.");
    write(".bashdocrc", "output=API.md\n");
    run("bin").succeeded();
    assertThat(read("API.md")).contains("Third.").doesNotContain("First.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"lib/a.sh", "test/t.sh", "bin/c.sh lib/a.sh lib/b.sh test/t.sh", "vendor/v.sh"})
  void aHookMayPassAnyFileNames(String files) {
    write("vendor/v.sh", ":\n");
    run(("--check --strict " + files).split(" ")).succeeded();
    run(("--fail-on-change " + files).split(" ")).succeeded();
    write("API.md", "old");
    Outcome outcome = run(("--fail-on-change " + files).split(" "));
    assertThat(outcome.status()).isOne();
    assertThat(outcome.err()).contains("run 'git add API.md'");
    assertThat(read("API.md")).isEqualTo(docs);
  }

  @Test
  void aCheckOfAPartJudgesOnlyThatPart() {
    write("bin/c.sh", "# @section\n");
    write(".bashdocrc", read(".bashdocrc") + "min-coverage=60\n");
    run("--check", "--strict", "lib/b.sh").succeeded();
    assertThat(run("--check", "bin/c.sh").rules()).containsExactly("missing-title");
    assertThat(run("--check", "--min-coverage", "60", "lib/b.sh").status()).isOne();
  }

  @Test
  void aMinimumHoldsForPathsThatCoverAConfigWithNoTarget() {
    write(".bashdocrc", "path=lib\nmin-coverage=90\n");
    assertThat(run("--check", ".").err()).contains("below the minimum");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--check",
        "--strict",
        "--min-coverage=0",
        "-oAPI.md",
        "-dpages",
        "--inject=API.md"
      })
  void noTargetOrGateTakesNothingForAnAnswer(String flag) {
    write("empty/notes.txt", "x");
    assertThat(run("--no-config", flag, "empty").refused()).contains("found no scripts in empty");
    assertThat(runIn(folder, "\n", "--no-config", flag, "-").refused()).contains("no scripts");
    for (String list : List.of("lib/a.sh\nlib/b.sh\n", "a.sh b.sh\n", "API.md\nbin\nlib\n")) {
      assertThat(runIn(folder, list, "--no-config", flag).refused()).contains("list of file names");
    }
    assertThat(run("--no-config", flag, "/dev/null").refused()).contains("no scripts");
    assertThat(run("--no-config", flag, "API.md").refused()).contains("is Markdown");
    write("lib/deep.sh", "$(".repeat(1001));
    assertThat(run("--no-config", flag, "lib").refused()).contains("lib/deep.sh", "--exclude");
    assertThat(read("API.md")).isEqualTo(docs);
  }

  @Test
  void aMereLookAtNothingIsNoFault() {
    write("empty/notes.txt", "x");
    Outcome outcome = run("--no-config", "empty");
    outcome.succeeded();
    assertThat(outcome.err()).contains("found no scripts in empty");
  }
}
