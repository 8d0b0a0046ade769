package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Scratch;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InjectTest extends Scratch {
  private static final String BEGIN = "<!-- BEGIN BASHDOC -->";
  private static final String END = "<!-- END BASHDOC -->";

  private Outcome inject() {
    return on(documented("usage", "Words."), "--inject", "README.md");
  }

  @Test
  void keepsEveryOtherByteAndFollowsTheLineEnds() throws IOException {
    String before = "\u00ef\u00bb\u00bf# Caf\u00e9\r\n\r\n## Usage\r\n" + BEGIN + "\r\n";
    String after = END + "  \r\n\u00ff no line end";
    Path readme =
        write("README.md", (before + "old\r\n" + after).getBytes(StandardCharsets.ISO_8859_1));
    inject().succeeded();
    assertThat(Files.readString(readme, StandardCharsets.ISO_8859_1))
        .startsWith(before)
        .endsWith(after)
        .contains("\r\n### Functions\r\n", "#### `usage`", "(#usage-1)")
        .doesNotContain("old")
        .doesNotContainPattern("[^\r]\n");
  }

  @Test
  void markersInAFenceAreText() {
    String text = "# Tool\n\n```\n" + BEGIN + "\n" + END + "\n```";
    write("README.md", text);
    inject().succeeded();
    assertThat(read("README.md"))
        .startsWith(text + "\n\n" + BEGIN + "\n\n## Contents")
        .endsWith(END + "\n");
  }

  @Test
  void createsAMissingFile() {
    inject().succeeded();
    assertThat(read("README.md")).startsWith(BEGIN + "\n\n# a.sh\n");
  }

  @Test
  void markersMayShareALineAndLackSpaces() {
    write("README.md", "<!--BEGIN BASHDOC--><!--END BASHDOC-->\n");
    inject().succeeded();
    run("--check", "--inject", "README.md", "a.sh").succeeded();
    assertThat(read("README.md")).contains("Words.").endsWith("<!--END BASHDOC-->\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x\n" + BEGIN,
        "x\n" + END,
        "x\n" + END + "\n" + BEGIN,
        BEGIN + "\n" + BEGIN + "\n" + END,
        "```\nopen"
      })
  void wrongMarkersLeaveTheFileUntouched(String text) {
    write("README.md", text);
    assertThat(inject().refused()).contains("README.md:2:");
    assertThat(read("README.md")).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!-- /bashdoc -->",
        "<!-- BEGIN_BASHDOC -->",
        "<!-- begin bashdoc -->",
        "<!-- BASHDOC:START -->",
        "<!-- BEGIN BASHDOCS -->",
        "<!-- BEGNI BASHDOC -->",
        "<!- BEGIN BASHDOC ->",
        "<!— BEGIN BASHDOC —>",
        "<!--- BEGIN BASHDOC --->",
        BEGIN + " API",
        "API: " + BEGIN,
        "- " + BEGIN,
        "<!-- BEGIN BASHDOC my api -->"
      })
  void aNearMissIsAnErrorWithItsLine(String line) {
    for (String text :
        List.of(
            "x\n\n" + line + "\n",
            "x\n\n" + line + "\n\n" + END + "\n",
            BEGIN + "\n\n" + line + "\n\nMine.\n\n" + END)) {
      write("README.md", text);
      assertThat(inject().refused()).contains("README.md:3: '" + line + "' is not a marker");
      assertThat(read("README.md")).isEqualTo(text);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!-- BEGIN SHDOC -->",
        "<!-- Run bashdoc to renew the end of this file. -->",
        "Write `" + BEGIN + "`.",
        "    " + BEGIN
      })
  void otherCommentsAndQuotedMarkersAreText(String line) {
    write("README.md", line + "\n\n" + BEGIN + "\n" + END + "\n");
    assertThat(inject()).isEqualTo(new Outcome(0, "", ""));
  }

  @Test
  void aNearMissBesideASoundPairOnlyWarns() {
    write("README.md", "<!-- BEGIN_BASHDOC -->\n\n" + BEGIN + "\n" + END + "\n");
    assertThat(inject().err()).contains("warning: README.md:1:");
    run("--check", "--inject", "README.md", "a.sh").succeeded();
    assertThat(run("--check", "--strict", "--inject", "README.md", "a.sh").status()).isOne();
  }

  @Test
  void aMarkerInACommentIsHarmless() {
    write("a.sh", documented("f", "x\n#\n# " + END));
    for (String target : List.of("--inject=in.md", "--output=out.md")) {
      run("--raw-html", target, "a.sh").succeeded();
      run("--raw-html", target, "--title=Other", "a.sh").succeeded();
    }
    assertThat(read("in.md")).containsOnlyOnce(END);
  }

  @Test
  void saysWhenItCreatesOrAppends() {
    assertThat(inject().err()).contains("created README.md");
    write("README.md", "Mine.\n");
    assertThat(inject().err()).contains("README.md had no " + BEGIN, "appended");
    assertThat(inject()).isEqualTo(new Outcome(0, "", ""));
  }

  @Test
  void aRegionThatIsForgottenOrMistypedIsNotAppended() {
    write("README.md", "<!-- BEGIN BASHDOC api -->\n<!-- END BASHDOC api -->\n");
    assertThat(inject().refused()).contains("README.md:1:", "--region api");
    assertThat(run("--inject", "README.md", "--region", "API", "a.sh").refused())
        .contains("--region api");
    run("--inject", "README.md", "--region", "api", "a.sh").succeeded();
    assertThat(read("README.md")).containsOnlyOnce("BEGIN").contains("Words.");
  }

  @Test
  void regionsMayNotOverlap() {
    write(
        "README.md",
        BEGIN + "\n<!-- BEGIN BASHDOC api -->\nMine.\n<!-- END BASHDOC api -->\n" + END);
    assertThat(inject().refused()).contains("README.md:2: a line " + END + " must come first");
  }
}
