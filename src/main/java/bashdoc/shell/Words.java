package bashdoc.shell;

import bashdoc.model.Text;
import org.jspecify.annotations.Nullable;

/** Reads single shell words. Nothing is ever expanded. */
public final class Words {
  private Words() {}

  /** The NAME of {@code NAME=x}, {@code NAME+=x} or {@code NAME[i]=x}, else null. */
  public static @Nullable String assignedName(String word) {
    int end = Text.skipWord(word, 0);
    if (end == 0 || Text.isDigit(word.charAt(0))) {
      return null;
    }
    boolean assigns =
        Text.at(word, end) == '['
            ? word.indexOf("]=", end) > 0 || word.indexOf("]+=", end) > 0
            : word.startsWith("=", end) || word.startsWith("+=", end);
    return assigns ? word.substring(0, end) : null;
  }

  public static String assignedValue(String word) {
    return word.substring(word.indexOf('=') + 1);
  }

  /** The word without its quotes. Expansions stay as they are written. */
  public static String unquote(String word) {
    if (!Text.hasAny(word, "'\"\\")) {
      return word;
    }
    StringBuilder plain = new StringBuilder(word.length());
    char quote = 0;
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      char next = Text.at(word, i + 1);
      if (c == quote) {
        quote = 0;
      } else if (quote == 0 && (c == '\'' || c == '"')) {
        quote = c;
      } else if (c == '\\'
          && next != 0
          && (quote == 0 || (quote == '"' && Text.isOneOf(next, "$`\"\\\n")))) {
        plain.append(next == '\n' ? "" : String.valueOf(next));
        i++;
      } else if (quote != 0 || c != '$' || (next != '\'' && next != '"')) {
        plain.append(c);
      }
    }
    return plain.toString();
  }

  /** The value of a word that holds no expansion, else null. */
  public static @Nullable String literal(String word) {
    return Text.hasAny(word, "$`") ? null : unquote(word);
  }

  /**
   * The parameter that a word consists of: "1" for {@code "$1"}, {@code ${1:-x}} or {@code ${1,,}}.
   * Null for any other word.
   */
  public static @Nullable String parameter(String word) {
    String plain = unquote(word);
    if (!plain.startsWith("$") || word.startsWith("'")) {
      return null;
    }
    boolean braced = plain.startsWith("${") && plain.endsWith("}");
    int start = braced ? 2 : 1;
    int end = Text.isOneOf(Text.at(plain, start), "@*") ? start + 1 : Text.skipWord(plain, start);
    boolean whole =
        braced
            ? Text.isOneOf(plain.charAt(end), "}-?=,^")
                || (plain.charAt(end) == ':' && Text.isOneOf(plain.charAt(end + 1), "-?="))
            : end == plain.length();
    return end > start && whole ? plain.substring(start, end) : null;
  }

  /** Whether a line looks like the start of a function definition, whatever is around it. */
  public static boolean looksLikeDefinition(String line) {
    String text = Text.trim(line);
    if (text.startsWith("function ") && text.endsWith("{")) {
      return true;
    }
    int open = text.indexOf("()");
    return open > 0
        && Text.isName(Text.trim(text.substring(0, open)), ":.-")
        && Text.at(text, Text.skipSpaces(text, open + 2)) == '{';
  }
}
