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
 * @param source how a message names where it was given
 * @param folder what a relative path in it starts from
 */
record Setting(@Nullable Flag flag, String value, String source, String folder) {
  Failure invalid(String cause) {
    return new Failure(source + ": " + cause);
  }

  /** The constant with this name. */
  <T extends Enum<T>> T oneOf(T[] constants) {
    List<String> names = new ArrayList<>();
    for (T constant : constants) {
      names.add(Text.lower(constant.name()));
    }
    int found = names.indexOf(Text.lower(value));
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

  String path() {
    return PathNames.resolve(folder, value);
  }
}
