package bashdoc.doctest;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;

/** Shows how output differs from what a test expects. */
final class Difference {
  /** The search for the shortest diff is quadratic, and nobody reads more. */
  private static final int MOST_LINES = 1000;

  private Difference() {}

  static List<String> between(List<String> expected, List<String> actual) {
    List<String> given = actual.subList(0, Math.min(actual.size(), expected.size() + MOST_LINES));
    List<String> diff = new ArrayList<>(List.of("--- expected", "+++ actual"));
    int done = 0;
    for (AbstractDelta<String> delta : DiffUtils.diff(expected, given, Step::matches).getDeltas()) {
      expected.subList(done, delta.getSource().getPosition()).forEach(line -> diff.add(" " + line));
      delta.getSource().getLines().forEach(line -> diff.add("-" + line));
      delta.getTarget().getLines().forEach(line -> diff.add("+" + line));
      done = delta.getSource().getPosition() + delta.getSource().size();
    }
    expected.subList(done, expected.size()).forEach(line -> diff.add(" " + line));
    return diff;
  }
}
