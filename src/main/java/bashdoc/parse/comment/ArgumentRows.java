package bashdoc.parse.comment;

import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.List;

/** Parts a line that describes several arguments, such as "$1 - left, $2 - right". */
final class ArgumentRows {
  private ArgumentRows() {}

  /** Only the next number, or all the rest, starts a row. Any other is part of a description. */
  static List<String> split(String text) {
    int number =
        text.startsWith("$") ? Text.number(text.substring(1, Text.skipDigits(text, 1))) : -1;
    List<String> rows = new ArrayList<>(1);
    int start = 0;
    for (int at = text.indexOf('$', 1); number > 0 && at > 0; at = text.indexOf('$', at + 1)) {
      String row = Text.trimEnd(text.substring(start, at));
      String name = Text.stripEnd(Text.firstWord(text.substring(at)), ":+.");
      if (Text.isOneOf(Text.lastChar(row), ",;")
          && Text.hasAny(row, " \t")
          && Text.count(row, '(') == Text.count(row, ')')
          && List.of("$" + (number + 1), "$@", "$*").contains(name)) {
        rows.add(Text.stripEnd(row, ",;"));
        start = at;
        number++;
      }
    }
    rows.add(text.substring(start));
    return rows;
  }
}
