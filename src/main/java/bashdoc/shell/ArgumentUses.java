package bashdoc.shell;

import bashdoc.model.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Notes the expansions that matter to the checks: arguments, and {@code ${NAME:=value}}. */
final class ArgumentUses {
  private ArgumentUses() {}

  /** Records the expansion, if any, that starts with the dollar sign at an offset. */
  static void record(ScanState state, int dollar, Scope scope) {
    String name = nameAt(state.text, dollar);
    if (name != null) {
      state.outline.expansions.add(new Expansion(name, dollar, scope));
    }
  }

  /** Records the expansions in text just passed that is not scanned as code, such as a heredoc. */
  static void recordAll(ScanState state, int start, Scope scope) {
    for (int i = start; i < state.offset; i++) {
      char c = state.text.charAt(i);
      if (c == '\\') {
        i++;
      } else if (c == '$') {
        record(state, i, scope);
      }
    }
  }

  private static @Nullable String nameAt(String text, int dollar) {
    char first = Text.at(text, dollar + 1);
    if (first != '{') {
      if (Text.isDigit(first)) {
        return String.valueOf(first);
      }
      return first == '#'
          ? Expansion.COUNT
          : first == '@' || first == '*' ? Expansion.ANY_ARGUMENT : null;
    }
    if (text.startsWith("${#}", dollar) || text.startsWith("${#@}", dollar)) {
      return Expansion.COUNT;
    }
    int start = dollar + 2;
    if (Text.at(text, start) == '(') {
      start = Math.min(text.length(), Text.find(text, start + 1, ")$\n") + 1);
    }
    char prefix = Text.at(text, start);
    start += Text.isOneOf(prefix, "#!=~^+") ? 1 : 0;
    int end = Text.skipWord(text, start);
    if (end == start) {
      return Text.isOneOf(Text.at(text, start), "@*#}") ? Expansion.ANY_ARGUMENT : null;
    }
    if (Text.isDigit(text.charAt(start))) {
      return text.substring(start, end);
    }
    if (prefix == '!' && !Text.isOneOf(Text.at(text, end), "[@*")) {
      return Expansion.ANY_ARGUMENT;
    }
    return text.startsWith(":=", end) || text.startsWith("=", end)
        ? text.substring(start, end)
        : null;
  }

  /** The last argument whose presence a use of {@code $#} tests: 0 in a message, -1 if unclear. */
  static int counted(String text, int dollar) {
    int operator = Text.skip(text, dollar + 1, "{#@}\" ");
    int operatorEnd = Text.skip(text, operator, "-eqnltg<>=!");
    int digits = Text.skip(text, operatorEnd, " \"'");
    int number = Text.number(text.substring(digits, Text.skipDigits(text, digits)));
    String comparison = text.substring(operator, operatorEnd);
    if (number >= 0 && !comparison.isEmpty()) {
      return List.of("-gt", ">", "-le", "<=").contains(comparison)
          ? number + 1
          : Math.max(1, number);
    }
    boolean afterWords =
        Text.at(text, dollar - 1) == ' '
            && (Text.at(text, dollar - 2) == ':' || text.startsWith("got ", dollar - 4));
    return afterWords ? 0 : -1;
  }
}
