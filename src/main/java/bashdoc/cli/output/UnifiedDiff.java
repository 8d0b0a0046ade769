package bashdoc.cli.output;

import bashdoc.model.Text;
import bashdoc.source.Decoder;
import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.ChangeDelta;
import com.github.difflib.patch.Chunk;
import com.github.difflib.patch.Patch;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shows a change as a unified diff. */
public final class UnifiedDiff {
  /** The search for the shortest diff is quadratic, so more differing lines go in one hunk. */
  private static final int MOST_DIFFERING_LINES = 4000;

  private static final int CONTEXT_LINES = 3;

  private UnifiedDiff() {}

  public static String of(Change change, boolean colour) {
    List<String> before = lines(change.before());
    List<String> after = lines(change.after());
    List<String> diff =
        UnifiedDiffUtils.generateUnifiedDiff(
            change.before() == null ? "/dev/null" : "a/" + change.shown(),
            change.after() == null ? "/dev/null" : "b/" + change.shown(),
            before,
            patch(before, after),
            CONTEXT_LINES);
    StringBuilder text = new StringBuilder();
    // patch takes a side for an absent file only if its empty range starts at 0.
    if (diff.size() > 2 && (before.isEmpty() || after.isEmpty())) {
      diff.set(2, diff.get(2).replace("-1,0 ", "-0,0 ").replace("+1,0 ", "+0,0 "));
    }
    for (String line : diff) {
      String style =
          !colour
              ? ""
              : line.startsWith("+")
                  ? "\u001b[32m"
                  : line.startsWith("-") ? "\u001b[31m" : line.startsWith("@") ? "\u001b[36m" : "";
      text.append(style)
          .append(Text.printable(line))
          .append(style.isEmpty() ? "\n" : "\u001b[0m\n");
    }
    return text.toString();
  }

  private static Patch<String> patch(List<String> before, List<String> after) {
    Map<String, Integer> surplus = new HashMap<>();
    for (String line : before) {
      surplus.merge(line, 1, Integer::sum);
    }
    for (String line : after) {
      surplus.merge(line, -1, Integer::sum);
    }
    int differing = 0;
    for (int count : surplus.values()) {
      differing += Math.abs(count);
    }
    int start = 0;
    while (start < Math.min(before.size(), after.size())
        && before.get(start).equals(after.get(start))) {
      start++;
    }
    int tail = 0;
    while (tail < Math.min(before.size(), after.size()) - start
        && before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
      tail++;
    }
    // Lines that only moved do not count as differing, so a long stretch is a risk too.
    if (differing <= MOST_DIFFERING_LINES
        && before.size() - start - tail <= 5 * MOST_DIFFERING_LINES) {
      return DiffUtils.diff(before, after);
    }
    Patch<String> whole = new Patch<>();
    whole.addDelta(
        new ChangeDelta<>(
            new Chunk<>(start, before.subList(start, before.size() - tail)),
            new Chunk<>(start, after.subList(start, after.size() - tail))));
    return whole;
  }

  private static List<String> lines(byte @Nullable [] content) {
    if (content == null || content.length == 0) {
      return List.of();
    }
    List<String> lines = Text.split(Decoder.decode(content, null).text(), '\n');
    if (Text.last(lines).isEmpty()) {
      lines.remove(lines.size() - 1);
    } else {
      lines.add("\\ No newline at end of file");
    }
    return lines;
  }
}
