package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Programs;
import bashdoc.Rendered;
import bashdoc.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What a release wrote and offered must keep working. Never regenerate these files. */
abstract class StoredRelease extends Scratch {
  protected final Path release;

  StoredRelease(String version) {
    release = Programs.PROJECT.resolve("src/test/resources/release-" + version);
  }

  private static List<String> filesIn(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.filter(Files::isRegularFile).map(file -> "" + root.relativize(file)).toList();
    }
  }

  @BeforeEach
  void copyProject() throws IOException {
    copy("project", "");
  }

  protected void copy(String stored, String into) throws IOException {
    for (String path : filesIn(release.resolve(stored))) {
      write(into + path, Files.readAllBytes(release.resolve(stored).resolve(path)));
    }
  }

  @Test
  void theSiteKeepsItsPagesAndAnchors() throws IOException {
    run(siteArguments()).succeeded();
    assertThat(filesIn(folder.resolve("new"))).containsAll(filesIn(folder.resolve("site")));
    for (String page : filesIn(folder.resolve("site"))) {
      if (page.endsWith(".html")) {
        assertThat(ids("new/" + page)).containsAll(ids("site/" + page));
      }
    }
  }

  private List<String> ids(String page) {
    return Rendered.html(read(page)).page().select("main [id]").eachAttr("id");
  }

  @Test
  void jsonOnlyGainsFields() throws IOException {
    assertHolds(
        json(run("-f", "json").succeeded()),
        json(Files.readString(release.resolve("model.json"))),
        "");
  }

  protected static void assertHolds(JsonNode current, JsonNode released, String pointer) {
    JsonNode value = released.at(pointer);
    if (value.isObject()) {
      value.propertyNames().forEach(name -> assertHolds(current, released, pointer + "/" + name));
    } else if (value.isArray() && !value.isEmpty()) {
      assertThat(current.at(pointer).size()).as(pointer).isEqualTo(value.size());
      for (int i = 0; i < value.size(); i++) {
        assertHolds(current, released, pointer + "/" + i);
      }
    } else {
      assertThat(current.at(pointer)).as(pointer).isEqualTo(value);
    }
  }

  @Test
  void everyFlagIsStillOffered() throws IOException {
    assertThat(run("--help").succeeded())
        .contains(
            Files.readAllLines(release.resolve("flags.txt")).stream()
                .map(flag -> "  " + flag + " ")
                .toList());
  }

  @Test
  void everyRuleIsStillKnown() throws IOException {
    run().succeeded();
    JsonNode log = json(run("--check", "--message-format", "sarif").succeeded());
    assertThat(column(log.at("/runs/0/tool/driver/rules"), "id"))
        .containsAll(Files.readAllLines(release.resolve("rules.txt")));
  }

  /** The command line that writes the stored site again, into the folder "new". */
  protected String[] siteArguments() {
    return new String[] {"-f", "html", "-d", "new"};
  }
}
