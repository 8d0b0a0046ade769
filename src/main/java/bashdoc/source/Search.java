package bashdoc.source;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What was found at some paths.
 *
 * @param scripts each once, in the order of the paths, and sorted within a folder
 * @param refused why a given path cannot be read
 * @param skipped why something inside a folder cannot be read
 * @param metExcluded whether a pattern left something out
 * @param metIgnored whether something was left out because git ignores it
 */
public record Search(
    List<Input> scripts,
    List<String> refused,
    List<String> skipped,
    boolean metExcluded,
    boolean metIgnored) {
  public Set<String> realPaths() {
    Set<String> paths = new HashSet<>();
    for (Input script : scripts) {
      paths.add(script.realPath());
    }
    return paths;
  }
}
