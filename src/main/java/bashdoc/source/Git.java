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
  private static final int LONGEST_PATH = 8192;
  private static final String SUBMODULE_MODE = "160000";

  private final Host host;
  private final GitProgram git;
  private final Set<String> asked = new HashSet<>();
  private final Set<String> ignored = new HashSet<>();
  private final Map<String, String> roots = new HashMap<>();
  private final Map<String, Set<String>> tracked = new HashMap<>();
  private final List<Absent> absent = new ArrayList<>();
  private @Nullable String failure;

  /**
   * Something that git tracks and has not checked out: a submodule, or a file of a sparse checkout.
   */
  public record Absent(String path, boolean isSubmodule) {}

  public Git(Host host) {
    this.host = host;
    git = new GitProgram(host);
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
      List<String> question =
          List.of("ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory");
      byte[] listed = git.run(folder, question);
      if (listed != null) {
        ignored.addAll(paths(folder, Utf8.decode(listed)));
        ignored.remove(folder);
      } else if (git.run(folder, List.of("check-ignore", "-q", ".")) == null) {
        // Some versions of ls-files fail inside an ignored folder, which is no fault.
        String reason = git.reasonAgainst(folder, question);
        failure = "'git ls-files' fails here" + (reason.isEmpty() ? "" : " (" + reason + ")");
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

  /** What is not checked out in a folder. */
  public List<Absent> absentIn(String folder) {
    String root = roots.computeIfAbsent(folder, this::rootOf);
    if (!root.isEmpty()) {
      tracked.computeIfAbsent(root, this::trackedIn);
    }
    List<Absent> inside = new ArrayList<>(absent);
    inside.removeIf(each -> !PathNames.isInside(folder, each.path));
    return inside;
  }

  /** Whether a path is, or lies in, something that is not checked out. */
  public boolean isAbsent(String path) {
    absentIn(PathNames.parent(path));
    return absent.stream().anyMatch(each -> PathNames.isInside(each.path, path));
  }

  /** Empty if git gives no answer. */
  private Set<String> trackedIn(String root) {
    byte[] listed = answer(root, List.of("ls-files", "-z", "-t", "--stage"), List.of());
    if (listed == null) {
      return Set.of();
    }
    // The root keeps the set from being empty in a new repository.
    Set<String> files = new HashSet<>(List.of(root));
    // Each entry is a letter for its state, a mode, a hash and a stage, then a tab and the path.
    for (String entry : Text.tokens(Utf8.decode(listed), "\0")) {
      String path = PathNames.resolve(root, entry.substring(entry.indexOf('\t') + 1));
      boolean isSubmodule = entry.startsWith(SUBMODULE_MODE, 2);
      if (files.add(path)
          && (isSubmodule
              ? !isRoot(host, path) && isHollow(path)
              : entry.startsWith("S") && host.kind(path) == Host.Kind.MISSING)) {
        absent.add(new Absent(path, isSubmodule));
      }
    }
    return files;
  }

  private boolean isHollow(String folder) {
    try {
      return host.list(folder).isEmpty();
    } catch (IOException missing) {
      return true;
    }
  }

  /** The file, line and pattern by which git ignores a file, or null if it does not. */
  public @Nullable String ruleThatIgnores(String path) {
    String root = rootOf(PathNames.parent(path));
    byte[] said =
        root.isEmpty() ? null : answer(root, List.of("check-ignore", "-v", "--", path), List.of());
    String rule = said == null ? "" : Text.before(Utf8.decode(said), "\t");
    return rule.isEmpty() || rule.contains(":!") ? null : rule;
  }

  /** Whether git runs this as a hook, with a commit in the making. */
  public boolean isCommitting() {
    return host.environment("GIT_INDEX_FILE") != null && !rootOf(host.workingFolder()).isEmpty();
  }

  /**
   * Those of some files that the commit in the making would not have as they are, and the files in
   * some folders that are gone but still staged. What git ignores does not count.
   */
  public Set<String> unstaged(List<String> paths) {
    String root = rootOf(host.workingFolder());
    List<String> question =
        new ArrayList<>(
            List.of(
                "--literal-pathspecs",
                "ls-files",
                "-z",
                "--modified",
                "--others",
                "--exclude-standard",
                "--"));
    paths.stream().filter(path -> PathNames.isInside(root, path)).forEach(question::add);
    byte[] listed =
        Text.last(question).equals("--") ? null : answer(root, question, indexOfCommit());
    return listed == null ? Set.of() : paths(root, Utf8.decode(listed));
  }

  /** A file as the commit in the making has it, or null. */
  public byte @Nullable [] staged(String path) {
    String root = rootOf(host.workingFolder());
    return answer(
        root, List.of("cat-file", "blob", ":0:" + PathNames.relative(root, path)), indexOfCommit());
  }

  /** "git commit -a" has an index of its own. */
  private List<String> indexOfCommit() {
    return List.of("GIT_INDEX_FILE=" + host.environment("GIT_INDEX_FILE"));
  }

  private byte @Nullable [] answer(String root, List<String> arguments, List<String> variables) {
    try {
      return git.run(root, arguments, variables, Host.Channel.OUT);
    } catch (IOException noGit) {
      return null;
    }
  }

  /** The file that shows that git is rewriting the work tree around a folder, or null. */
  public @Nullable String signOfWork(String folder) {
    String root = rootOf(folder);
    for (String name :
        root.isEmpty()
            ? List.<String>of()
            : List.of("index.lock", "rebase-merge", "rebase-apply")) {
      String sign = PathNames.resolve(dataFolderOf(root), name);
      if (host.kind(sign) != Host.Kind.MISSING) {
        return sign;
      }
    }
    return null;
  }

  /** Whether a folder is the top of a further checkout, as "git worktree add" makes. */
  boolean isLinkedWorktree(String folder) {
    return host.kind(PathNames.resolve(dataFolderOf(folder), "commondir")) == Host.Kind.FILE;
  }

  /** In a submodule or a linked worktree, .git is a file that names the real folder. */
  private String dataFolderOf(String root) {
    String entry = PathNames.resolve(root, ".git");
    try {
      return host.kind(entry) == Host.Kind.FILE
          ? PathNames.resolve(
              root,
              Text.trim(
                  Text.afterFirstWord(Decoder.decode(host.read(entry, LONGEST_PATH), null).text())))
          : entry;
    } catch (IOException unreadable) {
      return entry;
    }
  }

  private static Set<String> paths(String folder, String listed) {
    Set<String> paths = new HashSet<>();
    for (String name : Text.tokens(listed, "\0")) {
      paths.add(PathNames.normalize(PathNames.resolve(folder, name)));
    }
    return paths;
  }
}
