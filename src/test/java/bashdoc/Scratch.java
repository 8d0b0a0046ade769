package bashdoc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * A test with an empty folder to run bashdoc in. It runs in this JVM, unless the property {@code
 * bashdoc.executable} names the launcher or the native binary.
 */
public abstract class Scratch {
  private static final String EXECUTABLE = System.getProperty("bashdoc.executable");

  @TempDir protected Path folder;
  protected final Map<String, String> environment = new HashMap<>();

  protected Path write(String path, String text) {
    return write(path, text.getBytes(UTF_8));
  }

  protected Path write(String path, byte[] bytes) {
    try {
      Files.createDirectories(folder.resolve(path).getParent());
      return Files.write(folder.resolve(path), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  protected String read(String path) {
    try {
      return Files.readString(folder.resolve(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  protected void link(String path, String target) throws IOException {
    Files.createSymbolicLink(folder.resolve(path), Path.of(target));
  }

  protected static String documented(String name, String description) {
    return "# @description " + description + "\n" + name + "() { :; }\n";
  }

  protected Outcome run(String... arguments) {
    return runIn(folder, null, arguments);
  }

  /** No test may pass on a crash, unless it has asked for one. */
  protected Outcome runIn(Path place, String input, String... arguments) {
    Outcome outcome = start(place, input, arguments);
    if (!environment.containsKey("BASHDOC_FAULT_DRILL")) {
      assertThat(outcome.status()).as(outcome.err()).isBetween(0, 2);
      assertThat(outcome.err()).doesNotContain("error: internal error");
    }
    return outcome;
  }

  private Outcome start(Path place, String input, String... arguments) {
    if (EXECUTABLE == null) {
      return Programs.inProcess(place, "bashdoc", environment, input, List.of(arguments));
    }
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, Programs.PROJECT.resolve(EXECUTABLE).toString());
    return Programs.run(place, environment, input, command);
  }

  /** The command line that starts bashdoc as a process of its own. */
  protected static List<String> command(String... arguments) {
    List<String> command =
        new ArrayList<>(
            EXECUTABLE == null
                ? List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-XX:TieredStopAtLevel=1",
                    "-cp",
                    System.getProperty("java.class.path"),
                    "bashdoc.cli.Main")
                : List.of(Programs.PROJECT.resolve(EXECUTABLE).toString()));
    command.addAll(List.of(arguments));
    return command;
  }

  /** Runs bashdoc on one script, saved as a.sh. */
  protected Outcome on(String script, String... flags) {
    write("a.sh", script);
    List<String> arguments = new ArrayList<>(List.of(flags));
    arguments.add("a.sh");
    return run(arguments.toArray(new String[0]));
  }

  /** The first listing below a heading of the manual. */
  protected static String recipe(String page, String heading) throws IOException {
    String section =
        Files.readString(Programs.PROJECT.resolve(page)).split("# " + heading + "\n")[1];
    return section.split("```\\w*\n")[1];
  }

  /** Runs other programs in the folder. */
  protected Outcome shell(String commands) {
    return Programs.run(folder, "bash", "-ec", commands);
  }

  /** The scripts that a run reads. */
  protected List<String> paths(String... arguments) {
    List<String> all = new ArrayList<>(List.of("-f", "json"));
    all.addAll(List.of(arguments));
    return column(json(run(all.toArray(new String[0])).succeeded()).get("files"), "path");
  }

  protected JsonNode model() {
    return json(run("-f", "json", ".").out());
  }

  protected JsonNode file(String script) {
    return json(on(script, "-f", "json").out()).at("/files/0");
  }

  /** The function below a comment. */
  protected JsonNode function(String comment) {
    return file(comment + "\nf() { :; }\n").at("/functions/0");
  }

  public static JsonNode json(String text) {
    return JsonMapper.shared().readTree(text);
  }

  /** One field of each item. */
  public static List<String> column(JsonNode items, String field) {
    return items
        .valueStream()
        .map(item -> item.required(field))
        .map(value -> value.isString() ? value.asString() : value.toString())
        .toList();
  }

  public static String text(JsonNode node, String pointer) {
    JsonNode value = node.requiredAt(pointer);
    return value.isString() ? value.asString() : value.toString();
  }
}
