package bashdoc.cli;

import bashdoc.cli.option.Options;
import bashdoc.cli.option.Target;
import bashdoc.cli.output.Change;
import bashdoc.cli.output.Disk;
import bashdoc.host.Utf8;
import bashdoc.model.PathNames;
import bashdoc.render.Format.Trait;
import bashdoc.render.markdown.Style;
import bashdoc.source.Git;
import java.util.List;

/** Keeps the docs of scripts that git tracks and has not checked out. */
record AbsentScripts(Disk disk, List<Git.Absent> absent) {
  private static final String ADVICE =
      "check it out with 'git sparse-checkout disable' or 'git submodule update --init'";

  /** A new file in its place would replace it in the next commit. */
  void requireNoAbsentTarget(Git git) {
    for (Change change : disk.changes()) {
      if (change.before() == null && git.isAbsent(change.realPath())) {
        throw disk.failure(
            change.realPath(), "git has not checked this out, so it is not written; " + ADVICE);
      }
    }
  }

  /**
   * The default layouts name each script, so there a loss shows. In any other, and where a page
   * goes, any change may be one.
   */
  void requireNoLoss(List<Reading> readings) {
    for (Reading reading : absent.isEmpty() ? List.<Reading>of() : readings) {
      Target target = reading.job().target();
      for (Change change : target == null ? List.<Change>of() : disk.changes()) {
        if (target != null
            && change.before() != null
            && PathNames.isInside(disk.resolve(target.location()), change.realPath())) {
          requireNoLoss(
              change, Utf8.decode(change.before()).replace("\\", ""), reading.job().options());
        }
      }
    }
  }

  private void requireNoLoss(Change change, String before, Options options) {
    boolean namesScripts =
        options.template == null
            && options.style == Style.DEFAULT
            && options.format.has(Trait.SCRIPT_PATHS);
    String after = change.after() == null ? "" : Utf8.decode(change.after()).replace("\\", "");
    Git.Absent lost = namesScripts && change.after() != null ? null : absent.get(0);
    for (Git.Absent each : absent) {
      String path = PathNames.relative(options.base, each.path()) + (each.isSubmodule() ? "/" : "");
      lost = before.contains(path) && !after.contains(path) ? each : lost;
    }
    if (lost != null) {
      throw disk.failure(
          lost.path(),
          "git tracks this but has not checked it out, so "
              + change.shown()
              + " may lose its docs, and nothing is written; "
              + ADVICE
              + ", or leave it out with --exclude");
    }
  }
}
