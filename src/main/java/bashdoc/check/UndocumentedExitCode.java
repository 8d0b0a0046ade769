package bashdoc.check;

import bashdoc.model.ExitCode;
import bashdoc.model.Rule;
import bashdoc.model.Text;
import bashdoc.model.Use;
import java.util.List;

/** A function returns a literal code that its list of exit codes does not cover. */
final class UndocumentedExitCode implements FunctionRule {
  private static final List<String> CATCH_ALLS =
      List.of("otherwise", "non-zero", "nonzero", "non zero", "non-0", "any other");

  @Override
  public void check(CheckedFunction checked) {
    List<ExitCode> listed = checked.doc().exitCodes();
    for (Use exit : checked.facts().exits()) {
      int code = Text.number(exit.name());
      // Success goes without saying.
      boolean covered = code == 0 || listed.isEmpty() || impliesFailure(listed);
      for (int i = 0; i < listed.size() && !covered; i++) {
        covered = covers(listed.get(i), code);
      }
      if (!covered) {
        checked.report(
            exit.range(),
            Rule.UNDOCUMENTED_EXIT_CODE,
            String.valueOf(code),
            checked.name()
                + " can end with "
                + code
                + ", which its docs lack; add '@exitcode "
                + code
                + "'");
      }
    }
  }

  /** "0 if it is ripe", as the only code, says that there is another if it is not. */
  private static boolean impliesFailure(List<ExitCode> listed) {
    String first = Text.lower(Text.firstWord(listed.get(0).description()));
    return listed.size() == 1
        && listed.get(0).code().equals("0")
        && List.of("if", "iff", "unless", "when").contains(first);
  }

  private static boolean covers(ExitCode entry, int code) {
    String text = Text.lower(entry.description());
    if (entry.code().isEmpty()
        || (Text.containsAny(text, CATCH_ALLS) && entry.code().equals("0"))) {
      return true;
    }
    for (String word : Text.tokens(text, " \n,;.:()`")) {
      if (Text.number(word) == code && entry.code().equals("0")) {
        return true;
      }
    }
    for (String set : Text.tokens(entry.code(), ",|/")) {
      if (contains(
          set.replace('–', '-').replace("..", "-").replace("≠", "!").replace("≥", ">="), code)) {
        return true;
      }
    }
    return false;
  }

  private static boolean contains(String set, int code) {
    int start = Text.skip(set, 0, "<>!=");
    int end = Text.skipDigits(set, start);
    int number = Text.number(set.substring(start, end));
    String rest = set.substring(end);
    if (number < 0) {
      return true;
    }
    return switch (set.substring(0, start)) {
      case ">" -> code > number;
      case ">=" -> code >= number;
      case "<" -> code < number;
      case "<=" -> code <= number;
      case "!", "!=", "<>" -> code != number;
      default ->
          rest.isEmpty()
              ? code == number
              : code >= number
                  && (Text.number(rest.substring(1)) < 0 || code <= Text.number(rest.substring(1)));
    };
  }
}
