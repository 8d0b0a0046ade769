package bashdoc.cli.option;

import bashdoc.cli.Failure;
import bashdoc.model.PathNames;
import bashdoc.model.Spelling;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One value from the command line or a config file.
 *
 * @param flag null for a path to read
 * @param place the config file and line that hold it, or null for the command line
 * @param folder what a relative path in it starts from
 */
record Setting(@Nullable Flag flag, String value, @Nullable String place, String folder) {
  static final String PATH_KEY = "path";

  boolean isStored() {
    return place != null;
  }

  boolean isTarget() {
    return flag != null && flag.isTarget();
  }

  /** How a message names it. */
  String source() {
    String key = flag == null ? PATH_KEY : flag.id();
    return place == null ? "--" + key : place + ": " + key;
  }

  /** With its value. */
  String typed() {
    return source() + (isStored() ? "=" : " ") + value;
  }

  Failure invalid(String cause) {
    return new Failure(source() + ": " + cause);
  }

  /** The constants as the user types them. */
  static List<String> namesOf(Enum<?>[] constants) {
    List<String> names = new ArrayList<>();
    for (Enum<?> constant : constants) {
      names.add(Text.lower(constant.name()).replace('_', '-'));
    }
    return names;
  }

  /** The constant with this name. */
  <T extends Enum<T>> T oneOf(T[] constants) {
    List<String> names = namesOf(constants);
    boolean shortName = flag == Flag.FORMAT && value.equalsIgnoreCase("md");
    int found = names.indexOf(shortName ? "markdown" : Text.lower(value));
    if (found < 0) {
      throw invalid(
          "unknown value '"
              + Text.abbreviate(value)
              + "' (choose from "
              + String.join(", ", names)
              + ")"
              + Spelling.hint(value, names));
    }
    return constants[found];
  }

  /** The absolute path. */
  String path() {
    if (value.equals("~") || value.startsWith("~/")) {
      throw invalid(
          "only a shell turns ~ into the home folder; write the path "
              + (isStored() ? "from this file's folder" : "after a space, and without quotes"));
    }
    return PathNames.resolve(folder, value);
  }
}
