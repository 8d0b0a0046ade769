package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Programs;
import bashdoc.Scratch;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compares golden/NAME.ENDING with what bashdoc makes of samples/NAME. To add a format for a
 * sample, make an empty golden file. To regenerate: mvn test -Dtest=GoldenTest -Dgolden.update
 */
@Tag("smoke")
class GoldenTest extends Scratch {
  private static final Path SAMPLES = Programs.PROJECT.resolve("samples");
  private static final Path GOLDEN = Programs.PROJECT.resolve("golden");
  private static final Map<String, String> FLAGS =
      Map.of(
          "md",
          "-fmarkdown",
          "shdoc.md",
          "--style=shdoc",
          "awkdoc.md",
          "--style=awkdoc",
          "json",
          "-fjson",
          "html",
          "-fhtml",
          "man",
          "-fman",
          "txt",
          "-fhelp",
          "tools.json",
          "-ftools",
          "mcp.json",
          "-fmcp");

  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  static List<String> samples() throws IOException {
    return names(SAMPLES);
  }

  static Set<String> goldenFiles() throws IOException {
    Set<String> files = new TreeSet<>(names(GOLDEN));
    samples().forEach(sample -> files.add(sample + ".md"));
    return files;
  }

  @ParameterizedTest
  @MethodSource("goldenFiles")
  void outputIsUnchanged(String golden) throws IOException {
    String sample =
        samples().stream()
            .filter(name -> golden.startsWith(name + "."))
            .findFirst()
            .orElseThrow(() -> new AssertionError("no sample for " + golden));
    Outcome outcome =
        runIn(
            SAMPLES, null, "--no-config", FLAGS.get(golden.substring(sample.length() + 1)), sample);
    if (System.getProperty("golden.update") != null) {
      Files.writeString(GOLDEN.resolve(golden), outcome.succeeded());
    }
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.succeeded()).isEqualTo(Files.readString(GOLDEN.resolve(golden)));
  }

  @Test
  void everyFormatHasAGoldenFile() throws IOException {
    for (String ending : FLAGS.keySet()) {
      assertThat(goldenFiles())
          .anyMatch(name -> name.endsWith(".sh." + ending) || name.equals("Runfile." + ending));
    }
  }

  @Test
  void jsonFollowsItsSchema() throws IOException {
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(Files.readString(Path.of("docs/bashdoc.schema.json")));
    write("a.sh", "# @section\n\n# @exitcode whatever\n# @odd tag\nf() { :; }\n");
    String document = run("-f", "json", "a.sh", SAMPLES.toString()).out();
    assertThat(schema.validate(json(document))).isEmpty();
    assertThat(schema.validate(json(document.replace("\"exitCodes\"", "\"exits\"")))).isNotEmpty();
  }
}
