package bashdoc.cli.report;

import bashdoc.cli.Failure;
import bashdoc.host.Host;
import bashdoc.host.Utf8;
import bashdoc.model.Severity;
import bashdoc.model.Text;
import java.io.IOException;

/** Standard output and standard error. */
public final class Console {
  private final Host host;
  private final Progress progress;
  private boolean coloursErrors;
  private boolean readerGone;

  public Console(Host host) {
    this.host = host;
    progress = new Progress(host);
  }

  public Progress progress() {
    return progress;
  }

  public void useColour(boolean colour) {
    coloursErrors = colour;
  }

  public void print(String text) {
    print(Host.Channel.OUT, Utf8.encode(text));
  }

  public void print(Host.Channel channel, byte[] bytes) {
    progress.clear();
    if (channel == Host.Channel.ERR) {
      printQuietly(host, bytes);
      return;
    }
    try {
      if (!readerGone && bytes.length > 0) {
        host.print(Host.Channel.OUT, bytes);
      }
    } catch (IOException e) {
      // A reader such as head may leave early, which is no fault.
      readerGone = true;
      if (!Host.BROKEN_PIPE.equals(e.getMessage())) {
        throw new Failure("cannot write to standard output: " + e.getMessage());
      }
    }
  }

  public void printError(String text) {
    print(Host.Channel.ERR, Utf8.encode(text));
  }

  static void printQuietly(Host host, byte[] bytes) {
    try {
      if (bytes.length > 0) {
        host.print(Host.Channel.ERR, bytes);
      }
    } catch (IOException e) {
      // There is nowhere left to say so, and the exit status still tells.
    }
  }

  /** Prints a message that is about the run, and not about a place in a script. */
  public void say(Severity severity, String message) {
    printError(
        "bashdoc: "
            + styled(severity, severity == Severity.INFO ? "note:" : severity.id() + ":")
            + " "
            + Text.printable(message)
            + "\n");
  }

  String styled(Severity severity, String text) {
    return styled(
        switch (severity) {
          case ERROR -> "1;31";
          case WARNING -> "1;33";
          case INFO -> "1;36";
        },
        text);
  }

  String styled(String code, String text) {
    return coloursErrors ? "\u001b[" + code + "m" + text + "\u001b[0m" : text;
  }
}
