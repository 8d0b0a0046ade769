package bashdoc.cli;

import bashdoc.cli.option.Flag;
import bashdoc.cli.option.Options;
import bashdoc.cli.option.Target;
import bashdoc.cli.output.Change;
import bashdoc.cli.output.Disk;
import bashdoc.cli.output.Freshness;
import bashdoc.cli.output.InjectedFile;
import bashdoc.cli.output.PageFolder;
import bashdoc.cli.plan.Job;
import bashdoc.cli.report.Progress;
import bashdoc.cli.report.Report;
import bashdoc.index.Selection;
import bashdoc.model.PathNames;
import bashdoc.model.Project;
import bashdoc.model.Severity;
import bashdoc.model.Text;
import bashdoc.render.Format;
import bashdoc.render.markdown.Style;
import bashdoc.render.page.PageOptions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes each job's document, and brings it to its target or to standard output. */
final class Delivery {
  private final Options options;
  private final Report report;
  private final Disk disk;
  private final Map<String, InjectedFile> injected = new LinkedHashMap<>();
  private final List<PageFolder> folders = new ArrayList<>();
  private final List<String> printed = new ArrayList<>();

  Delivery(Options options, Report report, Disk disk) {
    this.options = options;
    this.report = report;
    this.disk = disk;
  }

  /** Works out every change. It writes nothing, so a refusal leaves all files as they were. */
  void prepare(List<Reading> readings) {
    for (Reading reading : readings) {
      Project project = Lint.forDocument(reading);
      String name = options.shownName();
      Selection selection = name == null ? null : select(project, name);
      prepare(
          reading.job(),
          selection == null ? project : selection.project(),
          reading
              .job()
              .options()
              .pageOptions(
                  selection == null ? -1 : selection.ancestors(),
                  warning -> report.tell(Severity.WARNING, warning),
                  path -> hasNeighbour(reading.job().target(), path)));
    }
    for (InjectedFile file : injected.values()) {
      file.plan(warning -> report.tell(Severity.WARNING, warning));
    }
  }

  /** Where a printed document will lie is not known, so each of its links may be sound. */
  private boolean hasNeighbour(@Nullable Target target, String path) {
    if (target == null) {
      return true;
    }
    boolean isFolder = target.flag() == Flag.OUTPUT_DIR;
    return PageFolder.holdsUsersFile(
        disk, isFolder ? target.location() : PathNames.parent(target.location()), path, isFolder);
  }

  private static Selection select(Project project, String name) {
    Selection selection = Selection.of(project, name);
    if (selection == null) {
      List<String> near = Selection.suggestions(project, name);
      throw new Failure(
          "no function or command is named '"
              + Text.abbreviate(name)
              + "'"
              + (near.isEmpty() ? "" : "; did you mean " + String.join(", ", near) + "?"));
    }
    return selection;
  }

  private void prepare(Job job, Project project, PageOptions page) {
    Format format = job.options().format;
    Style style = job.options().style;
    Target target = job.target();
    Freshness freshness = freshnessOf(job.options(), page);
    if (target == null) {
      printed.addAll(job.prints() ? format.document(project, page, style) : List.of());
    } else if (target.flag() == Flag.OUTPUT_DIR) {
      PageFolder folder = new PageFolder(disk, target.location(), format);
      for (PageFolder other : folders) {
        if (folder.clashesWith(other)) {
          throw disk.failure(
              target.location(),
              "two targets write their pages here; give each a folder of its own");
        }
      }
      folders.add(folder);
      folder.plan(format.pages(project, page, style), freshness);
    } else if (target.flag() == Flag.INJECT) {
      injected
          .computeIfAbsent(
              disk.resolve(target.location()), unused -> new InjectedFile(disk, target.location()))
          .add(
              target.region(),
              around -> String.join("", style.render(project, page, around)),
              freshness);
    } else {
      disk.wantFile(target.location(), format.document(project, page, style), freshness);
    }
  }

  private static Freshness freshnessOf(Options job, PageOptions page) {
    if (job.format == Format.MAN) {
      // A build that sets the date gets that date. A check or a hook passes over it.
      boolean setsDate = page.epochSeconds() >= 0 && !job.lints() && !job.isOn(Flag.FAIL_ON_CHANGE);
      return setsDate ? Freshness.LINES : Freshness.MAN;
    }
    return job.format != Format.MARKDOWN
        ? Freshness.LINES
        : page.frontMatter() ? Freshness.MKDOCS : Freshness.MARKDOWN;
  }

  /** Writes what is planned and prints what has no target. Returns whether a file changed. */
  boolean deliver(Progress progress) {
    disk.requireWritable();
    if (!printed.isEmpty()) {
      report.printDocument(printed);
    }
    int done = 0;
    for (Change change : disk.changes()) {
      progress.update("wrote", done++, disk.changes().size());
      disk.apply(change);
      for (PageFolder folder : folders) {
        folder.prune(change);
      }
      if (!change.remark().isEmpty()) {
        report.tell(Severity.INFO, change.remark());
      } else if (change.after() == null || options.verbose || options.isOn(Flag.FAIL_ON_CHANGE)) {
        report.tell(
            Severity.INFO, (change.after() == null ? "removed " : "wrote ") + change.shown());
      }
    }
    if (done > 0 && options.isOn(Flag.FAIL_ON_CHANGE)) {
      report.tell(
          Severity.INFO,
          "the docs changed; run 'git add " + changedTargets() + "', and commit again");
    }
    return done > 0;
  }

  /** A folder stands for its pages. */
  private String changedTargets() {
    Set<String> words = new LinkedHashSet<>();
    for (Change change : disk.changes()) {
      String path = change.realPath();
      for (PageFolder folder : folders) {
        path = PathNames.isInside(folder.root(), path) ? folder.root() : path;
      }
      words.add(Text.shellWord(disk.shown(path)));
    }
    return String.join(" ", words);
  }
}
