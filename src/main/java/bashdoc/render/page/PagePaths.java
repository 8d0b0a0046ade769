package bashdoc.render.page;

import bashdoc.model.PathNames;
import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gives each script a page in a mirrored tree that stays inside the output folder. */
public final class PagePaths {
  private PagePaths() {}

  /** The page of each path. Scripts that would share a name keep their extensions. */
  public static Map<String, String> of(List<String> paths, @Nullable Site site) {
    String outside = null;
    for (String path : paths) {
      if (isOutside(path)) {
        outside = outside == null ? PathNames.parent(path) : PathNames.sharedFolder(outside, path);
      }
    }
    Map<String, String> inside = new TreeMap<>();
    Map<String, Integer> claims = new HashMap<>(Map.of(addressOf(Page.INDEX, site), 1));
    for (String path : paths) {
      List<String> names =
          Text.tokens(
              outside != null && isOutside(path) ? path.substring(outside.length()) : path, "/");
      names.removeIf(name -> name.equals(".."));
      // Site generators and web servers leave out hidden files.
      names.replaceAll(name -> name.startsWith(".") ? "dot-" + name.substring(1) : name);
      for (int i = 0; site != null && i < names.size(); i++) {
        names.set(i, site.usableName(names.get(i), i == 0 && names.size() > 1));
      }
      String page = path.equals(SourceFile.STANDARD_INPUT) ? "stdin" : String.join("/", names);
      inside.put(path, page);
      claims.merge(addressOf(PathNames.withoutExtension(page), site), 1, Integer::sum);
    }
    UniqueNames pages = new UniqueNames('-');
    pages.claim(Page.INDEX);
    inside.replaceAll(
        (path, page) -> {
          String bare = PathNames.withoutExtension(page);
          boolean shared = claims.getOrDefault(addressOf(bare, site), 0) > 1;
          String longer = site != null && standsForFolder(page) ? page + "-script" : page;
          return pages.claim(shared ? longer : bare);
        });
    return inside;
  }

  /** Pages with the same address cannot both be built. */
  private static String addressOf(String page, @Nullable Site site) {
    return Text.lower(site != null && standsForFolder(page) ? PathNames.parent(page) : page);
  }

  private static boolean standsForFolder(String page) {
    return List.of(Page.INDEX, "readme").contains(Text.lower(PathNames.fileName(page)));
  }

  private static boolean isOutside(String path) {
    return path.startsWith("/") || path.startsWith("../");
  }
}
