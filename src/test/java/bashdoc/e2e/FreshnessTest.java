package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Scratch;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FreshnessTest extends Scratch {
  @BeforeEach
  void writeScript() {
    write(
        "a.sh",
        "# @description Says *hello* to [you](a.html).\n# @arg $1 Who.\n# @example\n#   f  x\nf() { echo $1; }\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      *hello*;       _hello_;        0
      '- [';         '* [';          0
      '| `$1` |';    '|   `$1`  |';  0
      'Says ';       'Says~';        0
      Who.;          Who\\.;         0
      *hello*;       hello;          1
      *hello*;       **hello**;      1
      a.html;        b.html;         1
      'f  x';        'f x';          1
      '### `f`';     '#### `f`';     1
      'Says ';       'Says~~';       1
      """)
  void onlyWhatAReaderSeesMakesMarkdownStale(String from, String to, int status) {
    for (String target : List.of("--output=doc.md", "--inject=in.md", "--output-dir=pages")) {
      String file = target.split("=")[1].replace("pages", "pages/a.md");
      run(target, "a.sh").succeeded();
      assertThat(read(file)).contains(from);
      String changed = read(file).replace(from, to.replace('~', '\n'));
      write(file, changed);
      assertThat(run("--check", target, "a.sh").status()).isEqualTo(status);
      run(target, "a.sh").succeeded();
      assertThat(read(file).equals(changed)).isEqualTo(status == 0);
    }
  }
}
