package bashdoc.doctest;

import bashdoc.model.Text;
import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/** Shows how output differs from what a test expects. */
final class Difference {
  /** The search for the shortest diff is quadratic, and nobody reads more. */
  private static final int MOST_LINES = 1000;

  private Difference() {}

  static List<String> between(List<String> expected, List<Line> actual, int status) {
    Map<String, Line> byText = new HashMap<>();
    List<String> lines = new ArrayList<>();
    for (Line line : actual.subList(0, Math.min(actual.size(), expected.size() + MOST_LINES))) {
      lines.add(line.shown());
      byText.put(Text.last(lines), line);
    }
    BiPredicate<String, String> agree =
        (wanted, given) ->
            byText.containsKey(given)
                ? Expectation.isMet(wanted, byText.get(given))
                : wanted.equals(given);
    List<String> diff = new ArrayList<>(List.of("--- expected", "+++ actual"));
    int done = 0;
    for (AbstractDelta<String> delta :
        DiffUtils.diff(expected, Step.withStatus(lines, status), agree).getDeltas()) {
      expected.subList(done, delta.getSource().getPosition()).forEach(line -> diff.add(" " + line));
      delta.getSource().getLines().forEach(line -> diff.add("-" + line));
      delta.getTarget().getLines().forEach(line -> diff.add("+" + line));
      done = delta.getSource().getPosition() + delta.getSource().size();
    }
    expected.subList(done, expected.size()).forEach(line -> diff.add(" " + line));
    return diff;
  }
}
