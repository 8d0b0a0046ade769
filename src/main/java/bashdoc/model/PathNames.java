package bashdoc.model;

import java.util.ArrayList;
import java.util.List;

/** Arithmetic on {@code /}-separated paths. It never asks the file system. */
public final class PathNames {
  private PathNames() {}

  public static String fileName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** The folder part: "" for a bare name, "/" for a child of the root. */
  public static String parent(String path) {
    int slash = path.lastIndexOf('/');
    return slash == 0 ? "/" : path.substring(0, Math.max(slash, 0));
  }

  public static String extension(String path) {
    int dot = path.lastIndexOf('.');
    return dot > path.lastIndexOf('/') + 1 ? path.substring(dot + 1) : "";
  }

  public static String withoutExtension(String path) {
    String extension = extension(path);
    return extension.isEmpty() ? path : path.substring(0, path.length() - extension.length() - 1);
  }

  public static String resolve(String folder, String path) {
    if (path.startsWith("/") || folder.isEmpty()) {
      return path;
    }
    return folder.endsWith("/") ? folder + path : folder + "/" + path;
  }

  public static String normalize(String path) {
    List<String> kept = new ArrayList<>();
    for (String part : Text.split(path, '/')) {
      if (part.equals("..") && !kept.isEmpty() && !Text.last(kept).equals("..")) {
        kept.remove(kept.size() - 1);
      } else if (!part.isEmpty() && !part.equals(".")) {
        kept.add(part);
      }
    }
    return (path.startsWith("/") ? "/" : "") + String.join("/", kept);
  }

  public static boolean isInside(String folder, String path) {
    return path.startsWith(folder)
        && (path.length() == folder.length()
            || folder.endsWith("/")
            || path.charAt(folder.length()) == '/');
  }

  /** The way from a folder to a path. Both are normalized, and both absolute or both relative. */
  public static String relative(String folder, String path) {
    List<String> from = Text.tokens(folder, "/");
    List<String> to = Text.tokens(path, "/");
    int shared = 0;
    while (shared < from.size() && shared < to.size() && from.get(shared).equals(to.get(shared))) {
      shared++;
    }
    return "../".repeat(from.size() - shared) + String.join("/", to.subList(shared, to.size()));
  }

  /** A path as messages give it: from the working folder, unless that is a long way round. */
  public static String shown(String workingFolder, String location) {
    String path = normalize(location);
    String relative = relative(workingFolder, path);
    return relative.startsWith("../../") ? path : relative.isEmpty() ? "." : relative;
  }

  /** The deepest folder that holds both a folder and a path, or "" if there is none. */
  public static String sharedFolder(String folder, String path) {
    String shared = folder;
    while (!shared.isEmpty() && !isInside(shared, path)) {
      shared = shared.equals("/") ? "" : parent(shared);
    }
    return shared;
  }
}
