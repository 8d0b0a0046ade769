package bashdoc.cli.output;

import bashdoc.host.Host;
import bashdoc.host.Utf8;
import bashdoc.model.PathNames;
import bashdoc.render.page.Document;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Plans the pages of an output folder. Each ends with a mark that names its own path, so a page
 * that a person wrote, or copied under another name, is never replaced or removed.
 */
public final class PageFolder {
  private final Disk disk;
  private final String root;
  private final PageKind kind;

  public PageFolder(Disk disk, String location, PageKind kind) {
    this.disk = disk;
    this.kind = kind;
    if (!List.of(Host.Kind.FOLDER, Host.Kind.MISSING).contains(disk.host.kind(location))) {
      throw disk.failure(location, "is not a folder");
    }
    root = disk.resolve(location);
  }

  public String root() {
    return root;
  }

  /** Whether a content is that of a page which bashdoc has put at this path. */
  public boolean wrote(String path, byte[] content) {
    return PathNames.isInside(root, path)
        && PageKind.isOwn(PathNames.relative(root, path), content);
  }

  /** Whether the other would take these pages for stale ones. */
  public boolean clashesWith(PageFolder other, Set<String> pages) {
    return root.equals(other.root)
        && pages.stream().map(PathNames::extension).anyMatch(other.kind.writes());
  }

  public void plan(Map<String, Document> pages, Freshness freshness) {
    for (Map.Entry<String, Document> page : pages.entrySet()) {
      String location = PathNames.resolve(root, page.getKey());
      String real = disk.resolvePage(location);
      if (!PathNames.isInside(root, real)) {
        throw disk.failure(location, "a link leads out of the output folder, so it is not written");
      }
      byte[] old = disk.readExisting(location);
      // Pages are not synced, so a power cut may leave one empty.
      if (old != null && old.length > 0 && !PageKind.isOwn(page.getKey(), old)) {
        throw disk.failure(
            location,
            "bashdoc did not write this file, so it is not overwritten; move it, or choose another folder");
      }
      disk.wantPage(
          location,
          real,
          old,
          Utf8.encodeAll(kind.marked(page.getKey(), page.getValue())::writeTo),
          freshness);
    }
    if (disk.host.kind(root) == Host.Kind.FOLDER) {
      findStale("", pages.keySet());
    }
  }

  /** A page of bashdoc's own does not count in its output folder, as it may be about to go. */
  public static boolean holdsUsersFile(
      Disk disk, String folder, String path, boolean isOutputFolder) {
    String location = PathNames.normalize(PathNames.resolve(folder, path));
    return disk.host.kind(location) == Host.Kind.FILE
        && !(isOutputFolder && PageKind.isOwn(path, readIfPossible(disk, location)));
  }

  private void findStale(String folder, Set<String> wanted) {
    for (String name : list(folder)) {
      String path = PathNames.resolve(folder, name);
      String location = PathNames.resolve(root, path);
      Host.Kind found =
          disk.host.isLink(location) || name.startsWith(".")
              ? Host.Kind.OTHER
              : disk.host.kind(location);
      if (found == Host.Kind.FOLDER && !name.equals("node_modules")) {
        findStale(path, wanted);
      } else if (found == Host.Kind.FILE
          && !wanted.contains(path)
          && kind.writes().test(PathNames.extension(name))) {
        byte[] old = readIfPossible(disk, location);
        if (PageKind.isOwn(path, old)) {
          disk.want(location, old, null, Freshness.LINES, "");
        }
      }
    }
  }

  /** What cannot be read is someone else's. */
  private static byte[] readIfPossible(Disk disk, String location) {
    try {
      return disk.host.read(location, Disk.WHOLE_FILE);
    } catch (IOException e) {
      return new byte[0];
    }
  }

  private List<String> list(String folder) {
    try {
      List<String> names = disk.host.list(PathNames.resolve(root, folder));
      Collections.sort(names);
      return names;
    } catch (IOException e) {
      return List.of();
    }
  }

  /** Removes the folders that held nothing but a page that is now gone. */
  public void prune(Change change) {
    try {
      for (String folder = PathNames.parent(change.realPath());
          change.after() == null
              && folder.startsWith(root + "/")
              && disk.host.list(folder).isEmpty();
          folder = PathNames.parent(folder)) {
        disk.host.delete(folder);
      }
    } catch (IOException e) {
      // An empty folder that stays does no harm.
    }
  }
}
