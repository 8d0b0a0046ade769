package bashdoc.parse.comment;

import bashdoc.model.Text;
import java.util.Set;

/** Tells whether taking a line out of a plain comment would tear a sentence. */
public final class Sentences {
  private static final Set<String> LINKING =
      Text.wordSet("a an the of to in on for with from by and or if that is be");

  private Sentences() {}

  /** Whether a line ends where no sentence can. */
  public static boolean breaksOff(String line) {
    String text = Text.trimEnd(line);
    return text.endsWith(",") || LINKING.contains(text.substring(text.lastIndexOf(' ') + 1));
  }

  /** Whether a line has text, and no mark that ends it. */
  public static boolean isOpen(String line) {
    return !Text.isBlank(line) && !Text.isOneOf(Text.lastChar(Text.trimEnd(line)), ".!?:");
  }

  public static boolean startsInLowerCase(String line) {
    char first = Text.at(line, Text.indent(line));
    return Text.isLetter(first) && !Text.isUpper(first);
  }
}
