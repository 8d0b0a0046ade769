package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Scratch;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigTest extends Scratch {
  @BeforeEach
  void writeProject() {
    write("lib/a.sh", documented("f", "Mine."));
    write("lib/vendor/v.sh", documented("g", "Theirs."));
    write(
        ".bashdocrc",
        "\ufeff# docs\r\npath = lib\r\noutput=API.md\r\nexclude=lib/vendor\r\ntitle=\"My tool\" # a comment\r\nno-line-numbers\r\n");
  }

  @Test
  void aBareRunIsTheSameFromEveryFolder() {
    run().succeeded();
    assertThat(read("API.md"))
        .startsWith("# My tool\n")
        .contains("Mine.", "*lib/a.sh*")
        .doesNotContain("Theirs.");
    runIn(folder.resolve("lib/vendor"), null, "--check").succeeded();
  }

  @Test
  void flagsWin() {
    assertThat(run("--title", "Other", "-o", "-").succeeded()).startsWith("# Other\n");
    assertThat(run("--no-config", "lib").succeeded()).contains("Theirs.");
  }

  @Test
  void aLookUpOrAnotherFormatDoesNotLandInTheDocs() {
    assertThat(run("--show", "f").succeeded()).contains("Mine.");
    assertThat(run("-f", "json").succeeded()).startsWith("{");
    assertThat(folder.resolve("API.md")).doesNotExist();
  }

  @Test
  void pathsMayBeGlobsAndStartFromTheFile() {
    write("ci/docs.rc", "path=../lib/**/v*.sh\n");
    assertThat(run("--config", "ci/docs.rc").succeeded()).startsWith("# lib/vendor/v.sh\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "titel=x|unknown key 'titel'; did you mean 'title'?",
        "all=maybe|all: must be true or false",
        "style=nice|style: unknown value",
        "output=|output needs a value",
        "output: API.md|a line is key=value, with an equals sign and no dashes; write output=API.md",
        "--title Tool|a line is key=value, with an equals sign and no dashes; write title=Tool",
        "output=~/API.md|output: only a shell turns ~",
        "path=~/lib|path: only a shell turns ~",
        "output=docs/|output: 'docs/' is a folder",
        "[two words]|a section starts with one word",
        "[empty]|[empty] has no target"
      })
  void aWrongLineIsNamed(String line, String message) {
    write(".bashdocrc", "\n" + line);
    assertThat(run("lib").refused()).contains(".bashdocrc:2: " + message);
  }

  @Test
  void aPathThatIsGoneIsNamedWithItsLine() {
    write(".bashdocrc", "path=lib\npath=gone\noutput=API.md\n");
    assertThat(run().refused()).contains(".bashdocrc:2: gone: cannot read: No such file");
    assertThat(run("--check", "lib").refused()).contains(".bashdocrc:2: gone");
  }

  @Test
  void aLegacyCodePageIsNamedAndStillRead() {
    write(".bashdocrc", "path=lib\ntitle=Café\n".getBytes(StandardCharsets.ISO_8859_1));
    assertThat(run("--strict").status()).isOne();
    Outcome outcome = run();
    assertThat(outcome.succeeded()).startsWith("# Café");
    assertThat(outcome.err()).contains(".bashdocrc:2: not valid UTF-8");
  }

  @ParameterizedTest
  @CsvSource({"pkg/.bashdocrc,lib,API.md", "pkg/ci/docs.rc,../lib,../API.md"})
  void aNamedConfigGivesTheSameBytesFromAnyFolder(String config, String path, String output) {
    write("pkg/lib/p.sh", documented("p", "Packaged."));
    write(config, "path=" + path + "\noutput=" + output + "\n");
    run("--config", config).succeeded();
    assertThat(read("pkg/API.md")).startsWith("# lib/p.sh\n");
    for (String place : List.of("pkg", "pkg/lib", "lib/vendor", "/")) {
      runIn(folder.resolve(place), null, "--check", "--config", folder + "/" + config).succeeded();
    }
  }

  @Test
  void theSearchEndsAtTheRootOfARepository() {
    write("clone/.git", "gitdir: elsewhere\n");
    write("clone/c.sh", documented("c", "Cloned."));
    assertThat(runIn(folder.resolve("clone"), null, "c.sh").succeeded()).startsWith("# c.sh\n");
  }

  @Test
  void whatIsGivenTwiceIsNamed() {
    write("other.rc", "path=lib\noutput=one.md\noutput=two.md\n");
    Outcome outcome = run("--config", ".bashdocrc", "--config", "other.rc");
    outcome.succeeded();
    assertThat(outcome.err())
        .contains("--config .bashdocrc is ignored", "other.rc:2: output one.md is ignored");
    assertThat(run("-o", "x.md", "-o", "y.md").err()).contains("--output x.md is ignored");
    assertThat(folder.toFile().list()).contains("two.md", "y.md").doesNotContain("one.md", "x.md");
  }

  @Test
  void mdIsMarkdown() {
    assertThat(run("-f", "md").succeeded()).isEmpty();
    assertThat(read("API.md")).contains("Mine.");
  }
}
