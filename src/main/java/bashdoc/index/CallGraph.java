package bashdoc.index;

import bashdoc.model.CodeFacts;
import bashdoc.model.Project;
import bashdoc.model.Script;
import bashdoc.model.ShellFunction;
import bashdoc.model.ShellNames;
import bashdoc.model.Sorted;
import bashdoc.model.Text;
import bashdoc.model.Use;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Who calls and sources whom, over all scripts of a project whose facts are gathered. */
public final class CallGraph {
  final SourceGraph files;

  /** All of them, by their numbers. */
  final List<Unit> units = new ArrayList<>();

  private final List<Script> scripts;
  private final Callees callees;
  private final Map<String, List<Unit>> byPath = new HashMap<>();

  private final Set<String> standalone = new HashSet<>();
  private final Map<String, Integer> namespaces = new HashMap<>();
  private final Set<String> aliases = new HashSet<>();

  public CallGraph(Project project) {
    scripts = project.scripts();
    files = new SourceGraph(scripts);
    callees = new Callees(files, this::isStandalone);
    Set<String> names = new HashSet<>();
    scripts.forEach(script -> script.functions().forEach(function -> names.add(function.name())));
    scripts.forEach(script -> addUnits(script, names));
    names.forEach(name -> namespaces.merge(namespaceOf(name), 1, Integer::sum));
    namespaces.remove("");
    for (Script script : scripts) {
      Map<String, List<Unit>> meant = new HashMap<>();
      for (Unit unit : unitsOf(script.path())) {
        linkCalls(unit, name -> meant.computeIfAbsent(name, unused -> callees.of(name, unit, 2)));
        linkFiles(unit);
      }
    }
  }

  private void addUnits(Script script, Set<String> names) {
    String shell = ShellNames.shellOf(script.source());
    List<Unit> own = new ArrayList<>(List.of(new Unit(units.size(), script, null, shell, names)));
    for (ShellFunction function : script.functions()) {
      own.add(new Unit(units.size() + own.size(), script, function, shell, names));
      callees.add(Text.last(own));
    }
    own.forEach(unit -> aliases.addAll(unit.facts().aliases()));
    units.addAll(own);
    byPath.put(script.path(), own);
    if (files.sourcing(script.path()).isEmpty() && script.looksLikeProgram()) {
      standalone.add(script.path());
    }
  }

  private static void linkCalls(Unit unit, Function<String, List<Unit>> definitions) {
    for (Use call : unit.facts().calls()) {
      String name = call.name();
      List<Unit> visible = definitions.apply(name);
      if (!visible.isEmpty() && !unit.calls.containsKey(name)) {
        // Where nothing tells which of several files is loaded, none is guessed.
        boolean settled = visible.get(0).script.path().equals(Text.last(visible).script.path());
        unit.calls.put(name, settled ? visible : List.of());
        if (settled) {
          visible.forEach(callee -> callee.callers.add(unit));
        }
      } else if (visible.isEmpty() && !unit.isBuiltin(name)) {
        unit.programs.add(name);
      }
    }
    for (Use launch : unit.facts().launches()) {
      if (!unit.isBuiltin(launch.name())) {
        unit.programs.add(launch.name());
      }
    }
  }

  private void linkFiles(Unit unit) {
    for (Use source : unit.facts().sources()) {
      files.resolve(source.name(), unit.script).forEach(script -> unit.sources.add(script.path()));
    }
    for (Use run : unit.facts().runs()) {
      for (Script script : runBy(run, unit)) {
        if (unit.runs.add(script.path())) {
          unitsOf(script.path()).get(0).callers.add(unit);
        }
        unit.noteScriptAt(run.range());
      }
    }
  }

  /** The scripts that a command of a unit starts. A function's name may look like a path. */
  public List<Script> runBy(Use run, Unit unit) {
    String name = run.name().replace(CodeFacts.ANY_FOLDER, "");
    return unit.calls.containsKey(name) ? List.of() : files.resolveProgram(run.name(), unit.script);
  }

  /** Every definition that a call in a script may mean. */
  public List<Unit> definitionsOf(String name, Script script) {
    List<Unit> own = unitsOf(script.path());
    return own.isEmpty() ? List.of() : callees.of(name, own.get(0), Integer.MAX_VALUE);
  }

  /** Whether a script is a program that no other one sources. */
  boolean isStandalone(Script script) {
    return standalone.contains(script.path());
  }

  /** No program has such a name, so it is a function from outside the run. */
  public boolean isFunctionName(String name) {
    return name.contains("::")
        || name.startsWith("_")
        || namespaces.getOrDefault(namespaceOf(name), 0) > 1;
  }

  /** The "log_" of log_warn, or "" for a name with no such part. */
  private static String namespaceOf(String name) {
    int end = Text.find(name, 1, "_:.");
    return end + 1 < name.length() && !name.endsWith("sh") && !name.contains("/")
        ? name.substring(0, end + 1)
        : "";
  }

  /** Whether a name stands for something that the run defines, and not for a program. */
  public boolean isAlias(String name, Script script) {
    return isAliasEverywhere(name)
        || unitsOf(script.path()).get(0).facts().aliases().contains(name);
  }

  /** Another file may well give a program an alias of its own name, such as "git". */
  boolean isAliasEverywhere(String name) {
    return aliases.contains(name) && Text.hasAny(name, "-_");
  }

  /** The top level of a script and then its functions, or none if the project lacks it. */
  public List<Unit> unitsOf(String path) {
    return byPath.getOrDefault(path, List.of());
  }

  public Unit unitOf(Script script, ShellFunction function) {
    List<Unit> own = unitsOf(script.path());
    int at = firstFrom(own, function.line());
    while (!Objects.requireNonNull(own.get(at).function).nameRange().equals(function.nameRange())) {
      at++;
    }
    return own.get(at);
  }

  /** The function that is defined on a line, or null. */
  public @Nullable Unit unitAt(String path, int line) {
    List<Unit> own = unitsOf(path);
    int at = firstFrom(own, line);
    return at < own.size() && own.get(at).line() == line ? own.get(at) : null;
  }

  /** The index of a script's first function that starts on or below a line. */
  private static int firstFrom(List<Unit> own, int line) {
    return Sorted.countWhile(own, unit -> unit.function == null || unit.line() < line);
  }

  public List<Script> scripts() {
    return new ArrayList<>(scripts);
  }

  /** What a script sources, at its top level or in a function. */
  public List<Script> sourcedBy(String path) {
    return files.sourcedBy(path);
  }

  /** The scripts that a source command in a script reads. */
  public List<Script> sourcedBy(Use source, Script script) {
    return files.resolve(source.name(), script);
  }

  public List<Script> sourcing(String path) {
    return files.sourcing(path);
  }

  /**
   * The paths of a script and of all that it sources in the end, in the order in which they load.
   */
  public List<String> loadedBy(String path) {
    List<String> paths = new ArrayList<>();
    for (int number : byPath.containsKey(path) ? files.loadOrder(path) : new int[0]) {
      paths.add(scripts.get(number).path());
    }
    return paths;
  }

  boolean loads(String path, String other) {
    return files.below(path).get(files.numberOf(other));
  }
}
