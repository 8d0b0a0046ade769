package bashdoc.cli.report;

import bashdoc.host.Host;
import bashdoc.host.Utf8;

/** A status line on a terminal, once a run has lasted two seconds. */
public final class Progress {
  private static final int PATIENCE_MILLIS = 2000;
  private static final int REFRESH_MILLIS = 100;
  private static final String ERASE_LINE = "\r\u001b[K";

  private final Host host;
  private long due;
  private boolean shown;

  Progress(Host host) {
    this.host = host;
    due =
        host.isTerminal(Host.Channel.ERR) && !"dumb".equals(host.environment("TERM"))
            ? host.clock() + PATIENCE_MILLIS
            : Long.MAX_VALUE;
  }

  public void silence() {
    due = Long.MAX_VALUE;
  }

  public void update(String activity, int done, int total) {
    if (due != Long.MAX_VALUE && host.clock() >= due) {
      Console.printQuietly(
          host,
          Utf8.encode(
              ERASE_LINE + "bashdoc: " + activity + " " + done + " of " + total + " files"));
      due = host.clock() + REFRESH_MILLIS;
      shown = true;
    }
  }

  public void clear() {
    if (shown) {
      Console.printQuietly(host, Utf8.encode(ERASE_LINE));
    }
    shown = false;
  }
}
