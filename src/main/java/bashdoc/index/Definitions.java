package bashdoc.index;

import bashdoc.model.Script;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Definitions by name. Which of several is meant does not depend on the order of the inputs. */
final class Definitions<T> {
  private final Map<String, TreeMap<String, TreeMap<Integer, Located<T>>>> byName = new HashMap<>();

  void add(String name, Script script, int line, T item) {
    byName
        .computeIfAbsent(name, unused -> new TreeMap<>())
        .computeIfAbsent(script.path(), unused -> new TreeMap<>())
        .putIfAbsent(line, new Located<>(script, item));
  }

  Set<String> names() {
    return byName.keySet();
  }

  /** The closest in the same file, else the first in the closest folder. */
  @Nullable Located<T> nearest(String name, String path, int line) {
    TreeMap<String, TreeMap<Integer, Located<T>>> files = byName.get(name);
    if (files == null) {
      return null;
    }
    TreeMap<Integer, Located<T>> own = files.get(path);
    if (own != null) {
      Map.Entry<Integer, Located<T>> above = own.floorEntry(line);
      Map.Entry<Integer, Located<T>> below = own.ceilingEntry(line);
      if (above == null || below == null) {
        return (above == null ? own.firstEntry() : above).getValue();
      }
      return (line - above.getKey() <= below.getKey() - line ? above : below).getValue();
    }
    for (int slash = path.lastIndexOf('/'); slash > 0; slash = path.lastIndexOf('/', slash - 1)) {
      String folder = path.substring(0, slash + 1);
      Map.Entry<String, TreeMap<Integer, Located<T>>> first = files.ceilingEntry(folder);
      if (first != null && first.getKey().startsWith(folder)) {
        return first.getValue().firstEntry().getValue();
      }
    }
    return files.firstEntry().getValue().firstEntry().getValue();
  }
}
