package bashdoc.check;

import bashdoc.model.ExitCode;
import bashdoc.model.Position;
import bashdoc.model.Rule;
import bashdoc.model.Text;
import java.util.List;
import java.util.Map;

/** A function returns a literal code that its list of exit codes does not cover. */
final class UndocumentedExitCode implements FunctionRule {
  private static final List<String> CATCH_ALLS =
      List.of("otherwise", "non-zero", "nonzero", "non zero", "non-0", "any other");

  @Override
  public void check(Subject subject) {
    List<ExitCode> listed = subject.doc().exitCodes();
    for (Map.Entry<Integer, Position> exit : subject.facts().exits().entrySet()) {
      int code = exit.getKey();
      // Success goes without saying.
      boolean covered = code == 0 || listed.isEmpty();
      for (int i = 0; i < listed.size() && !covered; i++) {
        covered = covers(listed.get(i), code);
      }
      if (!covered) {
        subject.report(
            exit.getValue(),
            Rule.UNDOCUMENTED_EXIT_CODE,
            String.valueOf(code),
            subject.name()
                + " can end with "
                + code
                + ", which its docs lack; add '@exitcode "
                + code
                + "'");
      }
    }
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
