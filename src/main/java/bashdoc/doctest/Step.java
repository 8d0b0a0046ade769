package bashdoc.doctest;

import bashdoc.model.Example;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * One command of a test, with what it should do.
 *
 * @param line where its dollar sign stands in the script
 * @param output the lines as they are written, with any "(glob)"
 */
record Step(int line, String command, List<String> output, int status) {
  private static final String GLOB = " (glob)";
  private static final String NO_END = " (no-eol)";

  /** The steps of a block in cram's form. Text before the first is a remark. */
  static List<Step> of(Example block) {
    List<String> lines = Text.split(block.code(), '\n');
    boolean fenced =
        lines.size() > 1 && lines.get(0).startsWith("```") && Text.last(lines).startsWith("```");
    int firstLine = block.range().endLine() - lines.size() + 1;
    int end = lines.size() - (fenced ? 1 : 0);
    List<Step> steps = new ArrayList<>();
    for (int i = 0, next; i < end; i = next) {
      for (next = i + 1; next < end && !lines.get(next).startsWith("$ "); ) {
        next++;
      }
      if (lines.get(i).startsWith("$ ")) {
        steps.add(read(firstLine + i, lines.subList(i, next)));
      }
    }
    return steps;
  }

  private static Step read(int line, List<String> lines) {
    StringBuilder command = new StringBuilder(lines.get(0).substring(2));
    int next = 1;
    for (; next < lines.size() && (lines.get(next) + " ").startsWith("> "); next++) {
      command.append('\n').append(Text.from(lines.get(next), 2));
    }
    List<String> output = trimmed(lines.subList(next, lines.size()));
    String last = output.isEmpty() ? "" : Text.last(output);
    int status =
        last.startsWith("[") && last.endsWith("]")
            ? Text.number(last.substring(1, last.length() - 1))
            : -1;
    return status < 0 || status > 255
        ? new Step(line, command.toString(), output, 0)
        : new Step(line, command.toString(), trimmed(output.subList(0, output.size() - 1)), status);
  }

  /**
   * A comment cannot be relied on to keep space at the end of a line, or blank lines at its end.
   */
  static List<String> trimmed(List<String> lines) {
    List<String> all = new ArrayList<>(lines);
    all.replaceAll(Text::trimEnd);
    while (!all.isEmpty() && Text.last(all).isEmpty()) {
      all.remove(all.size() - 1);
    }
    return all;
  }

  /** The lines that it should give, with its status as the last unless that is 0. */
  List<String> expected() {
    return withStatus(output, status);
  }

  static List<String> withStatus(List<String> lines, int status) {
    List<String> all = new ArrayList<>(lines);
    all.addAll(status == 0 ? List.of() : List.of("[" + status + "]"));
    return all;
  }

  boolean isMetBy(List<String> lines, int actualStatus) {
    boolean met = status == actualStatus && lines.size() == output.size();
    for (int i = 0; met && i < lines.size(); i++) {
      met = matches(output.get(i), lines.get(i));
    }
    return met;
  }

  static boolean matches(String expected, String actual) {
    String wanted =
        expected.endsWith(NO_END)
            ? expected.substring(0, expected.length() - NO_END.length())
            : expected;
    return expected.equals(actual)
        || (wanted.endsWith(GLOB)
            ? matchesGlob(wanted.substring(0, wanted.length() - GLOB.length()), actual)
            : wanted.equals(actual));
  }

  /** As in cram, only "*" and "?" are special, and a backslash makes them plain. */
  private static boolean matchesGlob(String glob, String text) {
    int inGlob = 0;
    int afterStar = -1;
    int starEnd = 0;
    for (int at = 0; at < text.length(); ) {
      boolean escaped =
          Text.at(glob, inGlob) == '\\' && Text.isOneOf(Text.at(glob, inGlob + 1), "*?\\");
      char wanted = Text.at(glob, inGlob + (escaped ? 1 : 0));
      if (!escaped && wanted == '*') {
        afterStar = ++inGlob;
        starEnd = at;
      } else if (!escaped && wanted == '?') {
        at += Character.charCount(text.codePointAt(at));
        inGlob++;
      } else if (inGlob < glob.length() && wanted == text.charAt(at)) {
        at++;
        inGlob += escaped ? 2 : 1;
      } else if (afterStar < 0) {
        return false;
      } else {
        inGlob = afterStar;
        at = ++starEnd;
      }
    }
    return Text.skip(glob, inGlob, "*") == glob.length();
  }
}
