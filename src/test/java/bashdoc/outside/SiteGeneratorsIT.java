package bashdoc.outside;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Programs;
import bashdoc.Rendered;
import bashdoc.Scratch;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds pages with the real generators, which must show the text that GitHub shows. */
class SiteGeneratorsIT extends Scratch {
  private static final String SCRIPT =
      """
      # @description Uses ${CONF}, {{.State.Pid}}, {%s}, {% endraw %} and `{% endraw %} {{x`,
      #   <https://example.org/a_b>, a|b, "it's" -- more... << >> $$ and $$ a:b :x[y] {: .c} 5 <= 6.
      #
      # export A=1
      #
      # 1) one
      # 2) two
      #    ```sh
      #    echo {{x}} | cat
      #    ```
      # 3) three
      #
      # - a
      #   - b
      #     ```
      #     deep
      #     ```
      #
      # > ```
      # > quoted
      # > ```
      #
      # Line: one
      # Other: two
      # @arg $1 a|b Either `a|b` or `c\\|d` or `C:\\` {x} <y>.
      # @option -v | --verbose <n> Loud {x}.
      # @stdout A list:
      #   ```
      #   x
      #   ```
      # @stdout Two
      f() { :; }
      """;

  private Rendered built(String generator) {
    if (generator.equals("docusaurus")) {
      return Rendered.html(
          Programs.run(
                  folder, "node", Programs.PROJECT + "/src/test/node/mdx-to-html.mjs", "docs/a.md")
              .succeeded());
    }
    write("theme/main.html", "{{ page.content }}");
    write(
        "mkdocs.yml",
        "site_name: Tool\nuse_directory_urls: false\ntheme: {name: null, custom_dir: theme}\n");
    shell(generator.equals("mkdocs") ? "mkdocs build --strict" : "jekyll build -s docs -d site")
        .succeeded();
    return Rendered.html(read("site/a.html"));
  }

  private static String packed(Rendered page) {
    return page.text().replaceAll("\\s", "");
  }

  @ParameterizedTest
  @CsvSource({
    "mkdocs,default", "mkdocs,shdoc", "mkdocs,awkdoc",
    "jekyll,default", "jekyll,shdoc", "jekyll,awkdoc",
    "docusaurus,default", "docusaurus,shdoc", "docusaurus,awkdoc"
  })
  void everyCharacterIsShownAsTyped(String generator, String style) {
    write("a.sh", SCRIPT);
    run("--style", style, "-d", "plain", "a.sh").succeeded();
    run("--style", style, "--site-generator", generator, "-d", "docs", "a.sh").succeeded();
    Rendered github =
        Rendered.github(
            Programs.run(folder, "cmark-gfm", "--unsafe", "-e", "table", "plain/a.md").succeeded());
    Rendered site = built(generator);
    assertThat(packed(site)).contains("{{.State.Pid}}").isEqualTo(packed(github));
    assertThat(site.texts("li pre")).containsExactlyElementsOf(github.texts("li pre"));
    assertThat(site.texts("ol > li")).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mkdocs", "jekyll"})
  void everyScriptGetsAPageThatTheIndexLeadsTo(String generator) {
    List<String> scripts =
        List.of(
            "a.sh",
            "index.sh",
            "README.sh",
            "templates/t.sh",
            "x/index.sh",
            "x/README.sh",
            "x.sh",
            "_y/_z.sh");
    scripts.forEach(path -> write(path, documented("f", "In " + path + ", not [there](gone.md).")));
    run("--site-generator", generator, "-d", "docs", ".").succeeded();
    built(generator);
    Set<String> pages = new TreeSet<>();
    Rendered.html(read("site/index.html")).links().forEach(link -> pages.add(link.split("#")[0]));
    assertThat(pages).hasSameSizeAs(scripts).allMatch(page -> read("site/" + page).contains("In "));
  }

  @Test
  void theAsciidocTemplateGivesADocument() {
    write(
        "a.sh",
        "# @description Keeps *stars*, {braces} and <tags>.\n# @arg $1 A _name_.\n# @example\n#   f x\nf() { :; }\n");
    run("--template", Programs.PROJECT + "/templates/reference.adoc.mustache", "-d", "docs", "a.sh")
        .succeeded();
    Rendered page =
        Rendered.html(
            Programs.run(
                    folder, "asciidoctor", "--failure-level=INFO", "-e", "-o", "-", "docs/a.adoc")
                .succeeded());
    assertThat(page.text()).isEqualTo("a.sh f Keeps stars, {braces} and <tags>. $1 A _name_. f x");
    assertThat(page.has("f")).isTrue();
  }
}
