package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Scratch;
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
        "output=|output needs a value"
      })
  void aWrongLineIsNamed(String line, String message) {
    write(".bashdocrc", "\n" + line);
    assertThat(run("lib").refused()).contains(".bashdocrc:2: " + message);
  }

  @Test
  void aRunOnOtherPathsSaysWhatItWrote() {
    assertThat(run("lib/a.sh").err()).contains("wrote API.md");
  }
}
