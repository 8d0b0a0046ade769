package bashdoc.outside;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Programs;
import bashdoc.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Compares the scanner with a full parser, on Debian's bash-completion. */
class ShfmtIT {
  private static final Path SCRIPTS = Path.of("/usr/share/bash-completion");

  @Test
  void namesAndLinesAgree() throws IOException {
    Set<String> expected = new HashSet<>();
    Set<String> found = new HashSet<>();
    Outcome documented =
        Programs.run(SCRIPTS, Programs.NATIVE, "-f", "json", "--include", "completions/*", ".");
    for (JsonNode file : Scratch.json(documented.out()).get("files")) {
      String path = Scratch.text(file, "/path");
      Outcome parsed =
          Programs.run(
              SCRIPTS,
              Map.of(),
              new String(Files.readAllBytes(SCRIPTS.resolve(path)), UTF_8),
              List.of("shfmt", "-ln", "bash", "--to-json"));
      if (parsed.status() == 0) {
        collect(Scratch.json(parsed.out()), path, expected);
        file.get("functions")
            .forEach(
                function ->
                    found.add(
                        path + ":" + function.get("line") + " " + Scratch.text(function, "/name")));
      }
    }
    assertThat(expected).hasSizeGreaterThan(800);
    assertThat(found).isEqualTo(expected);
  }

  private static void collect(JsonNode node, String path, Set<String> into) {
    if (node.path("Type").toString().equals("\"FuncDecl\"")) {
      into.add(path + ":" + node.at("/Pos/Line") + " " + Scratch.text(node, "/Name/Value"));
    }
    node.forEach(child -> collect(child, path, into));
  }
}
