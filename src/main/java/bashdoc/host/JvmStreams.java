package bashdoc.host;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The standard streams of a JVM.
 *
 * @param traits the digit of each descriptor that is a terminal, and "p" if input is piped
 */
public record JvmStreams(InputStream in, OutputStream out, OutputStream err, String traits) {
  /** Java 17 has no isatty. The launcher passes what it saw; a bare jar asks Linux's /proc. */
  static String probe() {
    String told = System.getProperty("bashdoc.streams");
    if (told != null) {
      return told;
    }
    try {
      StringBuilder traits = new StringBuilder();
      for (int descriptor = 0; descriptor < 3; descriptor++) {
        String target = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
        if (target.startsWith("/dev/pts/") || target.startsWith("/dev/tty")) {
          traits.append(descriptor);
        } else if (descriptor == 0 && !target.equals("/dev/null")) {
          traits.append('p');
        }
      }
      return traits.toString();
    } catch (IOException e) {
      return "p";
    }
  }

  boolean isUnreadFile() {
    try {
      return in instanceof FileInputStream file
          && file.getChannel().position() == 0
          && file.getChannel().size() > 0;
    } catch (IOException e) {
      // A pipe or a terminal has no position.
      return false;
    }
  }

  boolean printsToFile() {
    return out instanceof FileOutputStream && Files.isRegularFile(Path.of("/dev/stdout"));
  }
}
