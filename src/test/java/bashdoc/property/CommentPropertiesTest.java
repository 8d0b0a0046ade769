package bashdoc.property;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Programs;
import bashdoc.Rendered;
import bashdoc.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Whatever a comment holds, the page around it stays whole. */
class CommentPropertiesTest {
  private static final List<String> PIECES =
      List.of(
          "\n",
          "\n",
          "\n\n",
          " ",
          " ",
          "    ",
          "word",
          "last",
          "`",
          "```",
          "~~~",
          "|",
          "\\",
          "*",
          "**",
          "_",
          "# ",
          "## ",
          "- ",
          "1. ",
          "> ",
          "---",
          "===",
          "[",
          "]",
          "](",
          ")",
          "(#last)",
          "(#gone)",
          "[a]: b",
          "![",
          "<",
          ">",
          "<script>",
          "<div",
          "</table>",
          "<!--",
          "<br>",
          "&",
          "&#10;",
          "&lt;",
          "$",
          ".SH ",
          "'",
          "\\fB",
          "\"",
          "é",
          "😀",
          "\u001b",
          "http://x.example",
          "(javascript:x)",
          "`last`",
          "|-|-|",
          ":",
          "\t",
          "{{top}}",
          "<!-- END BASHDOC -->");

  @Provide
  Arbitrary<String> scripts() {
    return Arbitraries.of(PIECES)
        .list()
        .ofMaxSize(14)
        .map(pieces -> String.join("", pieces).replace("\n", "\n# "))
        .map(
            text ->
                "# @description "
                    + text
                    + "\nfirst() { :; }\n\n# @arg $1 int "
                    + text
                    + "\n# @arg $2 int Kept.\nsecond() { :; }\n\n# @see "
                    + text
                    + "\n# @deprecated "
                    + text
                    + "\nthird() { :; }\n\n# @description The end.\nlast() { :; }\n");
  }

  @Property(seed = "3", tries = 1500)
  void inMarkdown(@ForAll("scripts") String script) {
    for (String style : List.of("default", "shdoc", "awkdoc")) {
      String markdown = Programs.onText(script, "--style", style).out();
      Rendered page = Rendered.markdown(markdown);
      assertThat(page.deadLinks()).as(markdown).isEmpty();
      assertThat(page.texts("body > h3"))
          .as(markdown)
          .map(name -> name.replace("()", ""))
          .containsSubsequence("first", "second", "third", "last");
      assertThat(page.texts("body > p")).as(markdown).endsWith("The end.");
      assertThat(page.page().select("script, div, a[href^=javascript]")).as(markdown).isEmpty();
      assertThat(page.text()).as(markdown).contains("Kept.");
    }
  }

  @Property(seed = "4", tries = 300)
  void inHtml(@ForAll("scripts") String script) {
    Rendered page = Rendered.html(Programs.onText(script, "-f", "html").out());
    assertThat(page.deadLinks()).isEmpty();
    assertThat(page.texts("main > section > section > header h3"))
        .containsExactly("first", "second", "third", "last");
    assertThat(page.page().select("main script, a[href^=javascript]")).isEmpty();
  }

  @Property(seed = "5", tries = 300)
  void inManAndHelpAndJson(@ForAll("scripts") String script) {
    assertThat(
            Programs.onText(script, "-f", "man")
                .out()
                .lines()
                .filter(line -> line.startsWith(".S") || line.startsWith("'")))
        .containsExactly(
            ".SH \"NAME\"",
            ".SH \"FUNCTIONS\"",
            ".SS \"first\"",
            ".SS \"second\"",
            ".SS \"third\"",
            ".SS \"last\"");
    assertThat(Programs.onText(script, "-f", "help").out())
        .doesNotContain("\u001b")
        .endsWith("\nlast\n  The end.\n");
    assertThat(
            Scratch.column(
                Scratch.json(Programs.onText(script, "-f", "json").out()).at("/files/0/functions"),
                "name"))
        .containsExactly("first", "second", "third", "last");
  }

  @Property(seed = "6", tries = 300)
  void injectionIsIdempotent(@ForAll("scripts") String script, @ForAll boolean rawHtml)
      throws IOException {
    Path readme = Files.writeString(Files.createTempFile("bashdoc", ".md"), "# Tool\n\n## last\n");
    String html = rawHtml ? "--raw-html" : "--all";
    Programs.onText(script, html, "--inject", readme.toString());
    String once = Files.readString(readme);
    assertThat(Programs.onText(script, html, "--inject", readme.toString()).status())
        .as(once)
        .isLessThan(2);
    assertThat(readme).hasContent(once);
    Files.delete(readme);
  }
}
