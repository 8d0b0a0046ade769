package bashdoc.index;

import bashdoc.model.CodeFacts;
import bashdoc.model.PathNames;
import bashdoc.model.Script;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Finds the scripts of a run that a path in one of them means. */
final class ScriptLocations {
  private final NavigableMap<String, Script> byLocation = new TreeMap<>();
  private final Map<String, List<Script>> byFileName = new HashMap<>();
  private final Map<String, List<Script>> byPattern = new HashMap<>();

  ScriptLocations(List<Script> scripts) {
    for (Script script : scripts) {
      byLocation.put(locationOf(script), script);
      byFileName
          .computeIfAbsent(PathNames.fileName(locationOf(script)), unused -> new ArrayList<>(1))
          .add(script);
    }
  }

  private static String locationOf(Script script) {
    return PathNames.normalize(script.source().location());
  }

  /**
   * A path that the code does not settle is tried in the folders that the author names. After that,
   * one with an unknown start means the only script that ends so.
   */
  List<Script> find(String path, Script from, List<String> folders) {
    boolean isEnd = path.startsWith(CodeFacts.ANY_FOLDER);
    String known = isEnd ? path.substring(CodeFacts.ANY_FOLDER.length()) : path;
    List<Script> found = known.startsWith("/") ? upwards(known, from) : List.of();
    for (int i = 0; i < folders.size() && found.isEmpty(); i++) {
      found = upwards(folders.get(i) + "/" + known, from);
    }
    return !found.isEmpty() ? found : isEnd ? onlyOneEndingIn(known, from) : upwards(known, from);
  }

  private List<Script> onlyOneEndingIn(String end, Script from) {
    List<Script> all =
        byPattern.computeIfAbsent(
            CodeFacts.ANY_FOLDER + end,
            unused -> {
              List<Script> named =
                  new ArrayList<>(byFileName.getOrDefault(PathNames.fileName(end), List.of()));
              named.removeIf(script -> !locationOf(script).endsWith("/" + end));
              return named;
            });
    return all.size() == 1 && !all.get(0).path().equals(from.path()) ? all : List.of();
  }

  /** A relative path starts from wherever the script is run: its own folder, or else one above. */
  private List<Script> upwards(String path, Script from) {
    List<Script> found = new ArrayList<>(1);
    String folder = PathNames.parent(locationOf(from));
    int levels = path.startsWith("/") ? 0 : Text.count(from.path(), '/');
    for (int level = 0;
        level <= levels && found.isEmpty();
        level++, folder = PathNames.parent(folder)) {
      String location = PathNames.normalize(PathNames.resolve(folder, path));
      if (path.contains("*")) {
        found.addAll(byPattern.computeIfAbsent(location, this::matching));
      } else if (byLocation.containsKey(location)) {
        found.add(byLocation.get(location));
      }
      found.removeIf(script -> script.path().equals(from.path()));
    }
    return found;
  }

  private List<Script> matching(String pattern) {
    String start = Text.before(pattern, "*");
    List<Script> found = new ArrayList<>();
    for (Map.Entry<String, Script> each : byLocation.tailMap(start, true).entrySet()) {
      if (!each.getKey().startsWith(start)) {
        break;
      }
      if (matches(pattern, each.getKey())) {
        found.add(each.getValue());
      }
    }
    return found;
  }

  /** Each name of the pattern may have one star. */
  private static boolean matches(String pattern, String location) {
    if (Text.count(pattern, '/') != Text.count(location, '/')) {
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
}
