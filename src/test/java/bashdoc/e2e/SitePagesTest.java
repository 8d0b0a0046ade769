package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Rendered;
import bashdoc.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SitePagesTest extends Scratch {
  @Test
  void frontMatterMeansMkdocs() {
    String script = documented("f", "A.");
    assertThat(on(script, "--front-matter").succeeded())
        .startsWith("---\ntitle:")
        .isEqualTo(on(script, "--site-generator", "mkdocs").succeeded());
  }

  @Test
  void aLinkStaysOnlyIfTheSiteHasItsFile() {
    write("docs/guide.md", "Mine.\n");
    write("LICENSE.md", "Outside.\n");
    write("b.sh", documented("g", "B."));
    write(
        "a.sh",
        documented(
            "f", "[one](../guide.md) [two](b.md#g) [three](gone.md) [four](../../LICENSE.md)"));
    run("--site-generator", "docusaurus", "-d", "docs/api", ".").succeeded();
    Rendered page = Rendered.markdown(read("docs/api/a.md"));
    assertThat(page.links())
        .contains("../guide.md", "b.md#g")
        .doesNotContain("gone.md", "../../LICENSE.md");
    assertThat(page.text()).contains("three <gone.md>");
  }

  @Test
  void aListKeepsItsNumbersWhereTheGeneratorCountsFromOne() {
    String page =
        on(documented("f", "A.\n#\n# 5. five\n# 6. six"), "--site-generator", "jekyll").succeeded();
    assertThat(Rendered.markdown(page).texts("p")).contains("5. five", "6. six");
  }

  @Test
  void pagesStayBashdocsWhenTheGeneratorChanges() throws IOException {
    write("b.sh", documented("g", "B."));
    write("a.sh", documented("f", "Uses ${X}."));
    run("-d", "docs", ".").succeeded();
    run("--site-generator", "docusaurus", "-d", "docs", ".").succeeded();
    assertThat(read("docs/a.md")).contains("$\\{X}").endsWith("Do not edit. */}\n");
    Files.delete(folder.resolve("b.sh"));
    run("-d", "docs", ".").succeeded();
    assertThat(folder.resolve("docs/b.md")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{/* BEGIN BASHDOC */}\nOld.\n{/* END BASHDOC */}",
        "{/* BEGIN BASHDOC */}{/* END BASHDOC */}",
        "{/_ BEGIN BASHDOC _/}\n\n{/_ END BASHDOC _/}"
      })
  void markersMayBeCommentsOfMdx(String markers) {
    write("api.mdx", "import X from 'x';\n\n" + markers + "\n\n<X />\n");
    on(documented("f", "Uses ${X}."), "--inject", "api.mdx").succeeded();
    assertThat(read("api.mdx"))
        .startsWith("import X")
        .contains("$\\{X}")
        .endsWith("/}\n\n<X />\n")
        .doesNotContain("Old.", "<!--");
    assertThat(run("--check", "--inject", "api.mdx", "a.sh")).isEqualTo(new Outcome(0, "", ""));
    assertThat(run("-o", "api.mdx", "a.sh").refused()).contains("has a bashdoc marker");
  }

  @Test
  void docusaurusGetsSuchMarkersAppendedAndASlipIsRefused() {
    on(documented("f", "A."), "--site-generator", "docusaurus", "--inject", "api.md").succeeded();
    assertThat(read("api.md"))
        .startsWith("{/* BEGIN BASHDOC */}\n")
        .endsWith("{/* END BASHDOC */}\n");
    on(documented("f", "{A}"), "--inject", "new.mdx").succeeded();
    assertThat(read("new.mdx")).startsWith("{/* BEGIN BASHDOC */}\n").contains("\\{A}");
    write("api.md", "{/* BEGIN BASH DOCS */}\n");
    assertThat(run("--inject", "api.md", "a.sh").refused())
        .contains("api.md:1:", "is not a marker");
  }
}
