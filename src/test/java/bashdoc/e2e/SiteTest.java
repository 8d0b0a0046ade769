package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Rendered;
import bashdoc.Scratch;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SiteTest extends Scratch {
  @BeforeEach
  void writeProject() {
    write(
        "lib/net.sh",
        "# Hidden away.\n_hop() { :; }\n# @description Fetches.\n# @option --retry <n> Tries again.\nget() {\n  local url=$1\n  _hop \"$TOKEN\" '<b>'\n}\n# @description Private.\n_zap() { :; }\n# @description Sends.\nput() { :; }\n");
    write(
        "main.sh",
        "#!/bin/sh\n. lib/net.sh\n# Starts.\nstart() { echo \"got $(get x)\"; trap 'put; get' EXIT; }\nstart\n");
    write("secrets.sh", "KEY=1\n");
  }

  private Rendered page(String path, String... flags) {
    List<String> all = new ArrayList<>(List.of("-f", "html", "-d", "site", "."));
    all.addAll(List.of(flags));
    run(all.toArray(new String[0])).succeeded();
    return Rendered.html(read("site/" + path));
  }

  @Test
  void anEntryHasItsSignatureAndItsUsersAndPrivateNamesComeLast() {
    Rendered net = page("lib/net.html");
    assertThat(net.texts(".item h3")).containsExactly("get", "put", "_zap");
    assertThat(net.texts(".signature")).containsExactly("get [options] <url>");
    assertThat(net.texts("#get li")).containsExactly("Used by: start");
    assertThat(net.links()).contains("../main.html#start", "../bashdoc-source/lib/net.html#L5");
  }

  @Test
  void inASourcePageEachCallIsALinkAndTheTextIsWhole() {
    Rendered source = page("bashdoc-source/main.html");
    assertThat(source.page().select("#L4 a").eachAttr("href"))
        .containsExactly(
            "#L4", "../main.html#start", "lib/net.html#L5", "lib/net.html#L12", "lib/net.html#L5");
    assertThat(source.page().select("#L2 a").eachAttr("href")).contains("lib/net.html");
    Rendered net = Rendered.html(read("site/bashdoc-source/lib/net.html"));
    net.page().select(".script > code > span > a:first-child").remove();
    assertThat(net.page().select(".script").get(0).wholeText()).isEqualTo(read("lib/net.sh"));
  }

  @Test
  void namesThatShareABodyAreEachAnEntry() {
    write("a.zsh", "function \\\n  a \\\n  longer { x=$1; }\n");
    assertThat(page("a.html", "--all").texts(".signature")).containsExactly("a <x>", "longer <x>");
  }

  @Test
  void aScriptWithNoDocsIsPublishedOnlyOnRequest() {
    page("index.html");
    assertThat(folder.resolve("site/bashdoc-source/secrets.html")).doesNotExist();
    assertThat(page("lib/net.html", "--from-code").links())
        .contains("../bashdoc-source/lib/net.html#L2");
    assertThat(folder.resolve("site/bashdoc-source/secrets.html")).exists();
  }

  @Test
  void theIndexDrawsTheFilesAndSearchKnowsOptionsAndVariables() {
    assertThat(page("index.html", "--from-code").page().select("svg a").eachAttr("href"))
        .containsExactly("lib/net.html#libnetsh", "main.html#mainsh");
    assertThat(read("site/bashdoc-index.js"))
        .contains(
            "[\"--retry <n>\",\"option\",\"lib/net.html#get\",\"get: Tries again.\"]"
                .replace("<", "\\u003c"),
            "[\"TOKEN\",\"variable\",\"lib/net.html#get\",\"Read by get\"]");
  }

  @Test
  void aReadmeOpensTheSite() {
    write(
        "README.md",
        """
        <p align="center"><img src="logo.png"></p>

        # Ferry [![CI](https://example.org/ci.svg)](https://example.org)

        Carries [files](lib/net.sh), under a [licence](LICENSE). See [below](#set-up).

        <script>alert(1)</script>

        ## Set up

        <details><summary>Steps</summary></details>

        <!-- BEGIN BASHDOC -->

        Injected.

        <!-- END BASHDOC -->
        """);
    Rendered index = page("index.html", "--front-page", "README.md");
    assertThat(index.texts("h1, h2")).containsExactly("Ferry", "Set up", "Scripts");
    assertThat(index.texts("main > p"))
        .containsExactly("Carries files, under a licence. See below.", "Steps");
    assertThat(index.page().select("main > p a").eachAttr("href"))
        .containsExactly("lib/net.html#libnetsh", "#set-up");
    assertThat(read("site/main.html")).contains("· Ferry</title>");
    assertThat(run("-f", "html", "--front-page", "gone.md", ".").refused())
        .contains("gone.md: cannot read the front page");
  }

  @Test
  void aFrontPageIsReadAsEditorsSaveIt() {
    String text =
        "--- \nlayout: home\n--- \n# Café\n\nWelcome.\n\n <!--BEGIN BASHDOC-->\n\nOld docs.\n\n<!--END BASHDOC-->\n";
    for (String charset : List.of("UTF-8", "UTF-16", "windows-1252")) {
      write("front.md", text.replace("\n", "\r\n").getBytes(Charset.forName(charset)));
      assertThat(
              on(documented("f", "Words."), "-f", "html", "--front-page", "front.md").succeeded())
          .contains("Café", "Welcome.")
          .doesNotContain("layout: home", "Old docs.");
    }
  }
}
