package bashdoc.parse.doc;

import bashdoc.model.ExitCode;
import bashdoc.model.Range;
import bashdoc.model.Text;
import java.util.Set;

/** Reads an exit status and its meaning. */
final class ExitCodeSyntax {
  private static final Set<String> WORDS = Set.of("*", "non-zero", "nonzero", "other", "otherwise");

  private ExitCodeSyntax() {}

  /** The code is "" if the text does not start with one. */
  static ExitCode read(String text, Range range) {
    if (Text.firstWord(text).equalsIgnoreCase("exit")
        && Text.isDigit(Text.at(Text.afterFirstWord(text), 0))) {
      ExitCode exit = read(Text.afterFirstWord(text), range);
      return exit.code().isEmpty()
          ? new ExitCode("", text, text, range)
          : new ExitCode(exit.code(), Text.trim(exit.description() + " (exits)"), text, range);
    }
    int sign = Text.skip(text, 0, "<>!=≠≥");
    int digits = Text.skipSpaces(text, sign);
    boolean signed = sign > 0 && Text.isDigit(Text.at(text, digits));
    int end = Text.skipNonSpaces(text, signed ? digits : 0);
    String code = Text.stripEnd(text.substring(0, end).replace(" ", ""), ":,.");
    boolean numeric =
        Text.hasAny(code, "0123456789")
            && Text.skip(code, 0, "0123456789<>!=≠≥+-–.,|/nN") == code.length();
    // "0 or 1, as it is found or not" is a sentence.
    boolean oneOfTwo = text.startsWith(" or ", end) && Text.isDigit(Text.at(text, end + 4));
    boolean passedOn =
        code.equals("$?") && Text.isOneOf(Text.at(text, Text.skipSpaces(text, end)), ":-");
    if (oneOfTwo || (!numeric && !passedOn && !WORDS.contains(Text.lower(code)))) {
      return new ExitCode("", text, text, range);
    }
    return new ExitCode(
        code, ParamText.withoutSeparator(Text.from(text, Text.skipSpaces(text, end))), text, range);
  }
}
