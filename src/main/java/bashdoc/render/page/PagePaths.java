package bashdoc.render.page;

import bashdoc.model.PathNames;
import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Gives each script a page in a mirrored tree that stays inside the output folder. */
final class PagePaths {
  private PagePaths() {}

  /** The page of each path. Scripts that would share a name keep their extensions. */
  static Map<String, String> of(List<String> paths) {
    String outside = null;
    for (String path : paths) {
      if (isOutside(path)) {
        outside = outside == null ? PathNames.parent(path) : PathNames.sharedFolder(outside, path);
      }
    }
    Map<String, String> inside = new TreeMap<>();
    Map<String, Integer> claims = new HashMap<>(Map.of(Page.INDEX, 1));
    for (String path : paths) {
      List<String> names =
          Text.tokens(
              outside != null && isOutside(path) ? path.substring(outside.length()) : path, "/");
      names.removeIf(name -> name.equals(".."));
      // Site generators and web servers leave out hidden files.
      names.replaceAll(name -> name.startsWith(".") ? "dot-" + name.substring(1) : name);
      String page = path.equals(SourceFile.STANDARD_INPUT) ? "stdin" : String.join("/", names);
      inside.put(path, page);
      claims.merge(Text.lower(PathNames.withoutExtension(page)), 1, Integer::sum);
    }
    UniqueNames pages = new UniqueNames('-');
    pages.claim(Page.INDEX);
    inside.replaceAll(
        (path, page) -> {
          String bare = PathNames.withoutExtension(page);
          return pages.claim(claims.getOrDefault(Text.lower(bare), 0) > 1 ? page : bare);
        });
    return inside;
  }

  private static boolean isOutside(String path) {
    return path.startsWith("/") || path.startsWith("../");
  }
}
