package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Scratch;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputTest extends Scratch {
  private static final String SCRIPT =
      "# @description Café – “fine”.\nf() {\n  cat <<E\nx\nE\n}\n# @description Last.\ng() { :; }";

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void everyWayOfSavingGivesTheSamePage(String charset, boolean mark) {
    String clean = on(SCRIPT).succeeded();
    environment.put("LC_ALL", "C");
    for (String lineEnd : List.of("\r\n", "\r")) {
      write(
          "a.sh",
          ((mark ? "\ufeff" : "") + SCRIPT.replace("\n", lineEnd))
              .getBytes(Charset.forName(charset)));
      assertThat(run("a.sh").succeeded()).isEqualTo(clean);
    }
  }

  @Test
  void aGuessedEncodingIsSaidUnlessItIsNamed() {
    write("a.sh", documented("f", "Ã©é").getBytes(StandardCharsets.ISO_8859_1));
    assertThat(run("a.sh").rules()).containsExactly("encoding");
    assertThat(run("--encoding", "latin1", "a.sh"))
        .extracting(Outcome::err, outcome -> outcome.out().contains("Ã©é"))
        .containsExactly("", true);
  }

  @Test
  void namesAndArgumentsNeedNotBeAscii() {
    environment.put("LC_ALL", "C");
    write("größe/😀.sh", documented("f", "x"));
    run("--title", "Übung", "-o", "ö.md", "größe").succeeded();
    assertThat(read("ö.md")).startsWith("# Übung").contains("größe/😀.sh");
  }

  @Test
  void aFolderIsSearchedInOrderAndItsOdditiesAreSkipped() throws IOException {
    for (String path : List.of("b.sh", "a/z.zsh", ".git/x.sh", "node_modules/x.sh", "notes.txt")) {
      write(path, ":\n");
    }
    write("tool", "#!/usr/bin/env -S bash -e\n");
    write("binary.sh", new byte[] {1, 0, 0, 0, 2});
    link("loop", ".");
    link("broken.sh", "nowhere");
    link("again.sh", "b.sh");
    assertThat(paths(".")).containsExactly("a/z.zsh", "b.sh", "tool");
    assertThat(paths("--include", "*.txt", "--exclude", "a/**", "--exclude", "t??l", "."))
        .containsExactly("b.sh", "notes.txt");
    assertThat(run("binary.sh").refused()).contains("binary.sh: is a binary file");
  }

  @Test
  void everyUnreadablePathIsNamed() {
    assertThat(run("one.sh", "two.sh").refused())
        .contains("one.sh: cannot read: No such file", "two.sh");
  }

  @Test
  void anEmptyArgumentIsNotThisFolder() {
    write("a.sh", documented("f", "x"));
    assertThat(run("").refused()).contains("an argument is empty");
  }

  @Test
  void standardInputIsReadOnlyIfItIsPiped() {
    assertThat(runIn(folder, documented("f", "Piped.")).succeeded()).contains("Piped.");
    assertThat(run().refused()).startsWith("Usage:");
    assertThat(runIn(folder, "", "--check").refused()).contains("no scripts");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --titel=x               | did you mean '--title'
      --format=htm            | did you mean 'html'
      --output                | --output needs a value
      --enable=unused-args    | did you mean 'unused-arg'
      --min-coverage=101      | from 0 to 100
      --encoding=klingon      | unknown encoding
      -fjson -dout            | works with markdown, html and man
      -odocs/                 | for a page per script, use -d docs/
      --output=~/a.md         | only a shell turns ~
      --exclude=              | --exclude has an empty value
      --region=api            | --region needs --inject
      --target=site           | none is read
      --update-baseline       | needs --baseline
      --fail-on-change        | has no file to write
      --explain=unused-args   | did you mean 'unused-arg'
      -oa.md -dout            | only one of
      """)
  void wrongUsageIsExplained(String arguments, String message) {
    assertThat(run(arguments.split(" ")).refused()).contains(message);
  }

  @Test
  void tellsAboutItself() {
    assertThat(run("--version").succeeded()).matches("bashdoc \\d+\\.\\d+\\.\\d+\n");
    assertThat(run("--help").succeeded()).containsSubsequence("Common tasks:", "--output-dir DIR");
    assertThat(run("-h").succeeded().lines())
        .hasSizeLessThan(24)
        .allMatch(line -> line.length() <= 80)
        .contains("Common tasks:");
    assertThat(run("-f", "man", "--help").succeeded())
        .contains(".TH", "output\\-dir", "SOURCE_DATE_EPOCH");
  }
}
