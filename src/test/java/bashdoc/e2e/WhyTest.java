package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Programs;
import bashdoc.Scratch;
import bashdoc.model.CommentRule;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class WhyTest extends Scratch {
  private static final String GARDEN =
      "#!/bin/sh\n:\n# @description Waters a bed.\n# shellcheck disable=SC2120\nwater() {\n  :\n  :; # It sticks.\n}\n# Rakes a bed.\nrake() { :; }\n";

  private JsonNode why(String... arguments) {
    List<String> all = new ArrayList<>(List.of("-f", "json", "--why"));
    all.addAll(List.of(arguments));
    return json(run(all.toArray(new String[0])).succeeded()).at("/files/0");
  }

  @Test
  void eachLineHasAFate() {
    write("a.sh", GARDEN);
    JsonNode lines = why("a.sh").get("comments");
    assertThat(column(lines, "line")).containsExactly("3", "4", "7", "9");
    assertThat(column(lines, "rule"))
        .containsExactly("tagged", "directive", "beside-code", "beside-tags");
    assertThat(column(lines, "shown")).containsExactly("true", "false", "false", "false");
    assertThat(column(lines, "owner")).containsExactly("water", "water", "null", "rake");
    assertThat(column(why("a.sh:10", "--all").get("comments"), "shown")).containsExactly("true");
  }

  @Test
  void theManualShowsWhatItPrints() throws IOException {
    write("garden.sh", GARDEN);
    assertThat("$ bashdoc --why garden.sh:9\n" + run("--why", "garden.sh:9").succeeded())
        .isEqualTo(recipe("docs/comments.md", "Ask why"));
    for (CommentRule rule : CommentRule.values()) {
      assertThat(Files.readString(Programs.PROJECT.resolve("docs/comments.md")))
          .contains("`" + rule.id() + "`");
    }
  }

  @Test
  void aSectionsSettingsCountAndNothingIsWritten() {
    write(".bashdocrc", "path=.\n[docs]\noutput=API.md\ncomments=above\nhide=wa*\n");
    write("a.sh", GARDEN);
    JsonNode lines = why("a.sh").get("comments");
    assertThat(column(lines, "shown")).containsExactly("false", "false", "false", "true");
    assertThat(text(lines, "/0/reason")).startsWith(".bashdocrc:5: hide=wa*");
    assertThat(folder.resolve("API.md")).doesNotExist();
  }

  @Tag("needs-system")
  @ParameterizedTest
  @CsvSource({
    "lib/vendor/b.sh, .bashdocrc:2: exclude=vendor/",
    "other/b.sh, lib (.bashdocrc:1)",
    "lib/.ci/b.sh, hidden folder",
    "lib/b.inc, --include b.inc",
    "lib/local.sh, .gitignore:1:local.sh"
  })
  void tellsWhyAFileIsNotRead(String path, String cause) {
    write(".bashdocrc", "path=lib\nexclude=vendor/\n");
    write(".gitignore", "local.sh\n");
    shell("git init -q").succeeded();
    write("lib/a.sh", GARDEN);
    write(path, documented("f", "Words."));
    JsonNode file = why(path);
    assertThat(text(file, "/read")).isEqualTo("false");
    assertThat(text(file, "/reason")).contains(cause);
    assertThat(column(file.get("comments"), "shown")).containsExactly("false");
  }

  @Test
  void tellsWhyAFileGetsNoPage() {
    write("a.sh", "f() { :; }\n");
    assertThat(run("--why", "a.sh:1").succeeded())
        .contains("gets no page", "--all", "line 1 has no comment");
    assertThat(run("--why", "gone.sh").refused()).contains("gone.sh: cannot read");
    assertThat(run("--why", "a.sh", "--check").refused()).contains("cannot go with");
  }
}
