package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BaselineTest extends Scratch {
  private static final String FAULTY = "# @arg $1 Who.\none() { echo \"$1 $2\"; }\n";

  @BeforeEach
  void record() {
    write(".bashdocrc", "path=lib\nbaseline=known.txt\nstrict=true\n");
    write("lib/a.sh", FAULTY);
    write("lib/b.sh", "# @section\n");
    assertThat(run("--check").refused()).contains("--update-baseline makes it");
    assertThat(run("--update-baseline").succeeded()).isEmpty();
  }

  @Test
  void itsFormatIsFixed() {
    assertThat(read("known.txt"))
        .startsWith("# bashdoc baseline")
        .endsWith("\nundocumented-arg\tlib/a.sh\tone $2\nmissing-title\tlib/b.sh\t# @section\n");
  }

  @Test
  void knownErrorsAndWarningsNeitherPrintNorFail() {
    assertThat(runIn(folder.resolve("lib"), null, "--check")).isEqualTo(new Outcome(0, "", ""));
    assertThat(run().succeeded()).contains("Who.");
  }

  @Test
  void movedCodeStaysKnownAndACopyIsNew() throws IOException {
    Files.delete(folder.resolve("lib/a.sh"));
    write("lib/moved.sh", "#!/bin/sh\n\n" + FAULTY.replace("echo", "\n  printf %s"));
    assertThat(run("--check")).isEqualTo(new Outcome(0, "", ""));
    write("lib/b.sh", "# @section\n\n# @section\n");
    assertThat(run("--check").rules()).containsExactly("missing-title");
  }

  @Test
  void anEntryOfAFileThatIsNotCheckedExcusesNothing() {
    write("lib/copy.sh", FAULTY);
    assertThat(run("--check", "lib/copy.sh").rules()).containsExactly("undocumented-arg");
  }

  @Test
  void anUpdateOfAPartKeepsTheRest() {
    write("lib/a.sh", documented("one", "Mended."));
    assertThat(run("--check").err()).contains("known.txt has 1 finding that this check does not");
    run("--update-baseline", "lib/a.sh").succeeded();
    assertThat(read("known.txt")).contains("lib/b.sh").doesNotContain("lib/a.sh");
  }

  @Test
  void anotherFileIsNeverTakenForOne() {
    write("README.md", "# Mine\n");
    assertThat(run("--baseline", "README.md", "--update-baseline").refused())
        .contains("README.md:1: is not a baseline");
    write("known.txt", read("known.txt") + "<<<<<<< HEAD\n");
    assertThat(run("--check").refused()).contains("known.txt:4:");
  }

  private static final String TWO_FAULTS =
      "# @description Does.\n# @arg $2 string Two.\nf() { echo \"$2 $3\"; }\n";

  @Test
  void anUpdateKeepsTheEntriesOfRulesThatDidNotRun() {
    on(TWO_FAULTS, "--baseline=kept", "--update-baseline", "--enable=extra").succeeded();
    write("kept", read("kept") + "later-rule\ta.sh\tf\n# Mine.\n");
    String all = read("kept");
    assertThat(all).contains("arg-gap", "undocumented-arg");
    on(TWO_FAULTS, "--baseline=kept", "--update-baseline", "--disable=undocumented-arg")
        .succeeded();
    assertThat(read("kept").lines()).containsExactlyInAnyOrderElementsOf(all.lines().toList());
  }

  @Test
  void anUpdateSettlesAMergeConflict() {
    write("other.sh", "");
    write(
        "kept",
        "# bashdoc baseline\n<<<<<<< HEAD\nunused-arg\tother.sh\tg $1\n||||||| base\nunused-arg\tother.sh\tg $9\n=======\nunused-arg\tother.sh\tg $1\nunused-arg\tother.sh\tg $2\n>>>>>>> next\n");
    assertThat(on(TWO_FAULTS, "--baseline=kept", "--check").refused())
        .contains("kept:2: has a merge conflict");
    on(TWO_FAULTS, "--baseline=kept", "--update-baseline").succeeded();
    assertThat(read("kept"))
        .containsOnlyOnce("g $1")
        .contains("g $2", "f $3")
        .doesNotContain("<<<", "g $9");
  }

  @Test
  void itIsReadAsEditorsSaveIt() {
    on(TWO_FAULTS, "--baseline=kept", "--update-baseline").succeeded();
    String text = read("kept");
    for (String saved :
        List.of(
            text.replace("\n", " \r\n"),
            text.replace("\t", "    "),
            text.replace("\t", " "),
            "\ufeff\n" + text,
            text.replace("\n", "\t\n"))) {
      write("kept", saved);
      assertThat(on(TWO_FAULTS, "--baseline=kept", "--check", "--strict"))
          .as(saved)
          .isEqualTo(new Outcome(0, "", ""));
    }
  }

  @Test
  void aCheckNeverUpdatesIt() {
    assertThat(on(TWO_FAULTS, "--baseline=kept", "--check", "--update-baseline").refused())
        .contains("cannot go with --check");
    assertThat(folder.resolve("kept")).doesNotExist();
  }
}
