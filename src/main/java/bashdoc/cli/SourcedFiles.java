package bashdoc.cli;

import bashdoc.host.Host;
import bashdoc.model.CodeFacts;
import bashdoc.model.PathNames;
import bashdoc.model.Script;
import bashdoc.model.Use;
import bashdoc.source.NamePatterns;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds on the disk what a script outside any project sources, so that an editor knows its names.
 */
record SourcedFiles(Host host) {
  /** The real paths. */
  Set<String> of(Script script) {
    Set<String> files = new LinkedHashSet<>();
    for (Use source : script.allSources()) {
      String path = source.name().replace(CodeFacts.ANY_FOLDER, "");
      List<String> starts = new ArrayList<>(script.sourcePaths());
      starts.add(".");
      List<String> found = List.of();
      for (int i = 0; i < starts.size() && found.isEmpty(); i++) {
        found =
            upwards(
                PathNames.resolve(starts.get(i), path),
                PathNames.parent(script.source().location()));
      }
      files.addAll(found);
    }
    return files;
  }

  private List<String> upwards(String path, String folder) {
    List<String> found = at(PathNames.normalize(PathNames.resolve(folder, path)));
    return found.isEmpty() && folder.length() > 1 && !path.startsWith("/")
        ? upwards(path, PathNames.parent(folder))
        : found;
  }

  /** The file's name may have stars. */
  private List<String> at(String location) {
    String folder = PathNames.parent(location);
    String name = PathNames.fileName(location);
    NamePatterns pattern = new NamePatterns(List.of(name));
    List<String> found = new ArrayList<>();
    try {
      for (String each : name.contains("*") ? host.list(folder) : List.of(name)) {
        String file = PathNames.resolve(folder, each);
        if ((each.equals(name) || pattern.matches(each)) && host.kind(file) == Host.Kind.FILE) {
          found.add(host.realPath(file));
        }
      }
    } catch (IOException e) {
      // The shell would not find it either.
      return List.of();
    }
    Collections.sort(found);
    return found;
  }
}
