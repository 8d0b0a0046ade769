package bashdoc.index;

import bashdoc.model.PathNames;
import bashdoc.model.Project;
import bashdoc.model.Script;
import bashdoc.model.ShellFunction;
import bashdoc.model.ShellNames;
import bashdoc.model.Text;
import bashdoc.model.Use;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Who calls and sources whom, over all scripts of a project whose facts are gathered. */
public final class CallGraph {
  private final SourceGraph files;
  private final Map<String, List<Unit>> byPath = new LinkedHashMap<>();
  private final Map<String, Unit> byPlace = new HashMap<>();
  private final Map<String, List<Unit>> byName = new HashMap<>();
  private final Set<String> standalone = new HashSet<>();
  private final Map<String, Map<String, List<Unit>>> byNameAndPath = new HashMap<>();
  private final Map<String, Integer> namespaces = new HashMap<>();
  private final Set<String> aliases = new HashSet<>();

  public CallGraph(Project project) {
    files = new SourceGraph(project.scripts());
    project.scripts().forEach(this::addUnits);
    byName.keySet().forEach(name -> namespaces.merge(namespaceOf(name), 1, Integer::sum));
    namespaces.remove("");
    for (List<Unit> units : byPath.values()) {
      Map<String, List<Unit>> meant = new HashMap<>();
      units.forEach(unit -> link(unit, meant));
    }
    byNameAndPath.clear();
  }

  private void addUnits(Script script) {
    String shell = ShellNames.shellOf(script.source());
    List<Unit> units = new ArrayList<>(List.of(new Unit(script, null, shell)));
    for (ShellFunction function : script.functions()) {
      units.add(new Unit(script, function, shell));
      byName.computeIfAbsent(function.name(), unused -> new ArrayList<>(1)).add(Text.last(units));
      byPlace.put(placeOf(script.path(), function), Text.last(units));
    }
    units.forEach(unit -> aliases.addAll(unit.facts().aliases()));
    byPath.put(script.path(), units);
    if (files.sourcing(script.path()).isEmpty() && script.looksLikeProgram()) {
      standalone.add(script.path());
    }
  }

  private static String placeOf(String path, ShellFunction function) {
    return path
        + ":"
        + function.line()
        + ":"
        + function.nameRange().column()
        + " "
        + function.name();
  }

  private void link(Unit unit, Map<String, List<Unit>> meant) {
    for (Use call : unit.facts().calls()) {
      String name = call.name();
      List<Unit> visible =
          byName.containsKey(name)
              ? meant.computeIfAbsent(name, unused -> visible(name, unit))
              : List.of();
      if (!visible.isEmpty() && !unit.calls.containsKey(name)) {
        // Where nothing tells which of several files is loaded, none is guessed.
        boolean settled =
            visible.stream()
                .allMatch(each -> each.script.path().equals(visible.get(0).script.path()));
        unit.calls.put(name, settled ? visible : List.of());
        visible.forEach(callee -> callee.callers.addAll(settled ? List.of(unit) : List.of()));
      } else if (visible.isEmpty() && !unit.isBuiltin(name)) {
        unit.programs.add(name);
      }
    }
    for (Use launch : unit.facts().launches()) {
      if (!unit.isBuiltin(launch.name())) {
        unit.programs.add(launch.name());
      }
    }
    for (Use source : unit.facts().sources()) {
      files.resolve(source.name(), unit.script).forEach(script -> unit.sources.add(script.path()));
    }
  }

  /**
   * The definitions in the file itself, else in what it sources, else in what is loaded with it.
   */
  private List<Unit> visible(String name, Unit caller) {
    String path = caller.script.path();
    Map<String, List<Unit>> defining = byNameAndPath.computeIfAbsent(name, this::definitionsByPath);
    List<Unit> found = defining.get(path);
    if (found == null && defining.size() == 1) {
      found = files.below(path).containsAll(defining.keySet()) ? byName.get(name) : null;
    } else if (found == null) {
      for (String sourced : files.below(path)) {
        // The last to be loaded wins.
        found = defining.getOrDefault(sourced, found);
      }
    }
    if (found != null) {
      return found;
    }
    List<Unit> candidates = new ArrayList<>(byName.getOrDefault(name, List.of()));
    Set<String> family = files.family(path);
    if (candidates.stream().anyMatch(unit -> family.contains(unit.script.path()))) {
      candidates.removeIf(unit -> !family.contains(unit.script.path()));
      return candidates;
    }
    candidates.removeIf(unit -> !mayBeLoadedUnseen(unit, caller));
    return nearest(candidates, path);
  }

  private Map<String, List<Unit>> definitionsByPath(String name) {
    Map<String, List<Unit>> defining = new HashMap<>(2);
    for (Unit unit : byName.getOrDefault(name, List.of())) {
      defining.computeIfAbsent(unit.script.path(), unused -> new ArrayList<>(1)).add(unit);
    }
    return defining;
  }

  /**
   * A build, a loader or the user may join files. They never join two programs, or undo a wrapper.
   */
  private boolean mayBeLoadedUnseen(Unit defined, Unit caller) {
    boolean wrapsProgram =
        defined.facts().launches().stream().anyMatch(use -> use.name().equals(defined.name()));
    return !caller.isBuiltin(defined.name())
        && !wrapsProgram
        && defined.function != null
        && !(defined.function.nested()
            && Text.isName(defined.name(), "")
            && !defined.name().contains("_"))
        && !(isStandalone(defined.script) && isStandalone(caller.script));
  }

  private static List<Unit> nearest(List<Unit> candidates, String path) {
    if (candidates.size() < 2) {
      return candidates;
    }
    String folder = PathNames.parent(path);
    ToIntFunction<Unit> nearness =
        unit -> PathNames.sharedFolder(folder, unit.script.path()).length();
    int best = 0;
    for (Unit unit : candidates) {
      best = Math.max(best, nearness.applyAsInt(unit));
    }
    int wanted = best;
    candidates.removeIf(unit -> nearness.applyAsInt(unit) < wanted);
    return candidates;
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
    // Another file may well give a program an alias of its own name, such as "git".
    return aliases.contains(name)
        && (Text.hasAny(name, "-_")
            || unitsOf(script.path()).get(0).facts().aliases().contains(name));
  }

  /** The top level of a script and then its functions, or none if the project lacks it. */
  public List<Unit> unitsOf(String path) {
    return byPath.getOrDefault(path, List.of());
  }

  public Unit unitOf(Script script, ShellFunction function) {
    return Objects.requireNonNull(byPlace.get(placeOf(script.path(), function)));
  }

  /** The function that is defined on a line, or null. */
  public @Nullable Unit unitAt(String path, int line) {
    for (Unit unit : unitsOf(path)) {
      if (unit.function != null && unit.function.line() == line) {
        return unit;
      }
    }
    return null;
  }

  public List<Script> scripts() {
    List<Script> scripts = new ArrayList<>();
    byPath.values().forEach(units -> scripts.add(units.get(0).script));
    return scripts;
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

  /** The paths of a script and of all that it sources in the end. */
  public Set<String> loadedBy(String path) {
    return files.below(path);
  }

  Set<String> loadedWith(String path) {
    return files.family(path);
  }
}
