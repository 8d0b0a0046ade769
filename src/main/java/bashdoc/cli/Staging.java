package bashdoc.cli;

import bashdoc.cli.output.Disk;
import bashdoc.cli.output.InjectedFile;
import bashdoc.cli.output.PageFolder;
import bashdoc.cli.report.Report;
import bashdoc.host.Host;
import bashdoc.model.PathNames;
import bashdoc.model.Severity;
import bashdoc.model.Text;
import bashdoc.source.Git;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Tells a hook's user which docs the commit still needs. */
record Staging(
    Host host,
    Disk disk,
    Report report,
    Map<String, InjectedFile> injected,
    List<PageFolder> folders) {
  void tellOfChanges() {
    List<String> due = new ArrayList<>();
    disk.changes().forEach(change -> due.add(change.realPath()));
    report.tell(
        Severity.INFO, "the docs changed; run 'git add " + asTargets(due) + "', and commit again");
  }

  void tellOfUnstaged(Severity severity) {
    List<String> due = unstaged();
    if (!due.isEmpty()) {
      report.tell(
          severity,
          "the commit lacks the new docs; run 'git add "
              + asTargets(due)
              + "', and commit again; if you commit files by name, name the docs too");
    }
  }

  /** A hook's second run has nothing to write, and must still fail until the docs are staged. */
  private List<String> unstaged() {
    Git git = new Git(host);
    if (!git.isCommitting()) {
      return List.of();
    }
    Set<String> places = new LinkedHashSet<>();
    disk.claimed().forEach(path -> places.add(targetOf(path)));
    List<String> paths = new ArrayList<>();
    for (String path : new TreeSet<>(git.unstaged(new ArrayList<>(places)))) {
      InjectedFile file = injected.get(path);
      boolean removed = host.kind(path) == Host.Kind.MISSING;
      byte[] staged = file != null || removed ? git.staged(path) : null;
      // Edits outside a region, and a person's files among the pages, are the user's to stage.
      if (staged == null
          ? disk.claimed().contains(path)
          : file != null
              ? !file.isFreshIn(staged)
              : folders.stream().anyMatch(folder -> folder.wrote(path, staged))) {
        paths.add(path);
      }
    }
    return paths;
  }

  /** A folder stands for its pages. */
  private String targetOf(String path) {
    String target = path;
    for (PageFolder folder : folders) {
      target = PathNames.isInside(folder.root(), target) ? folder.root() : target;
    }
    return target;
  }

  private String asTargets(List<String> paths) {
    Set<String> words = new LinkedHashSet<>();
    paths.forEach(path -> words.add(Text.shellWord(disk.shown(targetOf(path)))));
    return String.join(" ", words);
  }
}
