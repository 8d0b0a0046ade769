package bashdoc.source;

import bashdoc.host.Host;
import bashdoc.model.PathNames;
import bashdoc.model.RefusedInput;
import bashdoc.model.SourceFile;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Expands the paths that a user gives into scripts: each once, and each folder in sorted order. */
public final class ScriptFinder {
  private final Host host;
  private final String base;
  private final List<Glob> includes;
  private final List<Glob> excludes;
  private final Consumer<String> skipped;
  private final List<Input> found = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();
  private final Deque<String> links = new ArrayDeque<>();

  /**
   * Prepares a search.
   *
   * @param base the folder that shown paths start from
   * @param skipped told about each folder that cannot be read
   */
  public ScriptFinder(
      Host host, String base, List<Glob> includes, List<Glob> excludes, Consumer<String> skipped) {
    this.host = host;
    this.base = base;
    this.includes = includes;
    this.excludes = excludes;
    this.skipped = skipped;
  }

  /** The scripts found so far. */
  public List<Input> found() {
    return found;
  }

  /** Whether the file at this real path is one of the scripts. */
  public boolean isInput(String realPath) {
    return seen.contains(realPath);
  }

  /** Adds a file, a folder or "-". */
  public void add(String given) {
    if (given.equals("-")) {
      if (seen.add(given)) {
        found.add(new Input(SourceFile.STANDARD_INPUT, "", true));
      }
      return;
    }
    String location = PathNames.resolve(host.workingFolder(), given);
    String absolute = PathNames.normalize(location);
    boolean showAsGiven = given.startsWith("/") && !PathNames.isInside(base, absolute);
    String path = showAsGiven ? absolute : PathNames.relative(base, absolute);
    try {
      Host.Kind kind = host.kind(location);
      // A pipe, as from <(command), has no real path.
      String real = kind == Host.Kind.OTHER ? location : host.realPath(location);
      if (kind == Host.Kind.FOLDER) {
        search(path, absolute, real);
      } else if (!matchesAny(excludes, absolute, absolute) && seen.add(real)) {
        found.add(new Input(path, location, true));
      }
    } catch (IOException e) {
      throw new RefusedInput(given + ": cannot read: " + e.getMessage());
    }
  }

  /** Links come last, so that a script is shown under its own name where it has one. */
  private void search(String path, String location, String real) throws IOException {
    int first = found.size();
    walk(path, location, real, "");
    while (!links.isEmpty()) {
      String link = links.remove();
      if (host.kind(PathNames.resolve(location, link)) != Host.Kind.MISSING) {
        String target = host.realPath(PathNames.resolve(location, link));
        if (!PathNames.isInside(target, real)) {
          visit(path, location, target, link);
        }
      }
    }
    List<Input> added = new ArrayList<>(found.subList(first, found.size()));
    added.sort(Comparator.comparing(Input::path));
    for (int i = 0; i < added.size(); i++) {
      found.set(first + i, added.get(i));
    }
  }

  private void walk(String rootPath, String root, String real, String folder) throws IOException {
    if (!seen.add(real)) {
      return;
    }
    List<String> names = host.list(real);
    Collections.sort(names);
    for (String name : names) {
      String inner = PathNames.resolve(folder, name);
      String entry = PathNames.resolve(real, name);
      if (host.isLink(entry)) {
        links.add(inner);
      } else {
        visit(rootPath, root, entry, inner);
      }
    }
  }

  private void visit(String rootPath, String root, String real, String inner) {
    String path = PathNames.resolve(rootPath, inner);
    String name = PathNames.fileName(inner);
    String location = PathNames.resolve(root, inner);
    if (matchesAny(excludes, location, inner)) {
      return;
    }
    Host.Kind kind = host.kind(real);
    if (kind == Host.Kind.FOLDER && !name.startsWith(".") && !name.equals("node_modules")) {
      try {
        walk(rootPath, root, real, inner);
      } catch (IOException e) {
        skipped.accept(path + ": cannot read: " + e.getMessage());
      }
    } else if (kind == Host.Kind.FILE
        && (matchesAny(includes, location, inner) || isScript(name, real))
        && seen.add(real)) {
      found.add(new Input(path, location, false));
    } else if (name.indexOf('\ufffd') >= 0 && ScriptSigns.hasScriptName(name)) {
      skipped.accept(path + ": its name is not valid UTF-8");
    }
  }

  private boolean isScript(String name, String real) {
    if (ScriptSigns.hasScriptName(name)) {
      return true;
    }
    try {
      return !ScriptSigns.isLeftover(name)
          && ScriptSigns.hasScriptHead(host.read(real, ScriptSigns.HEAD_BYTES));
    } catch (IOException e) {
      // Nothing says that this unreadable file is a script.
      return false;
    }
  }

  private static boolean matchesAny(List<Glob> globs, String location, String inner) {
    for (Glob glob : globs) {
      if (glob.matches(location, inner)) {
        return true;
      }
    }
    return false;
  }
}
