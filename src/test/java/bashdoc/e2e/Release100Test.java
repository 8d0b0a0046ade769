package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Release100Test extends StoredRelease {
  Release100Test() {
    super("1.0.0");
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
}
