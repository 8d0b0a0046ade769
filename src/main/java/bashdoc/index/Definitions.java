package bashdoc.index;

import bashdoc.model.Script;
import bashdoc.model.Sorted;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Definitions by name. Which of several is meant does not depend on the order of the inputs. */
final class Definitions<T> {
  private final Map<String, List<Entry<T>>> byName = new HashMap<>();

  /** Most names are never looked up, so each list is sorted only when it is needed. */
  private final Set<String> sorted = new HashSet<>();

  private record Entry<T>(Script script, int line, T item) {
    int compareTo(String path, int otherLine) {
      int byPath = script.path().compareTo(path);
      return byPath != 0 ? byPath : Integer.compare(line, otherLine);
    }
  }

  void add(String name, Script script, int line, T item) {
    byName.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(new Entry<>(script, line, item));
  }

  Set<String> names() {
    return byName.keySet();
  }

  /** The closest in the same file, else the first in the closest folder. */
  @Nullable Located<T> nearest(String name, String path, int line) {
    List<Entry<T>> entries = byName.get(name);
    if (entries == null) {
      return null;
    }
    if (entries.size() > 1 && sorted.add(name)) {
      entries.sort((first, second) -> first.compareTo(second.script.path(), second.line));
    }
    Entry<T> found = nearest(entries, path, line);
    return new Located<>(found.script, found.item);
  }

  private Entry<T> nearest(List<Entry<T>> entries, String path, int line) {
    int next = firstFrom(entries, path, line);
    Entry<T> above =
        next > 0 && entries.get(next - 1).script.path().equals(path) ? entries.get(next - 1) : null;
    Entry<T> below =
        next < entries.size() && entries.get(next).script.path().equals(path)
            ? entries.get(next)
            : null;
    if (above != null && (below == null || line - above.line <= below.line - line)) {
      return above;
    }
    if (below != null) {
      return below;
    }
    for (int slash = path.lastIndexOf('/'); slash > 0; slash = path.lastIndexOf('/', slash - 1)) {
      String folder = path.substring(0, slash + 1);
      int first = firstFrom(entries, folder, 0);
      if (first < entries.size() && entries.get(first).script.path().startsWith(folder)) {
        return entries.get(first);
      }
    }
    return entries.get(0);
  }

  /** The index of the first entry at or after a place. */
  private int firstFrom(List<Entry<T>> entries, String path, int line) {
    return Sorted.countWhile(entries, entry -> entry.compareTo(path, line) < 0);
  }
}
