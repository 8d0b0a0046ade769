package bashdoc.doctest;

import bashdoc.model.Script;
import bashdoc.model.Text;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Finds the comments that are meant as tests, and that no block runs. */
public final class UnrunLines {
  private static final Set<String> MAY_HOLD_CODE =
      Text.wordSet("@example @usage @code @description @desc @details");

  private UnrunLines() {}

  /**
   * For the line of each, what is wrong with it.
   *
   * @param comments the script's comments, by their lines and in their order
   */
  public static Map<Integer, String> in(
      Script script, Map<Integer, String> comments, List<Doctest> tests) {
    Set<Integer> run = new HashSet<>();
    BitSet inBlock = new BitSet();
    for (Doctest test : tests) {
      if (test.script().path().equals(script.path())) {
        run.add(test.line());
        inBlock.set(test.line(), test.block().range().endLine() + 1);
        List<Step> steps = Step.of(test.block());
        inBlock.clear(test.line(), steps.isEmpty() ? test.line() : steps.get(0).line());
      }
    }
    Map<Integer, String> faults = new TreeMap<>();
    boolean afterTag = false;
    int previous = 0;
    for (Map.Entry<Integer, String> comment : comments.entrySet()) {
      int line = comment.getKey();
      String text = Text.trim(Text.from(comment.getValue(), Text.skip(comment.getValue(), 0, "#")));
      afterTag &=
          Text.isBlank(line - previous < 2 ? "" : script.source().lines(previous + 1, line - 1));
      previous = line;
      if (inBlock.get(line)) {
        continue;
      }
      if (text.startsWith("@")) {
        String tag = Text.lower(Text.before(text, " \t:"));
        afterTag =
            tag.equals("@doctest") ? run.contains(line) : afterTag && !MAY_HOLD_CODE.contains(tag);
        if (tag.equals("@doctest") && !afterTag) {
          faults.put(line, "this @doctest is not run, since its comment documents nothing");
        }
      } else if (afterTag
          && text.startsWith("$")
          && (text.startsWith("$ ") || line < inBlock.nextSetBit(line))) {
        faults.put(
            line,
            "this command is not run; start it with '$ ', and indent it below its @doctest with no gap in the comment");
      }
    }
    return faults;
  }
}
