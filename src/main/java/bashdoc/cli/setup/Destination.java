package bashdoc.cli.setup;

import bashdoc.cli.output.Disk;
import bashdoc.host.Host;
import bashdoc.model.PathNames;
import bashdoc.model.Text;
import bashdoc.render.Format;
import bashdoc.render.Format.Trait;
import bashdoc.source.Git;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a project's docs go. It is never a file or a folder that holds something else.
 *
 * @param key the config's key for it
 * @param needsMarkers whether it is a README that has no region for bashdoc yet
 */
public record Destination(String key, String path, boolean needsMarkers) {
  /** More entries than this would bury the rest of a README. */
  private static final int MOST_IN_README = 20;

  private static final int MOST_SCRIPTS_IN_README = 5;
  private static final int MOST_TRIES = 3;
  private static final List<String> OUTPUT_SIGNS =
      List.of("index.html", ".nojekyll", "html/index.html", ".buildinfo");

  /** Takes the name of the README, or null if there is none that a region can be added to. */
  public static Destination choose(
      Host host,
      Disk disk,
      Contents contents,
      List<String> peerPages,
      Format format,
      @Nullable String readme,
      boolean hasRegion) {
    boolean small =
        contents.functions() + contents.commands() + contents.settings() / 2 <= MOST_IN_README
            && contents.pages() <= MOST_SCRIPTS_IN_README;
    if (format.has(Trait.MARKUP) && readme != null && (small || hasRegion)) {
      return new Destination("inject", readme, !hasRegion);
    }
    String docs = disk.isTaken("docs") ? "" : "docs/";
    for (String folder : List.of("documentation", "doc", "docs")) {
      docs =
          host.kind(PathNames.resolve(host.workingFolder(), folder)) == Host.Kind.FOLDER
              ? folder + "/"
              : docs;
    }
    docs = !docs.isEmpty() && belongsToAnother(host, disk, docs, peerPages) ? "" : docs;
    boolean onePage =
        format.has(Trait.MARKUP) ? small || contents.pages() <= 1 : !format.has(Trait.PAGES);
    String ending = onePage ? format.ending() : "";
    String name = docs + (format.has(Trait.COMPLETIONS) ? "completions" : "reference");
    String path = name + ending;
    for (int number = 2;
        disk.isTaken(path)
            || (number < MOST_TRIES && isIgnored(host, path + (onePage ? "" : "/index.md")));
        number++) {
      path = name + "-" + number + ending;
    }
    return new Destination(onePage ? "output" : "output-dir", path, false);
  }

  /** Another generator may wipe its folder, and what git ignores is never committed. */
  private static boolean belongsToAnother(
      Host host, Disk disk, String folder, List<String> peerPages) {
    return OUTPUT_SIGNS.stream().anyMatch(name -> disk.isTaken(folder + name))
        || peerPages.stream().anyMatch(page -> page.startsWith(folder))
        || isIgnored(host, folder + "reference.md");
  }

  private static boolean isIgnored(Host host, String path) {
    return new Git(host).ruleThatIgnores(PathNames.resolve(host.workingFolder(), path)) != null;
  }

  String describe(int pages) {
    return switch (key) {
      case "inject" -> "the region between the BASHDOC markers of " + path;
      case "output" -> "one page, " + path;
      default -> Text.counted(pages, "page") + " and an index, in " + path;
    };
  }
}
