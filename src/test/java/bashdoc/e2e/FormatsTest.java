package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Rendered;
import bashdoc.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest extends Scratch {
  private static final String PROGRAM =
      """
      # @describe Keeps data.
      # @cmd Databases.
      db() { :; }
      # @cmd Moves it on.
      # @alias up
      # @option --step-count*[1|2] <INT>
      db::migrate() { :; }
      # @cmd Hidden.
      _debug() { :; }
      # @cmd
      bare() { :; }
      eval "$(argc --argc-eval "$0" "$@")"
      """;

  @Test
  void htmlLinksOnlyToSafeAddresses() {
    Rendered page =
        Rendered.html(
            on(
                    documented(
                        "f",
                        "[a](data:text/html,x) [b](ns::f.html) [c](mailto:a@b.example) ![d](https://x.example/d.png) [e](JavaScript:x) </script>"),
                    "-f",
                    "html")
                .out());
    assertThat(page.page().select("main p a").eachAttr("href"))
        .containsExactly("./ns::f.html", "mailto:a@b.example", "https://x.example/d.png");
    assertThat(page.page().select("img, [src], link")).isEmpty();
    assertThat(page.page().select("script")).hasSize(2);
    assertThat(page.deadLinks()).isEmpty();
  }

  @Test
  void aSiteLinksAcrossPages() {
    write(
        "lib/a.sh",
        "# @description See [the other](b.md) and [the guide](guide.md).\n# @see two\none() { echo 'a < b'; }\n");
    write("lib/b.sh", documented("two", "Second."));
    run("-f", "html", "-d", "site", "lib").succeeded();
    Rendered page = Rendered.html(read("site/lib/a.html"));
    assertThat(page.page().select("main :is(p, li) a").eachAttr("href"))
        .containsExactly("b.html", "b.html#two");
    assertThat(page.text()).contains("the guide (guide.md)");
    assertThat(page.texts("details.source code")).containsExactly("one() { echo 'a < b'; }");
    assertThat(read("site/bashdoc-index.js"))
        .contains("[\"two\",\"function\",\"lib/b.html#two\",\"Second.\"]");
  }

  @Test
  void manEscapesTextAndTakesItsDateFromTheEnvironment() {
    environment.put("SOURCE_DATE_EPOCH", "1709164800");
    assertThat(on(documented("f", "x\n#\n# .TH 'a' \\n é"), "-f", "man").out())
        .startsWith(".TH \"A\" 3 \"2024-02-29\"\n")
        .contains("\n\\&.TH \\(aqa\\(aq \\en \\[u00E9]\n");
    environment.put("SOURCE_DATE_EPOCH", "soon");
    assertThat(run("-f", "man", "a.sh").refused()).contains("SOURCE_DATE_EPOCH");
  }

  @Test
  void manPagesPointToEachOther() {
    on(PROGRAM, "-f", "man", "-d", "man").succeeded();
    assertThat(read("man/a-db.1")).contains("\\fBa\\fR(1), \\fBa\\-db\\-migrate\\fR(1)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"db migrate", "a db migrate", "db up", "db::migrate"})
  void showFindsACommand(String name) {
    assertThat(on(PROGRAM, "--show", name).succeeded())
        .startsWith("Usage: a db migrate [OPTIONS]\n")
        .doesNotContain("Keeps data.");
  }

  @Test
  void showSuggestsNames() {
    assertThat(on(PROGRAM, "--show", "db migrat").refused()).contains("did you mean db migrate");
  }

  @Test
  void showFollowsTheFormat() {
    assertThat(column(json(on(PROGRAM, "--show", "db migrate", "-f", "tools").out()), "name"))
        .containsExactly("db_migrate");
    assertThat(
            on(
                    documented("one", "First.") + documented("two", "Second."),
                    "--show",
                    "two",
                    "-f",
                    "markdown")
                .out())
        .startsWith("# `two`\n")
        .doesNotContain("First.");
  }

  @Test
  void helpIsWrappedAndColouredOnlyOnRequest() {
    environment.put("COLUMNS", "30");
    assertThat(on(documented("f", "word ".repeat(30)), "-f", "help").out().lines())
        .hasSizeGreaterThan(8)
        .allMatch(line -> line.length() <= 30 && !line.contains("\u001b"));
    assertThat(run("-f", "help", "--color", "always", "a.sh").out()).contains("\u001b[1m");
  }

  @ParameterizedTest
  @ValueSource(strings = {"help", "markdown", "json", "man", "html"})
  void controlCharactersNeverGetOut(String format) {
    Outcome outcome =
        on(
            "# @description a\u001b[2Jb &#27; \u009b\n# @exitcodes \u0007\nf\u001b() { :; }\n",
            "-f",
            format);
    assertThat(outcome.rules()).containsExactly("misspelt-tag");
    assertThat(outcome.out() + outcome.err())
        .doesNotContainPattern("[\\x00-\\x08\\x0b-\\x1f\\x9b]");
  }

  @Test
  void toolsAreTheDescribedPublicCommands() {
    assertThat(column(json(on(PROGRAM, "-f", "tools").out()), "name"))
        .containsExactly("db", "db_migrate");
    assertThat(
            text(
                json(run("-f", "mcp", "a.sh").out()), "/tools/1/inputSchema/properties/step_count"))
        .isEqualTo("{\"type\":\"array\",\"items\":{\"type\":\"integer\",\"enum\":[1,2]}}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"markdown", "json", "html", "man", "help", "tools", "mcp"})
  void everyFormatCanBeWrittenAndChecked(String format) {
    on(PROGRAM, "-f", format, "-o", "out").succeeded();
    assertThat(run("-f", format, "-o", "out", "--check", "a.sh").status()).isZero();
    assertThat(
            on(PROGRAM.replace("Databases", "Stores"), "-f", format, "-o", "out", "--check")
                .status())
        .isOne();
  }
}
