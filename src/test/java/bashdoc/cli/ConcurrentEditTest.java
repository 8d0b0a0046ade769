package bashdoc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Scratch;
import bashdoc.host.Host;
import java.io.ByteArrayOutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** An editor saves the README while bashdoc runs, at the worst moment: just before the write. */
class ConcurrentEditTest extends Scratch {
  private static final String REGION = "<!-- BEGIN BASHDOC -->\n<!-- END BASHDOC -->\n";

  private Outcome runWhileSaving(Iterator<String> saves, String... arguments) {
    write("a.sh", documented("f", "Words."));
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Runnable save =
        () -> {
          if (saves.hasNext()) {
            write("README.md", saves.next());
          }
        };
    Host host = SteeredHost.of(folder, List.of(arguments), err, "replace", save);
    return new Outcome(Bashdoc.run(host), "", err.toString(UTF_8));
  }

  @Test
  void theDocsAreSplicedIntoWhatWasSaved() {
    write("README.md", "Old.\n" + REGION);
    runWhileSaving(
            List.of("New.\n" + REGION, "Newer.\n" + REGION).iterator(),
            "--inject=README.md",
            "a.sh")
        .succeeded();
    assertThat(read("README.md")).startsWith("Newer.\n").contains("Words.");
    assertThat(folder.toFile().list()).containsOnly("a.sh", "README.md");
  }

  @Test
  void aFileThatComesMeanwhileIsKept() {
    runWhileSaving(List.of("Mine.\n").iterator(), "--inject=README.md", "a.sh").succeeded();
    assertThat(read("README.md")).startsWith("Mine.\n").contains("Words.");
  }

  @Test
  void aHalfSavedFileIsLeftAlone() {
    write("README.md", "Old.\n" + REGION);
    assertThat(runWhileSaving(List.of("Ol").iterator(), "--inject=README.md", "a.sh").refused())
        .contains("README.md: lost its markers");
    assertThat(read("README.md")).isEqualTo("Ol");
  }

  @Test
  void aFileThatNeverRestsIsGivenUp() {
    write("README.md", REGION);
    Iterator<String> saves = Stream.iterate(REGION + "x", text -> text + "x").iterator();
    assertThat(runWhileSaving(saves, "--inject=README.md", "a.sh").refused())
        .contains("keeps changing");
    assertThat(read("README.md")).doesNotContain("Words.");
  }

  @Test
  void initKeepsTheEditToo() {
    write("README.md", "Old.\n");
    runWhileSaving(List.of("New.\n").iterator(), "--init").succeeded();
    assertThat(read("README.md")).startsWith("New.\n").endsWith(REGION);
  }
}
