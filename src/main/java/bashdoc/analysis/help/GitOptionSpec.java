package bashdoc.analysis.help;

import bashdoc.model.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The text that {@code git rev-parse --parseopt} reads: usage lines, a line "--", and then rows
 * such as {@code m,message=text Use this message}.
 */
final class GitOptionSpec {
  private GitOptionSpec() {}

  /** The help that git makes of it, or null for any other text. */
  static @Nullable String asHelp(String text) {
    int divider = text.indexOf("\n--\n");
    if (divider < 0) {
      return null;
    }
    StringBuilder help =
        new StringBuilder("usage: ").append(Text.trim(text.substring(0, divider))).append("\n\n");
    int rows = 0;
    for (String line : Text.split(text.substring(divider + 4), '\n')) {
      String term = line.substring(0, Text.skipNonSpaces(line, 0));
      String names = Text.before(term, "=?*!");
      if (term.isEmpty()) {
        help.append(Text.trim(line)).append('\n');
      } else if (!Text.isName(names, ",-") || !Text.isAlphanumeric(names.charAt(0))) {
        return null;
      } else {
        List<String> spellings = Text.tokens(names, ",");
        spellings.replaceAll(name -> (name.length() == 1 ? "-" : "--") + name);
        String hint = Text.from(term, Text.skip(term, names.length(), "=?*!"));
        String value = !term.contains("=") ? "" : " <" + (hint.isEmpty() ? "value" : hint) + ">";
        help.append("  ")
            .append(String.join(", ", spellings))
            .append(value)
            .append(": ")
            .append(Text.afterFirstWord(line))
            .append('\n');
        rows++;
      }
    }
    return rows > 1 ? help.toString() : null;
  }
}
