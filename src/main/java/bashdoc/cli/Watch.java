package bashdoc.cli;

import bashdoc.cli.report.Finding;
import bashdoc.host.Host;
import bashdoc.host.WatchingHost;
import bashdoc.model.PathNames;
import bashdoc.model.Rule;
import bashdoc.model.Severity;
import bashdoc.source.Git;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Does {@code --watch}: runs again whenever something that the last run looked at has changed. */
final class Watch {
  private static final int LEAST_PAUSE_MILLIS = 200;
  private static final int LONGEST_PAUSE_MILLIS = 2000;

  /** Looking takes a hundredth of the time at most, unless the project is very large. */
  private static final int PAUSE_PER_LOOK = 100;

  /** An editor may save in several steps. */
  private static final int SETTLING_MILLIS = 50;

  /** The number of grave findings when the docs were last written. */
  private int acceptedFaults = Integer.MAX_VALUE;

  private final Host host;
  private final Git git;
  private final Consumer<String> notes;
  private WatchingHost watching;
  private boolean overtaken;
  private boolean hasWorked;

  Watch(Host host, Consumer<String> notes) {
    this.host = host;
    this.notes = notes;
    git = new Git(host);
    watching = new WatchingHost(host, host.workingFolder());
  }

  /**
   * It ends only by a signal.
   *
   * @param run returns whether it could be carried out
   */
  void repeat(Predicate<Host> run) {
    boolean worked = true;
    while (true) {
      awaitGit();
      watching = new WatchingHost(host, host.workingFolder());
      overtaken = false;
      boolean works = run.test(watching);
      // The first run that works again may have nothing to write.
      if (works && !worked) {
        notes.accept("the error is gone");
      }
      worked = works;
      hasWorked |= works && !overtaken;
      host.tidyMemory();
      long lookMillis = 0;
      boolean changed = overtaken;
      while (!changed) {
        host.sleep(
            (int)
                Math.max(
                    LEAST_PAUSE_MILLIS,
                    Math.min(LONGEST_PAUSE_MILLIS, PAUSE_PER_LOOK * lookMillis)));
        long start = host.clock();
        changed = !watching.takeChanged().isEmpty();
        lookMillis = host.clock() - start;
      }
      host.sleep(SETTLING_MILLIS);
    }
  }

  /** Docs from half of one branch would be wrong, and a changed file would stop a rebase. */
  private void awaitGit() {
    long start = host.clock();
    boolean told = false;
    for (String sign = git.signOfWork(host.workingFolder());
        sign != null;
        sign = git.signOfWork(host.workingFolder())) {
      if (!told && host.clock() - start > LEAST_PAUSE_MILLIS) {
        notes.accept(
            "waiting for git, until " + PathNames.shown(host.workingFolder(), sign) + " is gone");
        told = true;
      }
      host.sleep(LEAST_PAUSE_MILLIS);
    }
  }

  /**
   * Whether what this run has read is out of date already. It then writes nothing, and is repeated.
   */
  boolean isOvertaken() {
    overtaken = git.signOfWork(host.workingFolder()) != null || !watching.takeChanged().isEmpty();
    return overtaken;
  }

  /**
   * Whether the docs may be written. With a new error, or half-typed code, they would lose entries.
   */
  boolean accepts(List<Finding> findings) {
    int faults =
        (int)
            findings.stream()
                .map(finding -> finding.diagnostic().rule())
                .filter(
                    rule ->
                        rule.severity() == Severity.ERROR
                            || rule == Rule.UNTERMINATED
                            || rule == Rule.MERGE_CONFLICT)
                .count();
    acceptedFaults = Math.min(acceptedFaults, faults);
    return faults == acceptedFaults;
  }

  /** From then on, a file that lacks its markers is most likely being saved. */
  boolean hasWorked() {
    return hasWorked;
  }
}
