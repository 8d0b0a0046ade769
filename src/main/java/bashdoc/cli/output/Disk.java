package bashdoc.cli.output;

import bashdoc.cli.Failure;
import bashdoc.host.Host;
import bashdoc.host.Utf8;
import bashdoc.model.PathNames;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Compares wanted content with the files, and then writes what differs. */
public final class Disk {
  private static final int MOST_LINKS = 40;

  final Host host;

  private final Predicate<String> isInput;
  private final List<Change> changes = new ArrayList<>();

  /** Takes a test of whether a real path is one of the scripts. */
  public Disk(Host host, Predicate<String> isInput) {
    this.host = host;
    this.isInput = isInput;
  }

  public List<Change> changes() {
    return changes;
  }

  String shown(String location) {
    String path = PathNames.normalize(location);
    String relative = PathNames.relative(host.workingFolder(), path);
    return relative.startsWith("../../") ? path : relative.isEmpty() ? "." : relative;
  }

  Failure failure(String location, String cause) {
    return new Failure(shown(location) + ": " + cause);
  }

  /** Where a path leads, with every link followed, also one to a file that is yet to be made. */
  String resolve(String location) {
    try {
      return resolve(location, MOST_LINKS);
    } catch (IOException e) {
      throw failure(location, "cannot write: " + e.getMessage());
    }
  }

  private String resolve(String path, int linksLeft) throws IOException {
    if (host.kind(path) != Host.Kind.MISSING || path.length() <= 1) {
      return host.realPath(path);
    }
    if (!host.isLink(path)) {
      return PathNames.normalize(
          PathNames.resolve(resolve(PathNames.parent(path), linksLeft), PathNames.fileName(path)));
    }
    if (linksLeft == 0) {
      throw new IOException("Too many levels of symbolic links");
    }
    return resolve(PathNames.resolve(PathNames.parent(path), host.readLink(path)), linksLeft - 1);
  }

  /** The content of a file that is about to be replaced, or null if there is none. */
  byte @Nullable [] readOld(String location) {
    Host.Kind kind = host.kind(location);
    if (kind == Host.Kind.MISSING) {
      return null;
    }
    if (kind != Host.Kind.FILE) {
      throw failure(
          location, kind == Host.Kind.FOLDER ? "is a folder, not a file" : "is not a regular file");
    }
    if (isInput.test(resolve(location))) {
      throw failure(location, "is one of the scripts being read, so it is not overwritten");
    }
    try {
      return host.read(location, Integer.MAX_VALUE - 16);
    } catch (IOException e) {
      throw failure(location, "cannot read: " + e.getMessage());
    }
  }

  /** Notes what a file should hold. One that differs only by git's line ends is up to date. */
  void want(String location, byte @Nullable [] before, byte @Nullable [] after) {
    if (before == null || after == null || !sameLines(before, after)) {
      changes.add(new Change(location, shown(location), before, after));
    }
  }

  private static boolean sameLines(byte[] first, byte[] second) {
    int j = 0;
    for (int i = 0; i < first.length; i++, j++) {
      i += first[i] == '\r' && i + 1 < first.length && first[i + 1] == '\n' ? 1 : 0;
      j += j + 1 < second.length && second[j] == '\r' && second[j + 1] == '\n' ? 1 : 0;
      if (j == second.length || first[i] != second[j]) {
        return false;
      }
    }
    return j == second.length;
  }

  /** Plans one output file. */
  public void wantFile(String location, List<String> pieces) {
    want(
        location,
        host.kind(location) == Host.Kind.OTHER ? null : readOld(location),
        Utf8.encodeAll(pieces));
  }

  public void apply(Change change) {
    try {
      if (change.after() == null) {
        host.delete(change.location());
      } else if (host.kind(change.location()) == Host.Kind.OTHER) {
        host.writeInto(change.location(), change.after());
      } else {
        String real = resolve(change.location());
        createFolders(PathNames.parent(real));
        host.replace(real, change.after());
      }
    } catch (IOException e) {
      throw failure(
          change.location(),
          (change.after() == null ? "cannot remove: " : "cannot write: ") + e.getMessage());
    }
  }

  private void createFolders(String folder) throws IOException {
    if (host.kind(folder) == Host.Kind.MISSING) {
      createFolders(PathNames.parent(folder));
      host.createFolder(folder);
    }
  }
}
