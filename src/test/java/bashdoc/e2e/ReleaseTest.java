package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** What version 1.0.0 wrote and offered must keep working. Never regenerate these files. */
class ReleaseTest extends Scratch {
  private static final Path RELEASE = Programs.PROJECT.resolve("src/test/resources/release-1.0.0");

  private static List<String> filesIn(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.filter(Files::isRegularFile).map(file -> "" + root.relativize(file)).toList();
    }
  }

  @BeforeEach
  void copyProject() throws IOException {
    for (String path : filesIn(RELEASE.resolve("project"))) {
      write(path, Files.readAllBytes(RELEASE.resolve("project").resolve(path)));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "--inject README.md",
        "-d pages",
        "-f man -d man",
        "--style shdoc -o shdoc.md lib",
        "--style awkdoc -o awkdoc.md lib"
      })
  void itsTargetsAreFreshUntilAScriptChanges(String flags) {
    String[] check = ("--check --strict " + flags).split(" ");
    assertThat(run(check)).isEqualTo(new Outcome(0, "", ""));
    write("lib/air.sh", read("lib/air.sh").replace("Opens", "Shuts"));
    assertThat(run(check).status()).isOne();
  }

  @ParameterizedTest
  @CsvSource({"markdown,pages,lib/air.md", "man,man,air.3", "html,site,lib/air.html"})
  void itsPagesAreReplacedAndItsStalePagesRemoved(String format, String pages, String stale)
      throws IOException {
    assertThat(folder.resolve(pages).resolve(stale)).exists();
    Files.delete(folder.resolve("lib/air.sh"));
    run("-f", format, "-d", pages).succeeded();
    assertThat(folder.resolve(pages).resolve(stale)).doesNotExist();
  }

  @Test
  void theSiteKeepsItsPagesAndAnchors() throws IOException {
    run("-f", "html", "-d", "new").succeeded();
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
        json(Files.readString(RELEASE.resolve("model.json"))),
        "");
  }

  private static void assertHolds(JsonNode current, JsonNode released, String pointer) {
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
            Files.readAllLines(RELEASE.resolve("flags.txt")).stream()
                .map(flag -> "  " + flag + " ")
                .toList());
  }

  @Test
  void everyRuleIsStillKnown() throws IOException {
    JsonNode log = json(run("--check", "--message-format", "sarif").succeeded());
    assertThat(column(log.at("/runs/0/tool/driver/rules"), "id"))
        .containsAll(Files.readAllLines(RELEASE.resolve("rules.txt")));
  }
}
