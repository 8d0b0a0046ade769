package bashdoc.source;

import bashdoc.host.Host;
import bashdoc.host.Utf8;
import bashdoc.model.PathNames;
import bashdoc.model.RefusedInput;
import bashdoc.model.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The files of one git commit. It only looks: the work tree and the index stay as they are. */
public final class Commit {
  /** So many files come from one run of git. */
  private static final int BATCH = 200;

  private static final int LARGEST_IN_BATCH = 1 << 20;

  private record Blob(String id, int size) {}

  final String root;
  final Map<String, Set<String>> folders = new HashMap<>();

  private final GitProgram git;
  private final String name;
  private final Map<String, Blob> files = new HashMap<>();
  private final Map<String, byte[]> contents = new HashMap<>();
  private @Nullable String failure;

  /** Refuses a name that the repository around the folder does not have. */
  public Commit(Host host, String folder, String name) {
    this.name = name;
    git = new GitProgram(host);
    root = new Git(host).rootOf(folder);
    if (root.isEmpty() || name.startsWith("-")) {
      throw refusal(
          root.isEmpty() ? "this folder is in no git repository" : "that is no name of a commit");
    }
    try {
      List<String> question = List.of("ls-tree", "-r", "-z", "-l", "--full-tree", name);
      byte[] listed = git.run(root, question);
      if (listed == null) {
        byte[] shallow = git.run(root, List.of("rev-parse", "--is-shallow-repository"));
        throw refusal(
            git.reasonAgainst(root, question)
                + (shallow != null && Utf8.decode(shallow).startsWith("true")
                    ? "; this clone is shallow, so run 'git fetch --unshallow --tags', or give actions/checkout 'fetch-depth: 0'"
                    : "; if it is a tag, 'git fetch --tags' may bring it"));
      }
      folders.put(root, new HashSet<>());
      Text.tokens(Utf8.decode(listed), "\0").forEach(this::add);
    } catch (IOException e) {
      throw refusal(String.valueOf(e.getMessage()));
    }
  }

  /**
   * An entry is a mode, a type, an id and a size, then a tab and the path. Links are passed over.
   */
  private void add(String entry) {
    List<String> fields = Text.words(Text.before(entry, "\t"));
    String path = PathNames.resolve(root, entry.substring(entry.indexOf('\t') + 1));
    if (fields.get(0).startsWith("100")) {
      files.put(path, new Blob(fields.get(2), Text.number(fields.get(3))));
      for (String each = path; !each.equals(root); each = PathNames.parent(each)) {
        folders
            .computeIfAbsent(PathNames.parent(each), unused -> new TreeSet<>())
            .add(PathNames.fileName(each));
      }
    }
  }

  private RefusedInput refusal(String cause) {
    return new RefusedInput("cannot read the commit '" + Text.abbreviate(name) + "': " + cause);
  }

  boolean hasFile(String path) {
    return files.containsKey(path);
  }

  byte[] read(String path) throws IOException {
    Blob wanted = files.get(path);
    if (wanted == null) {
      throw new IOException("not in the commit " + name);
    }
    if (!contents.containsKey(wanted.id)
        && !load(withNeighbours(path, wanted))
        && !load(List.of(wanted))) {
      failure =
          "git does not have its "
              + PathNames.relative(root, path)
              + "; a partial clone must fetch it first";
      throw new IOException(failure);
    }
    return Objects.requireNonNull(contents.get(wanted.id));
  }

  /** A search goes on to the other files of the folder, and starting git is slow. */
  private List<Blob> withNeighbours(String path, Blob wanted) {
    Map<String, Blob> batch = new LinkedHashMap<>();
    batch.put(wanted.id, wanted);
    String folder = PathNames.parent(path);
    for (String other : folders.getOrDefault(folder, Set.of())) {
      Blob blob = files.get(PathNames.resolve(folder, other));
      if (blob != null
          && batch.size() < BATCH
          && blob.size >= 0
          && blob.size < LARGEST_IN_BATCH
          && !contents.containsKey(blob.id)) {
        batch.put(blob.id, blob);
      }
    }
    return new ArrayList<>(batch.values());
  }

  private boolean load(List<Blob> blobs) throws IOException {
    List<String> question = new ArrayList<>(List.of("show", "--no-textconv"));
    blobs.forEach(blob -> question.add(blob.id));
    question.add("--");
    byte[] all = git.run(root, question);
    if (all == null || all.length != blobs.stream().mapToLong(Blob::size).sum()) {
      return false;
    }
    int start = 0;
    for (Blob blob : blobs) {
      contents.put(blob.id, Arrays.copyOfRange(all, start, start + blob.size));
      start += blob.size;
    }
    return true;
  }

  /** Refuses if a file could not be read, since what it lacks would look like an addition. */
  public void requireWhole() {
    if (failure != null) {
      throw refusal(failure);
    }
  }
}
