package bashdoc.outside;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Programs;
import bashdoc.Rendered;
import bashdoc.Scratch;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Hands the output to the programs that really read it. */
class ReadersIT extends Scratch {
  private static final String SAMPLES = Programs.PROJECT.resolve("samples").toString();
  private static final String TRICKY =
      "Reads <file> in $HOME/$USER with --force, a|b, ~/x~y and C:\\";

  @BeforeEach
  void writeScript() {
    write(
        "lib/a.sh",
        "# @description "
            + TRICKY
            + "\n# @arg $1 int "
            + TRICKY
            + "\n# @see _b.c\na() { :; }\n"
            + documented("_b.c", ".x 'y'\n#\n# - é\n#   1. z\n#\n# > q"));
  }

  private String through(String input, String... command) {
    return Programs.run(folder, Map.of(), input, List.of(command)).succeeded();
  }

  @ParameterizedTest
  @ValueSource(strings = {"default", "shdoc", "awkdoc"})
  void githubsParserFindsEveryLink(String style) {
    Rendered page =
        Rendered.github(
            through(
                run("--style", style, "lib", SAMPLES).succeeded(),
                "cmark-gfm",
                "--unsafe",
                "-e",
                "table"));
    assertThat(page.links()).hasSizeGreaterThan(15);
    assertThat(page.deadLinks()).isEmpty();
    assertThat(page.text()).contains(TRICKY);
  }

  @Test
  void pandocKeepsTextAndLinks() {
    Rendered page =
        Rendered.html(through(run("lib", SAMPLES).succeeded(), "pandoc", "-s", "--quiet"));
    assertThat(page.deadLinks()).isEmpty();
    assertThat(page.texts("p")).contains(TRICKY);
    assertThat(page.texts("td")).contains(TRICKY);
  }

  @Test
  void mkdocsBuildsThePages() {
    write("mkdocs.yml", "site_name: Tool\n");
    run("--front-matter", "-d", "docs", "lib").succeeded();
    Programs.run(folder, "mkdocs", "build", "--strict").succeeded();
    Rendered page = Rendered.html(read("site/lib/a/index.html"));
    assertThat(page.texts("p")).contains(TRICKY);
    assertThat(page.deadLinks()).isSubsetOf("#");
  }

  @Test
  void mandocHasNoComplaint() {
    environment.put("SOURCE_DATE_EPOCH", "1700000000");
    run("-f", "man", "-d", "man", "lib", SAMPLES).succeeded();
    run("-f", "man", "-o", "man/all.1", "lib", SAMPLES).succeeded();
    assertThat(Programs.run(folder, "sh", "-c", "mandoc -Tlint man/*"))
        .isEqualTo(new Outcome(0, "", ""));
    assertThat(Programs.run(folder, "mandoc", "-Tutf8", "-Owidth=200", "man/a.3").succeeded())
        .contains(TRICKY, ".x 'y'");
  }

  @Test
  void graphvizDrawsTheCallGraphWithEveryName() {
    write("lib/b.sh", "node() { a; x::y; }\nx::y() { node; }\n");
    String picture = through(run("-f", "dot", "--all", "lib").succeeded(), "dot", "-Tsvg");
    assertThat(Rendered.html(picture).texts("text")).contains("a", "node", "x::y");
    assertThat(Rendered.html(picture).texts("g.edge")).hasSize(3);
  }
}
