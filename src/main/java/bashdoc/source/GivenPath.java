package bashdoc.source;

import bashdoc.model.PathNames;
import org.jspecify.annotations.Nullable;

/**
 * A file, a folder or "-", as the user gave it.
 *
 * @param folder what it starts from, if it is relative
 * @param place the config file and line that hold it, or null for the command line
 */
public record GivenPath(String text, String folder, @Nullable String place) {
  public String location() {
    return PathNames.resolve(folder, text);
  }
}
