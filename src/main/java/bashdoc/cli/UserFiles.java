package bashdoc.cli;

import bashdoc.cli.output.StandardOutput;
import bashdoc.host.Host;
import bashdoc.model.Limits;
import bashdoc.model.PathNames;
import bashdoc.model.SourceFile;
import bashdoc.source.Decoder;
import java.io.IOException;

/** Reads a text that is no script, such as a template. */
final class UserFiles {
  private UserFiles() {}

  /**
   * Reads one.
   *
   * @param role what a message calls the file
   * @param base the folder that its path starts from
   */
  static SourceFile read(Host host, String location, String role, String base) {
    String shown = PathNames.shown(host.workingFolder(), location);
    StandardOutput.requireApart(host, location);
    try {
      byte[] bytes = host.read(location, Limits.FILE_BYTES + 1);
      String text = Decoder.decode(bytes, null).text();
      if (bytes.length > Limits.FILE_BYTES || text.indexOf('\0') >= 0) {
        throw new Failure(shown + ": is no " + role + ", but a binary file or one above 32 MiB");
      }
      return new SourceFile(PathNames.shown(base, location), location, text);
    } catch (IOException e) {
      throw new Failure(shown + ": cannot read the " + role + ": " + e.getMessage());
    }
  }
}
