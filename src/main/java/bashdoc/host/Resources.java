package bashdoc.host;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Text files that ship inside the jar and the native binary. */
public final class Resources {
  private Resources() {}

  public static String text(String name) {
    try (InputStream stream = Resources.class.getResourceAsStream("/bashdoc/" + name)) {
      if (stream == null) {
        throw new IllegalStateException("the build lacks " + name);
      }
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new IllegalStateException("cannot read the built-in " + name, e);
    }
  }
}
