package bashdoc.outside;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Programs;
import bashdoc.Scratch;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormattersIT extends Scratch {
  @BeforeEach
  void writeProject() {
    shell("cp -r '" + Programs.PROJECT + "/samples' lib").succeeded();
    write(
        "lib/odd.sh",
        documented(
            "_f",
            "Takes _x or -*- y -*-.  Twice.\n#\n# 1) a\n# 2) b\n#\n# ```json\n# {\"a b\":[1,\n# 2]}\n# ```\n#\n# ***"));
    write(
        ".bashdocrc",
        "path=lib\n[a]\noutput=API.md\n[b]\ninject=README.md\n[c]\noutput-dir=docs/api\nfront-matter\n");
  }

  @ParameterizedTest
  @CsvSource({
    "default,--prose-wrap=preserve",
    "default,--prose-wrap=always",
    "shdoc,--single-quote",
    "awkdoc,--tab-width=4"
  })
  void prettierAndBashdocLeaveEachOtherAlone(String style, String option) {
    run("--style", style).succeeded();
    String written = read("API.md");
    shell(Programs.NODE_TOOLS + "prettier --write " + option + " '**/*.md'").succeeded();
    assertThat(read("API.md")).isNotEqualTo(written);
    assertThat(run("--style", style, "--fail-on-change")).isEqualTo(new Outcome(0, "", ""));
  }

  @Test
  void thePrettierRecipeKeepsOtherLanguagesAsTheyAre() throws IOException {
    write("lib/yaml.sh", documented("g", "x\n#\n# ```yaml\n# a:   'b'\n# ```"));
    write(".prettierrc", recipe("docs/ci.md", "Prettier"));
    run().succeeded();
    shell(Programs.NODE_TOOLS + "prettier --write '**/*.md'").succeeded();
    run("--fail-on-change").succeeded();
  }

  @Test
  void theMarkdownlintRecipeSparesOnlyWhatIsGenerated() throws IOException {
    String lint = Programs.NODE_TOOLS + "markdownlint-cli2 '**/*.md'";
    write("README.md", "# Tool\n\n" + recipe("docs/ci.md", "Around a region"));
    run().succeeded();
    assertThat(shell(lint).err()).contains("API.md").doesNotContain("README.md");
    write(".markdownlint-cli2.jsonc", recipe("docs/ci.md", "markdownlint"));
    shell(lint).succeeded();
    write("README.md", read("README.md") + "\n#Mine\n");
    assertThat(shell(lint).err()).contains("README.md");
  }
}
