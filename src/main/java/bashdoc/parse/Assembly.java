package bashdoc.parse;

import bashdoc.analysis.Outline;
import bashdoc.model.Command;
import bashdoc.model.Dialect;
import bashdoc.model.PathNames;
import bashdoc.model.Script;
import bashdoc.model.SourceFile;
import bashdoc.parse.command.ArgcProgram;
import bashdoc.parse.command.CommandReading;
import bashdoc.parse.command.ProgramFiles;
import bashdoc.parse.command.RunfileDialect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Joins the files of an argc program or a Runfile that is built from parts. */
final class Assembly {
  private final ScriptParser parser;
  private final List<ScriptParser.Result> results;
  private final Map<String, Integer> byLocation = new HashMap<>();

  /** For each file, the others that go on after it because it has a parent that they need. */
  private final Map<Integer, List<String>> appended = new HashMap<>();

  private final BitSet parts = new BitSet();

  private Assembly(ScriptParser parser, List<ScriptParser.Result> results) {
    this.parser = parser;
    this.results = results;
  }

  /** Gives the first file of each such program all of its commands, and the parts none. */
  static void join(ScriptParser parser, List<ScriptParser.Result> results) {
    Assembly assembly = new Assembly(parser, results);
    if (results.stream().anyMatch(each -> !each.includes().isEmpty() || lacksParent(each))) {
      assembly.findIncluded();
      assembly.findParents();
      assembly.readPrograms();
    }
  }

  private String locationOf(int file) {
    return PathNames.normalize(results.get(file).script().source().location());
  }

  private void findIncluded() {
    for (int i = 0; i < results.size(); i++) {
      byLocation.put(locationOf(i), i);
    }
    for (int i = 0; i < results.size(); i++) {
      // Of files that include each other, the first is the program.
      if (!parts.get(i)) {
        markPartsOf(i, i);
      }
    }
  }

  private void markPartsOf(int file, int program) {
    for (ProgramFiles.Include include : results.get(file).includes()) {
      Integer part = byLocation.get(include.location());
      if (part != null && part != program && !parts.get(part)) {
        parts.set(part);
        // A part is read in its program's dialect, whatever its name and its few tags suggest.
        Dialect dialect = results.get(file).script().dialect();
        Script script = results.get(part).script();
        if (dialect == Dialect.RUNFILE ? script.dialect() != dialect : isArgcFragment(script)) {
          results.set(part, parser.inDialect(dialect).parse(script.source()));
        }
        markPartsOf(part, program);
      }
    }
  }

  private static boolean isArgcFragment(Script script) {
    return script.dialect() == Dialect.SHDOC && !script.source().text().contains("@description");
  }

  private static boolean lacksParent(ScriptParser.Result result) {
    return result.command() != null
        && result.script().dialect() == Dialect.ARGC
        && !missingPath(result.command()).isEmpty();
  }

  /** The names down to the first group that no tag declares, or none. */
  private static List<String> missingPath(Command command) {
    for (Command child : command.subcommands()) {
      List<String> below = child.line() == 0 ? List.of() : missingPath(child);
      if (child.line() == 0 || !below.isEmpty()) {
        List<String> path = new ArrayList<>(List.of(child.name()));
        path.addAll(below);
        return path;
      }
    }
    return List.of();
  }

  private void findParents() {
    int[] programOf = new int[results.size()];
    Arrays.setAll(programOf, file -> file);
    for (int file = 0; file < results.size(); file++) {
      int owner = parts.get(file) || !lacksParent(results.get(file)) ? -1 : ownerOfParent(file);
      int first = owner < 0 ? -1 : programOf[owner];
      int second = programOf[file];
      if (first >= 0 && first != second && !(runsItself(first) && runsItself(second))) {
        int program = runsItself(second) ? second : first;
        Arrays.setAll(
            programOf,
            each ->
                programOf[each] == first || programOf[each] == second ? program : programOf[each]);
      }
    }
    for (int file = 0; file < results.size(); file++) {
      if (programOf[file] != file) {
        appended
            .computeIfAbsent(programOf[file], unused -> new ArrayList<>())
            .add(locationOf(file));
        parts.set(file);
      }
    }
  }

  private boolean runsItself(int file) {
    return results.get(file).runsItself();
  }

  /** The nearest file that declares the parent which this one lacks, or -1. */
  private int ownerOfParent(int file) {
    List<String> path = missingPath(Objects.requireNonNull(results.get(file).command()));
    int nearest = -1;
    int longest = -1;
    for (int other = 0; other < results.size(); other++) {
      Command command = results.get(other).command();
      int shared = PathNames.sharedFolder(locationOf(file), locationOf(other)).length();
      if (command != null
          && command.dialect() == Dialect.ARGC
          && declares(command, path)
          && shared > longest) {
        nearest = other;
        longest = shared;
      }
    }
    return nearest < 0 ? -1 : includerOf(nearest);
  }

  private int includerOf(int file) {
    for (int other = 0; parts.get(file) && other < results.size(); other++) {
      for (ProgramFiles.Include include : results.get(other).includes()) {
        if (!parts.get(other) && include.location().equals(locationOf(file))) {
          return other;
        }
      }
    }
    return parts.get(file) ? -1 : file;
  }

  private static boolean declares(Command command, List<String> path) {
    if (path.isEmpty()) {
      return command.line() > 0;
    }
    return command.subcommands().stream()
        .anyMatch(
            child ->
                child.name().equals(path.get(0)) && declares(child, path.subList(1, path.size())));
  }

  private void readPrograms() {
    for (int file = 0; file < results.size(); file++) {
      ScriptParser.Result result = results.get(file);
      if (!parts.get(file) && (appended.containsKey(file) || !result.includes().isEmpty())) {
        SourceFile source = result.script().source();
        Dialect dialect = result.script().dialect();
        ProgramFiles files = new ProgramFiles(source, location -> outlineAt(location, dialect));
        Outline outline = parser.outlineOf(source, dialect == Dialect.RUNFILE);
        CommandReading reading =
            dialect == Dialect.RUNFILE
                ? RunfileDialect.read(outline, files)
                : ArgcProgram.read(
                    outline, appended.getOrDefault(file, List.of()), files, parser.argcParams());
        results.set(
            file,
            result.withCommand(
                Objects.requireNonNull(reading.command).build(), files.diagnostics()));
      }
    }
    parts.stream()
        .forEach(file -> results.set(file, results.get(file).withCommand(null, List.of())));
  }

  private @Nullable Outline outlineAt(String location, Dialect dialect) {
    Integer file = byLocation.get(location);
    return file == null
        ? null
        : parser.outlineOf(results.get(file).script().source(), dialect == Dialect.RUNFILE);
  }
}
