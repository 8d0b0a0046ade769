package bashdoc.cli.output;

import bashdoc.cli.Failure;
import bashdoc.host.Host;
import bashdoc.model.PathNames;
import bashdoc.model.Text;
import java.io.IOException;

/** Notices that the shell has sent standard output into a file that the run needs. */
public final class StandardOutput {
  private StandardOutput() {}

  /** The shell has emptied the file before bashdoc starts, so all that is left is to say so. */
  public static void requireApart(Host host, String location) {
    if (!host.isStandardOutput(location)) {
      return;
    }
    String shown = PathNames.shown(host.workingFolder(), location);
    throw new Failure(
        shown
            + ": is also standard output, so nothing is written; "
            + (isEmpty(host, location)
                ? "if the shell's '>' has emptied it, get it back with 'git restore "
                    + Text.shellWord(shown)
                    + "' or from your editor, and then "
                : "")
            + "leave out the redirection, or send it to another file");
  }

  private static boolean isEmpty(Host host, String location) {
    try {
      return host.read(location, 1).length == 0;
    } catch (IOException unreadable) {
      return true;
    }
  }
}
