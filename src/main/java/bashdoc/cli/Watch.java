package bashdoc.cli;

import bashdoc.cli.report.Finding;
import bashdoc.host.Host;
import bashdoc.host.WatchingHost;
import bashdoc.model.Rule;
import bashdoc.model.Severity;
import java.util.List;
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

  /**
   * It ends only by a signal.
   *
   * @param run returns whether it could be carried out
   * @param onRecovery called for the first run that could, since that may have nothing to write
   */
  void repeat(Host host, Predicate<Host> run, Runnable onRecovery) {
    boolean worked = true;
    while (true) {
      WatchingHost watching = new WatchingHost(host, host.workingFolder());
      boolean works = run.test(watching);
      if (works && !worked) {
        onRecovery.run();
      }
      worked = works;
      host.tidyMemory();
      long lookMillis = 0;
      boolean changed = false;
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

  /**
   * Whether the docs may be written. With a new error, or half-typed code, they would lose entries.
   */
  boolean accepts(List<Finding> findings) {
    int faults =
        (int)
            findings.stream()
                .map(finding -> finding.diagnostic().rule())
                .filter(rule -> rule.severity() == Severity.ERROR || rule == Rule.UNTERMINATED)
                .count();
    acceptedFaults = Math.min(acceptedFaults, faults);
    return faults == acceptedFaults;
  }
}
