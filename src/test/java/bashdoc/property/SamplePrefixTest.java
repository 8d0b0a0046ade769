package bashdoc.property;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.model.Notation;
import bashdoc.model.SourceFile;
import bashdoc.parse.Depth;
import bashdoc.parse.ProjectParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SamplePrefixTest {
  static List<Path> samples() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("samples"))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void everyPrefixParsesAndItsDiagnosticsPointIntoIt(Path sample) throws IOException {
    String text = Files.readString(sample);
    for (int end = 0; end <= text.length(); end++) {
      SourceFile source = new SourceFile(sample.toString(), "/" + sample, text.substring(0, end));
      assertThat(
              new ProjectParser(
                      null,
                      new Depth(true, true, true, true),
                      Notation.AUTO,
                      bashdoc.parse.Programs.NONE)
                  .project(List.of(source))
                  .diagnostics())
          .allMatch(found -> found.range().column() <= source.line(found.range().line()).length());
    }
  }
}
