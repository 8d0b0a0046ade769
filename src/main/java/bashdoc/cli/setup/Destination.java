package bashdoc.cli.setup;

import bashdoc.cli.output.Disk;
import bashdoc.host.Host;
import bashdoc.model.PathNames;
import bashdoc.render.Format;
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

  /** Takes the name of the README, or null if there is none that a region can be added to. */
  public static Destination choose(
      Host host,
      Disk disk,
      Product product,
      Format format,
      @Nullable String readme,
      boolean hasRegion) {
    boolean small =
        product.functionCount() + product.commandCount() <= MOST_IN_README
            && product.pageCount() <= MOST_SCRIPTS_IN_README;
    if (format == Format.MARKDOWN && readme != null && (small || hasRegion)) {
      return new Destination("inject", readme, !hasRegion);
    }
    String docs = disk.isTaken("docs") ? "" : "docs/";
    for (String folder : List.of("documentation", "doc", "docs")) {
      docs =
          host.kind(PathNames.resolve(host.workingFolder(), folder)) == Host.Kind.FOLDER
              ? folder + "/"
              : docs;
    }
    boolean onePage =
        format == Format.MARKDOWN ? small || product.pageCount() <= 1 : !format.hasPages();
    String ending =
        !onePage
            ? ""
            : format == Format.MARKDOWN
                ? ".md"
                : format == Format.HELP
                    ? ".txt"
                    : format.isCompletion() ? "" : format == Format.DOT ? ".dot" : ".json";
    String name = docs + (format.isCompletion() ? "completions" : "reference");
    String path = name + ending;
    for (int number = 2; disk.isTaken(path); number++) {
      path = name + "-" + number + ending;
    }
    return new Destination(onePage ? "output" : "output-dir", path, false);
  }

  String describe() {
    return switch (key) {
      case "inject" -> "the region between the BASHDOC markers of " + path;
      case "output" -> "one page, " + path;
      default -> "a page for each script, in " + path;
    };
  }
}
