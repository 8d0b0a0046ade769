package bashdoc.cli.report;

import bashdoc.model.Severity;

/**
 * A finding about a whole file or run, such as stale output.
 *
 * @param file the file that it is about, or "" for the run
 */
public record Verdict(Severity severity, String id, String file, String message) {
  public static final String STALE = "stale-output";
  public static final String LOW_COVERAGE = "low-coverage";
  public static final String SKIPPED = "skipped-file";
}
