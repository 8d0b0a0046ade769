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
  private static List<String> trimmed(List<String> lines) {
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
}
