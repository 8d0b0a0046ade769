package bashdoc.outside;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Programs;
import bashdoc.Scratch;
import bashdoc.analysis.Outline;
import bashdoc.model.SourceFile;
import bashdoc.source.Decoder;
import bashdoc.syntax.Parser;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.WordPart;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/**
 * Compares the parser with shfmt's, on Debian's bash-completion or on the folder that the property
 * {@code shfmt.scripts} names.
 */
class ShfmtIT {
  private static final Path SCRIPTS =
      Path.of(System.getProperty("shfmt.scripts", "/usr/share/bash-completion"));
  private static final Set<String> EXPECTED_FUNCTIONS = new TreeSet<>();
  private static final Set<String> FUNCTIONS = new TreeSet<>();
  private static final Set<String> EXPECTED_COMMANDS = new TreeSet<>();
  private static final Set<String> COMMANDS = new TreeSet<>();
  private static final Set<String> EXPECTED_NAMES = new TreeSet<>();
  private static final Set<String> NAMES = new TreeSet<>();

  /** The words after a command that runs another. shfmt takes them for arguments. */
  private static final Set<String> WRAPPED = new TreeSet<>();

  private static final List<String> WRAPPERS =
      List.of(
          "sudo", "doas", "env", "exec", "xargs", "nice", "ionice", "timeout", "stdbuf", "command",
          "builtin", "nohup", "setsid", "find", "trap");
  private static final List<String> FALSE_FAULTS = new ArrayList<>();

  @BeforeAll
  static void parseAll() throws IOException {
    List<String> flags =
        List.of(
            "--no-config",
            "--all",
            "--include-internal",
            "-f",
            "json",
            "--include",
            "/completions/*",
            ".");
    for (JsonNode file :
        Scratch.json(Programs.inProcess(SCRIPTS, "bashdoc", Map.of(), null, flags).out())
            .get("files")) {
      String path = Scratch.text(file, "/path");
      String text = Decoder.decode(Files.readAllBytes(SCRIPTS.resolve(path)), null).text();
      Outcome parsed =
          Programs.run(SCRIPTS, Map.of(), text, List.of("shfmt", "-ln", "bash", "--to-json"));
      if (parsed.status() == 0 && !Scratch.text(file, "/dialect").equals("runfile")) {
        collect(Scratch.json(parsed.out()), path);
        collectNames(Scratch.json(parsed.out()), path, path + ":0 ");
        addNames(file, path + ":0 ");
        file.get("functions")
            .forEach(function -> addNames(function, path + ":" + function.get("line") + " "));
        collect(new Outline(Parser.parse(new SourceFile(path, "/" + path, text))), path);
      }
    }
  }

  private static void collect(JsonNode node, String path) {
    switch (node.path("Type").asString("")) {
      case "FuncDecl" ->
          EXPECTED_FUNCTIONS.add(
              path + ":" + node.at("/Pos/Line") + " " + Scratch.text(node, "/Name/Value"));
      case "DeclClause" -> addCommand(node.get("Variant"), path);
      case "LetClause" -> EXPECTED_COMMANDS.add(path + "@" + node.at("/Pos/Offset") + " let");
      case "CallExpr" -> {
        JsonNode parts = node.at("/Args/0/Parts");
        if (parts.size() == 1 && parts.get(0).get("Type").asString().equals("Lit")) {
          addCommand(parts.get(0), path);
        }
      }
      default -> {}
    }
    node.forEach(child -> collect(child, path));
  }

  private static void addNames(JsonNode unit, String place) {
    for (String list : List.of("/code/calls", "/code/programs")) {
      unit.at(list).forEach(name -> NAMES.add(place + name.asString()));
    }
  }

  /** Takes the file and line of the function that the node is in. */
  private static void collectNames(JsonNode node, String path, String place) {
    String type = node.path("Type").asString("");
    JsonNode parts = node.at("/Args/0/Parts");
    if (type.equals("CallExpr")
        && parts.size() == 1
        && parts.get(0).get("Type").asString().equals("Lit")) {
      String name = Scratch.text(parts.get(0), "/Value").replace("\\", "");
      EXPECTED_NAMES.add(place + name);
      for (String text :
          WRAPPERS.contains(name.substring(name.lastIndexOf('/') + 1))
              ? node.findValues("Value").stream().map(value -> value.asString("")).toList()
              : List.<String>of()) {
        Stream.of(text.split("[\\s;|&()]+")).forEach(word -> WRAPPED.add(place + word));
      }
    }
    if (type.equals("FuncDecl")) {
      // shfmt takes what follows "f() { ...; } &&" for a part of the body.
      JsonNode body = node.get("Body");
      for (; body.at("/Cmd/Type").asString("").equals("BinaryCmd"); body = body.at("/Cmd/X")) {
        collectNames(body.at("/Cmd/Y"), path, place);
      }
      collectNames(body, path, path + ":" + node.at("/Pos/Line") + " ");
    } else {
      node.forEach(child -> collectNames(child, path, place));
    }
  }

  private static void addCommand(JsonNode literal, String path) {
    EXPECTED_COMMANDS.add(
        path + "@" + literal.at("/Pos/Offset") + " " + Scratch.text(literal, "/Value"));
  }

  /** shfmt counts bytes, and takes "builtin" for the command. */
  private static void collect(Outline outline, String path) {
    String text = outline.source().text();
    int[] bytes = new int[text.length() + 1];
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      bytes[i + 1] = bytes[i] + (c < 0x80 ? 1 : c < 0x800 || Character.isSurrogate(c) ? 2 : 3);
    }
    outline
        .definitions()
        .forEach(function -> FUNCTIONS.add(path + ":" + function.line() + " " + function.name()));
    outline.problems().forEach(problem -> FALSE_FAULTS.add(path + ":" + problem.range().line()));
    outline
        .root()
        .walk(
            node -> {
              if (node instanceof SimpleCommand command) {
                command.words().stream()
                    .filter(word -> word.target() == null)
                    .findFirst()
                    .filter(
                        word ->
                            word.parts().stream()
                                .allMatch(
                                    part ->
                                        part instanceof WordPart.Literal
                                            || (part instanceof WordPart.Quoted quoted
                                                && quoted.isEscape())))
                    .ifPresent(
                        word ->
                            COMMANDS.add(path + "@" + bytes[word.start()] + " " + word.written()));
              }
              return true;
            });
  }

  @Test
  void allFunctionsAgree() {
    System.out.println(EXPECTED_FUNCTIONS.size() + " functions");
    assertThat(EXPECTED_FUNCTIONS).hasSizeGreaterThan(800);
    assertThat(difference(FUNCTIONS, EXPECTED_FUNCTIONS)).isEmpty();
  }

  @Test
  void commandNamesAndOffsetsAgree() {
    List<String> differing = difference(COMMANDS, EXPECTED_COMMANDS);
    System.out.println(
        EXPECTED_COMMANDS.size()
            + " commands; these "
            + differing.size()
            + " differ: "
            + differing);
    assertThat(EXPECTED_COMMANDS).hasSizeGreaterThan(5000);
    assertThat(differing.size()).isLessThanOrEqualTo(EXPECTED_COMMANDS.size() / 500);
  }

  @Test
  void callsAndProgramsAgree() {
    Set<String> builtins =
        Set.copyOf(
            Programs.run(SCRIPTS, "bash", "-c", "compgen -b; zsh -fc 'print -l ${(k)builtins}'")
                .succeeded()
                .lines()
                .toList());
    Set<String> expected = new TreeSet<>(EXPECTED_NAMES);
    Set<String> found = new TreeSet<>(NAMES);
    for (Set<String> names : List.of(expected, found)) {
      names.removeIf(entry -> builtins.contains(entry.substring(entry.lastIndexOf(' ') + 1)));
    }
    found.removeIf(entry -> WRAPPED.contains(entry) && !expected.contains(entry));
    List<String> differing = difference(found, expected);
    System.out.println(
        expected.size() + " names; these " + differing.size() + " differ: " + differing);
    assertThat(expected).hasSizeGreaterThan(2000);
    assertThat(differing.size()).isLessThanOrEqualTo(expected.size() / 500);
  }

  @Test
  void nothingThatItParsesIsCalledUnterminated() {
    assertThat(FALSE_FAULTS).isEmpty();
  }

  private static List<String> difference(Set<String> found, Set<String> expected) {
    return Stream.concat(
            found.stream().filter(each -> !expected.contains(each)).map(each -> "+" + each),
            expected.stream().filter(each -> !found.contains(each)).map(each -> "-" + each))
        .toList();
  }
}
