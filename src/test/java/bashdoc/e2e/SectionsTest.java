package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Rendered;
import bashdoc.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SectionsTest extends Scratch {
  private static String region(String name) {
    return "<!-- BEGIN BASHDOC " + name + " -->\n<!-- END BASHDOC " + name + " -->\n";
  }

  @BeforeEach
  void writeProject() throws IOException {
    write(".bashdocrc", recipe("docs/config.md", "Several targets"));
    write("README.md", "# Tool\n\n" + region("usage") + "\n" + region("api"));
    write("lib/a.sh", documented("lib_one", "First."));
    write("bin/tool", "#!/bin/sh\n\n# @description Helps.\n# @see lib_one\nhelp() { :; }\n");
  }

  @Test
  void oneRunBuildsAllAndOneCheckChecksAll() throws IOException {
    assertThat(run()).isEqualTo(new Outcome(0, "", ""));
    assertThat(run("--check", "--strict")).isEqualTo(new Outcome(0, "", ""));
    assertThat(read("README.md")).containsSubsequence("Helps.", "END BASHDOC usage", "First.");
    Rendered readme = Rendered.markdown(read("README.md"));
    assertThat(readme.texts("h2"))
        .containsExactly("Contents", "Functions", "Contents", "Functions");
    assertThat(readme.links()).contains("#functions", "#functions-1");
    assertThat(read("site/index.html")).doesNotContain("Helps.");
    Files.delete(folder.resolve("man/a.3"));
    assertThat(run("--check").failed().err()).contains("man/a.3 is missing");
    run("--check", "--target", "site", "--target", "readme").succeeded();
  }

  @Test
  void aLookUpSeesTheScriptsOfAllSections() {
    assertThat(paths()).containsExactly("lib/a.sh", "bin/tool");
    assertThat(run("--show", "help").succeeded()).contains("Helps.");
    assertThat(run("bin/tool").succeeded()).contains("Helps.");
    assertThat(folder.resolve("site")).doesNotExist();
  }

  @Test
  void widerPathsAddNothingToASection() {
    run(".").succeeded();
    assertThat(read("site/index.html")).contains("lib_one").doesNotContain("Helps.");
    assertThat(run("--check")).isEqualTo(new Outcome(0, "", ""));
  }

  @Test
  void aFindingIsToldOnce() {
    write("lib/b.sh", "# @section\n");
    assertThat(run().failed().rules()).containsExactly("missing-title");
  }

  @Test
  void eachPackageOfTheMonorepoHasItsOwnRules() throws IOException {
    write(".bashdocrc", recipe("docs/config.md", "A monorepo"));
    String unused = "# @arg $1 Who.\nf() { :; }\n";
    write("packages/net/n.sh", documented("n", "Net."));
    write("packages/backup/b.sh", unused);
    run().succeeded();
    assertThat(read("packages/net/API.md")).contains("Net.").doesNotContain("Who.");
    assertThat(run("--check")).isEqualTo(new Outcome(0, "", ""));
    Outcome lenient = run("--check", "packages/backup/b.sh");
    lenient.succeeded();
    assertThat(lenient.rules()).isEmpty();
    write("packages/net/m.sh", unused);
    assertThat(run("--check", "packages/net/m.sh").status()).isOne();
  }

  @Test
  void aDefaultTargetThatNoSectionUsesIsNamed() {
    write(".bashdocrc", "path=lib\noutput=API.md\n[site]\noutput-dir=site\n");
    assertThat(run().err()).contains(".bashdocrc:2: output=API.md is ignored");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      output=A.md                      | two targets write this file
      inject=A.md                      | two targets write this file
      output=A.md/x                    | Not a directory
      output=lib/a.sh                  | is one of the scripts
      inject=README.md;region=api      | two targets fill the same region
      format=man;output-dir=man        | two targets write their pages here
      output=B.md;path=gone            | .bashdocrc:24: gone: cannot read
      output=B.md;quiet                | move it above the first section
      output=B.md;[site]               | a second section [site]
      """)
  void aFaultInOneSectionWritesNoneOfThem(String lines, String message) {
    write(
        ".bashdocrc",
        read(".bashdocrc") + "\n[first]\noutput=A.md\n[last]\n" + lines.replace(';', '\n'));
    assertThat(run().refused()).contains(message);
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(".bashdocrc", "README.md", "lib", "bin");
    assertThat(read("README.md")).doesNotContain("First.");
  }

  @Test
  void anUnknownSectionListsTheKnownOnes() {
    assertThat(run("--target", "web").refused()).contains("choose from readme, usage, site, man");
  }
}
