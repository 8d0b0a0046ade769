package bashdoc.render.markdown;

import bashdoc.model.ExitCode;
import bashdoc.model.Param;
import bashdoc.model.Text;

/** How shdoc reads the text of a tag, which is stricter than how bashdoc does. */
final class ShdocSyntax {
  private ShdocSyntax() {}

  /** Where an option's description starts, or -1 if shdoc prints the whole text as a bullet. */
  static int optionTermEnd(String text) {
    int next = 0;
    while (Text.at(text, next) == '-') {
      boolean isLong = text.startsWith("--", next);
      int end = next + (isLong ? 2 : 1);
      if (!Text.isAlphanumeric(Text.at(text, end++))) {
        return -1;
      }
      while (isLong && (Text.isAlphanumeric(Text.at(text, end)) || Text.at(text, end) == '-')) {
        end++;
      }
      int value = isLong && Text.at(text, end) == '=' ? end + 1 : Text.skip(text, end, " \t");
      int close = Text.at(text, value) == '<' ? Text.find(text, value, ">\n") : -1;
      end = Text.at(text, close) == '>' ? close + 1 : end;
      int bar = Text.skipSpaces(text, end);
      int gap = Text.at(text, bar) == '|' ? bar + 1 : end;
      next = Text.skipSpaces(text, gap);
      if (next == gap) {
        return -1;
      }
    }
    return next == 0 || Text.isOneOf(Text.at(text, next), "|<") ? -1 : next;
  }

  /** As in shdoc, the word after the name is always taken for the type. */
  static String parameter(Param param, boolean argument) {
    String written = param.written();
    String name = Text.firstWord(written);
    String rest = Text.afterFirstWord(written);
    String type = Text.firstWord(rest);
    boolean shdocReads =
        !argument
            || name.equals("$@")
            || (name.startsWith("$") && Text.number(name.substring(1)) >= 0);
    boolean lone = type.length() == Text.before(rest, "\n").length();
    if (!shdocReads || type.isEmpty() || (lone && argument)) {
      return written;
    }
    String text = argument ? " " + Text.afterFirstWord(rest) : rest.substring(type.length());
    return "**" + (name.equals("$@") ? "..." : name) + "** (" + type + "):" + text;
  }

  static String exitCode(ExitCode exit) {
    String code = Text.firstWord(exit.written());
    if (exit.code().isEmpty()
        || code.length() == exit.written().length()
        || !code.equals(exit.code())) {
      return exit.written();
    }
    return "**" + code.replace("*", "\\*") + "**: " + exit.written().substring(code.length() + 1);
  }
}
