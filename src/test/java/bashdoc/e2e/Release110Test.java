package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("needs-system")
class Release110Test extends StoredRelease {
  Release110Test() {
    super("1.1.0");
  }

  @Override
  protected String[] siteArguments() {
    return new String[] {"--target", "site", "-d", "new"};
  }

  /** The site is left out, as it may change its look. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "library",
        "usage",
        "pages",
        "mkdocs",
        "man",
        "summary",
        "help",
        "tools",
        "completion"
      })
  void eachSectionIsFreshUntilAScriptChanges(String section) {
    if (section.equals("pages")) {
      // 1.1.0 made up names for arguments, and showed some exit codes as if they were all.
      assertThat(
              run("--check", "--target", section)
                  .out()
                  .lines()
                  .filter(line -> line.matches("[-+][^-+].*|[-+]- .*")))
          .isNotEmpty()
          .allMatch(
              line ->
                  line.matches("-- Usage: .*<arg1>`|-- Exit codes: .*|-\\*\\*From the code\\*\\*"));
      run("--target", section).succeeded();
    }
    assertThat(run("--check", "--strict", "--target", section)).isEqualTo(new Outcome(0, "", ""));
    write("lib/trees.sh", read("lib/trees.sh").replace("Prunes", "Trims"));
    write("bin/press", read("bin/press").replace("crates", "boxes"));
    assertThat(run("--check", "--strict", "--target", section).status()).isOne();
  }

  @Test
  void oneRunRenewsTheSiteAndLeavesTheRegions() {
    String readme = read("README.md");
    run().succeeded();
    assertThat(run("--check", "--strict")).isEqualTo(new Outcome(0, "", ""));
    assertThat(read("README.md")).isEqualTo(readme);
  }

  @Test
  void itsBaselineExcusesItsFindingAndIsWrittenAsItWas() {
    String stored = read(".bashdoc-baseline");
    write(".bashdoc-baseline", "");
    assertThat(run("--check", "--target", "library").rules()).containsExactly("undocumented-arg");
    run("--update-baseline").succeeded();
    assertThat(read(".bashdoc-baseline")).isEqualTo(stored);
  }

  @Test
  void itsDoctestPasses() {
    assertThat(run("--test", "--strict").succeeded())
        .contains("ok 1 - lib/trees.sh:35 trees::crates");
  }

  @Test
  void diagnosticsKeepTheirFields() throws IOException {
    Outcome outcome = runIn(folder, "# @section\nf() { :; }\n", "--no-config", "-f", "json");
    assertHolds(
        json(outcome.out()), json(Files.readString(release.resolve("diagnostics.json"))), "");
  }

  @Test
  void whatItsInitWroteKeepsItsMeaning() throws IOException {
    copy("initialized", "other/");
    assertThat(runIn(folder.resolve("other"), null, "--check", "--strict"))
        .isEqualTo(new Outcome(0, "", ""));
    write("other/lib/trees.sh", read("other/lib/trees.sh").replace("Prunes", "Trims"));
    assertThat(runIn(folder.resolve("other"), null, "--check").status()).isOne();
  }
}
