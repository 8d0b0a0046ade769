package bashdoc.index;

import bashdoc.model.PathNames;
import bashdoc.model.Script;
import bashdoc.model.Text;
import bashdoc.model.Use;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Which scripts of a run source which. */
final class SourceGraph {
  private final Map<String, List<Script>> resolved = new HashMap<>();
  private final Map<String, Script> byLocation = new TreeMap<>();
  private final Map<String, List<Script>> sourced = new HashMap<>();
  private final Map<String, List<Script>> sourcing = new HashMap<>();
  private final Map<String, Set<String>> below = new HashMap<>();
  private final Map<String, Set<String>> families = new HashMap<>();

  SourceGraph(List<Script> scripts) {
    scripts.forEach(
        script -> byLocation.put(PathNames.normalize(script.source().location()), script));
    for (Script script : scripts) {
      Map<String, Script> all = new LinkedHashMap<>();
      List<Use> uses = new ArrayList<>(script.facts().sources());
      script.functions().forEach(function -> uses.addAll(function.facts().sources()));
      uses.sort(Comparator.comparingInt(use -> use.range().line()));
      uses.forEach(use -> resolve(use.name(), script).forEach(each -> all.put(each.path(), each)));
      sourced.put(script.path(), new ArrayList<>(all.values()));
      all.keySet()
          .forEach(path -> sourcing.computeIfAbsent(path, unused -> new ArrayList<>()).add(script));
    }
  }

  /** A relative path starts from wherever the script is run: its own folder, or else one above. */
  List<Script> resolve(String path, Script from) {
    return resolved.computeIfAbsent(from.path() + "\n" + path, unused -> search(path, from));
  }

  private List<Script> search(String path, Script from) {
    List<Script> found = new ArrayList<>(1);
    String folder = PathNames.parent(PathNames.normalize(from.source().location()));
    int levels =
        path.startsWith("/") || from.path().startsWith("/") ? 0 : Text.count(from.path(), '/');
    for (int level = 0;
        level <= levels && found.isEmpty();
        level++, folder = PathNames.parent(folder)) {
      String location = PathNames.normalize(PathNames.resolve(folder, path));
      if (path.contains("*")) {
        byLocation.forEach(
            (each, script) -> found.addAll(matches(location, each) ? List.of(script) : List.of()));
      } else if (byLocation.containsKey(location)) {
        found.add(byLocation.get(location));
      }
      found.removeIf(script -> script.path().equals(from.path()));
    }
    return found;
  }

  /** Each name of the pattern may have one star. */
  private static boolean matches(String pattern, String location) {
    if (!location.startsWith(Text.before(pattern, "*"))
        || Text.count(pattern, '/') != Text.count(location, '/')) {
      return false;
    }
    List<String> patterns = Text.split(pattern, '/');
    List<String> names = Text.split(location, '/');
    for (int i = 0; i < names.size(); i++) {
      String start = Text.before(patterns.get(i), "*");
      String end = Text.from(patterns.get(i), start.length() + 1);
      boolean fits =
          start.equals(patterns.get(i))
              ? names.get(i).equals(start)
              : names.get(i).startsWith(start)
                  && names.get(i).substring(start.length()).endsWith(end);
      if (!fits) {
        return false;
      }
    }
    return true;
  }

  /** In the order of the lines that source them, its functions' too. */
  List<Script> sourcedBy(String path) {
    return sourced.getOrDefault(path, List.of());
  }

  List<Script> sourcing(String path) {
    return sourcing.getOrDefault(path, List.of());
  }

  /**
   * The paths of a script and of all that it sources in the end, in the order in which they load.
   */
  Set<String> below(String path) {
    return below.computeIfAbsent(path, unused -> reached(List.of(path), sourced));
  }

  /** The paths of the scripts that are loaded together with one, by any script that sources it. */
  Set<String> family(String path) {
    return families.computeIfAbsent(
        path, unused -> reached(new ArrayList<>(reached(List.of(path), sourcing)), sourced));
  }

  private static Set<String> reached(List<String> starts, Map<String, List<Script>> edges) {
    Set<String> seen = new LinkedHashSet<>();
    List<String> pending = new ArrayList<>(starts);
    while (!pending.isEmpty()) {
      String next = pending.remove(pending.size() - 1);
      List<Script> targets = seen.add(next) ? edges.getOrDefault(next, List.of()) : List.of();
      for (int i = targets.size() - 1; i >= 0; i--) {
        pending.add(targets.get(i).path());
      }
    }
    return seen;
  }
}
