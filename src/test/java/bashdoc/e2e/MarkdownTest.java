package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Rendered;
import bashdoc.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownTest extends Scratch {
  private Rendered described(String description, String... flags) {
    return Rendered.markdown(
        on(documented("f", description.replace("\n", "\n# ")), flags).succeeded());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Reads <file> and <b>more</b>.",
        "In $HOME/$USER or C:\\dir",
        "Like lib/*.sh or bin/*.sh",
        "Use <host:port> or <user@host>",
        "It is 2*3*4",
        "[x](javascript:alert(1))",
        "Not ~~gone~~",
        "[optional]: never",
        "<!-- seen -->",
        "a && b &c",
        "ex. at http://x.example"
      })
  void textStaysAsTyped(String text) {
    assertThat(described(text).texts("p")).contains(text);
    assertThat(Rendered.markdown(on("# @arg $1 int " + text + "\nf() { :; }").out()).texts("td"))
        .contains(text);
  }

  @Test
  void markdownWorks() {
    Rendered page =
        described(
            "Is **bold**, `code` &copy; [link](a.md)<br>next\n- one\n  - two\n\n| a |\n|---|\n| b |");
    assertThat(page.texts("strong, p code, p a, li li:not(:has(a)), td"))
        .containsExactly("bold", "code", "link", "two", "b");
    assertThat(page.text()).contains("©");
    assertThat(page.page().select("br")).hasSize(1);
  }

  @Test
  void rawHtmlLetsTagsThroughButNotPlaceholders() {
    assertThat(described("Press <kbd>q</kbd> in <file>", "--raw-html").texts("p:has(kbd)"))
        .containsExactly("Press q in <file>");
  }

  @Test
  void headingsNestBelowTheirOwner() {
    assertThat(described("Top\n# Notes\n### Deep").texts("h3, h4, h5"))
        .containsExactly("f", "Notes", "Deep");
  }

  @Test
  void columnsAndUnfinishedSentencesKeepTheirLines() {
    assertThat(
            described("Sets the title\nThe tab too.\nModes:\n  -a   all\n  -n   none")
                .page()
                .select("br, pre"))
        .hasSize(3);
  }

  @Test
  void gnuQuotesAreNoPairOfBackticks() {
    assertThat(described("Use `a' or `b'.").texts("p code")).containsExactly("a", "b");
  }

  @Test
  void namesAreEscapedOnlyWhereTheyMustBe() {
    assertThat(on(documented("__a", "Is $1, $2 or trim_ in a_b."), "--style", "shdoc").out())
        .contains("### __a\n");
    assertThat(run("a.sh").out()).contains("Is $1, $2 or trim_ in a_b.");
    assertThat(Rendered.markdown(on(documented("_a_", "x"), "--style", "shdoc").out()).texts("h3"))
        .containsExactly("_a_");
  }

  @Test
  void seeResolvesToTheNearestDefinition() {
    write("a/far.sh", documented("log", "Far."));
    write("b/near.sh", documented("log", "Near."));
    write(
        "b/user.sh",
        "# @description Calls `log` and `gone`.\n# @see log\n# @see gone\nuse() { :; }\n");
    String page = run(".").out();
    assertThat(page).contains("Calls [`log`](#log-1) and `gone`.", "- [`log`](#log-1)\n- gone");
    assertThat(Rendered.markdown(run("b", "a").out()).links()).endsWith("#log", "#log");
  }

  @Test
  void everyLinkIsAliveWhateverTheNames() {
    Rendered page =
        Rendered.markdown(
            on(documented("contents", "[up](#nowhere) [g](#ab)")
                    + documented("a::b", "x")
                    + documented("a.b", "x")
                    + documented(":", "x")
                    + documented("größe", "x"))
                .out());
    assertThat(page.deadLinks()).isEmpty();
    assertThat(page.links()).contains("#contents-1", "#ab", "#ab-1");
  }

  @Test
  void aVariableListsItsSettersAndReaders() {
    String page = on("# @set FILES[]\nadd() { :; }\n# @env FILES\nlist() { :; }\n").out();
    assertThat(page).contains("| `FILES` | [`add`](#add) | [`list`](#list) |");
  }

  @Test
  void manyFilesWithOnlyAHeaderShareATable() {
    for (int i = 0; i < 6; i++) {
      write(i + ".sh", "# Completes tool " + i + ".\n\n:\n");
    }
    assertThat(Rendered.markdown(run(".").out()).texts("h2, td"))
        .hasSize(13)
        .startsWith("Other scripts", "0.sh", "Completes tool 0.");
  }

  @Test
  void flagsShapeThePage() {
    String script = "# @internal\nhidden() { :; }\n" + documented("shown", "Words.");
    assertThat(on(script).out()).doesNotContain("hidden").contains("*a.sh:4*");
    assertThat(on(script, "--include-internal", "--no-line-numbers", "--title", "T").out())
        .startsWith("# T\n")
        .contains("`hidden`", "*a.sh*");
    assertThat(
            on(
                    script,
                    "--front-matter",
                    "--title",
                    "\"T\"",
                    "--source-url",
                    "https://x.example/{path}#L{line}")
                .out())
        .startsWith("---\ntitle: \"\\\"T\\\"\"\n---\n")
        .contains("(https://x.example/a.sh#L4)");
  }

  @Test
  void shdocStyleKeepsItsQuirksAndMendsItsFaults() {
    String script =
        "# @description Reads <file>.\n# ```\n# open\n# @option -j, --jobs How many.\n# @option -v  |  --verbose Loud.\n# @arg $1 the folder\n# @see gone\nf_g() { :; }\n";
    assertThat(on(script, "--style", "shdoc").out())
        .contains(
            "* [f_g](#f_g)\n",
            "Reads \\<file>.\n```\nopen\n```\n",
            "* **-v** | **--verbose**\n\n  Loud.\n\n* -j, --jobs How many.\n",
            "* **$1** (the): folder\n",
            "* gone\n");
  }

  @Test
  void eachPartOfAUnionTypeIsLinked() {
    assertThat(on(":\n# @type\nA=\n# @type\nB=\n# @arg $1 :A|:B Either.\nf() { :; }\n").out())
        .contains("[`A`](#types)\\|[`B`](#types)");
  }
}
