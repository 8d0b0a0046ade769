package bashdoc.source;

import bashdoc.host.Host;
import bashdoc.host.Utf8;
import bashdoc.model.PathNames;
import bashdoc.model.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Asks git which files it ignores and which it does not track. Git knows its index, nested ignore
 * files and the user's own. All paths here are real paths.
 */
public final class Git {
  /** Hooks also set GIT_DIR and its kin, which would mislead git about any other folder. */
  private static final List<String> PASSED_ON =
      List.of(
          "HOME",
          "XDG_CONFIG_HOME",
          "GIT_CONFIG_GLOBAL",
          "GIT_CONFIG_SYSTEM",
          "GIT_CONFIG_NOSYSTEM");

  private final Host host;
  private final Set<String> asked = new HashSet<>();
  private final Set<String> ignored = new HashSet<>();
  private final Map<String, String> roots = new HashMap<>();
  private final Map<String, Set<String>> tracked = new HashMap<>();
  private @Nullable String failure;

  public Git(Host host) {
    this.host = host;
  }

  public static boolean isRoot(Host host, String folder) {
    return host.kind(PathNames.resolve(folder, ".git")) != Host.Kind.MISSING;
  }

  /** The top of the work tree that holds a folder, or "". */
  public String rootOf(String folder) {
    for (String each = folder; ; each = PathNames.parent(each)) {
      if (isRoot(host, each)) {
        return each;
      }
      if (each.length() <= 1) {
        return "";
      }
    }
  }

  /** Why git gave no answer about a work tree, or null if it always did. */
  public @Nullable String failure() {
    return failure;
  }

  /** Learns what is ignored below a folder. If that folder is itself ignored, nothing in it is. */
  void survey(String folder) {
    if (!asked.add(folder) || rootOf(folder).isEmpty()) {
      return;
    }
    try {
      byte[] listed =
          run(
              folder,
              List.of(
                  "ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"));
      if (listed != null) {
        ignored.addAll(paths(folder, Utf8.decode(listed)));
        ignored.remove(folder);
      } else if (run(folder, List.of("check-ignore", "-q", ".")) == null) {
        // Some versions of ls-files fail inside an ignored folder, which is no fault.
        failure = "'git ls-files' fails here";
      }
    } catch (IOException e) {
      failure = String.valueOf(e.getMessage());
    }
  }

  /** Whether a file or folder is the top of something ignored, below a surveyed folder. */
  boolean ignores(String path) {
    return ignored.contains(path);
  }

  /** Whether a file lies in a work tree, and git does not track it. */
  public boolean isUntracked(String path) {
    String root = roots.computeIfAbsent(PathNames.parent(path), this::rootOf);
    Set<String> files = root.isEmpty() ? Set.of() : tracked.computeIfAbsent(root, this::trackedIn);
    return !files.isEmpty() && !files.contains(path);
  }

  /** Empty if git gives no answer. */
  private Set<String> trackedIn(String root) {
    try {
      byte[] listed = run(root, List.of("ls-files", "-z"));
      // The root keeps the set from being empty in a new repository.
      return listed == null ? Set.of() : paths(root, "./\0" + Utf8.decode(listed));
    } catch (IOException e) {
      return Set.of();
    }
  }

  private static Set<String> paths(String folder, String listed) {
    Set<String> paths = new HashSet<>();
    for (String name : Text.tokens(listed, "\0")) {
      paths.add(PathNames.normalize(PathNames.resolve(folder, name)));
    }
    return paths;
  }

  /**
   * A repository's settings can name a program as its file monitor or hook, or as the way to fetch
   * a missing object. All three are switched off.
   */
  private byte @Nullable [] run(String folder, List<String> arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                program(),
                "-C",
                folder,
                "-c",
                "core.fsmonitor=",
                "-c",
                "core.hooksPath=/dev/null"));
    command.addAll(arguments);
    List<String> environment =
        new ArrayList<>(
            List.of("GIT_ALLOW_PROTOCOL=none", "GIT_NO_LAZY_FETCH=1", "GIT_OPTIONAL_LOCKS=0"));
    environment.add("PATH=" + String.join(":", searchPath()));
    for (String name : PASSED_ON) {
      String value = host.environment(name);
      if (value != null) {
        environment.add(name + "=" + value);
      }
    }
    return host.outputOf(command, environment);
  }

  private String program() throws IOException {
    for (String folder : searchPath()) {
      if (host.kind(PathNames.resolve(folder, "git")) == Host.Kind.FILE) {
        return PathNames.resolve(folder, "git");
      }
    }
    throw new IOException("git is not on the PATH");
  }

  /** A relative entry, such as ".", could find a program of the repository. */
  private List<String> searchPath() {
    String path = host.environment("PATH");
    List<String> folders = Text.tokens(path == null ? "/usr/bin:/bin" : path, ":");
    folders.removeIf(folder -> !folder.startsWith("/"));
    return folders;
  }
}
