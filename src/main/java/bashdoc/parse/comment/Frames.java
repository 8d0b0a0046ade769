package bashdoc.parse.comment;

import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Deals with what stands around the text of a plain comment: a pair of marks, or a logo. */
final class Frames {

  private static final int FEWEST_STROKES = 5;
  private static final int FEWEST_DRAWN_LINES = 2;

  private Frames() {}

  static List<CommentLine> without(List<CommentLine> lines) {
    return withoutLogo(withoutMarks(lines));
  }

  /** As in {@code <doc:trim>} and {@code </doc:trim>}, which are there for a tool to find. */
  private static List<CommentLine> withoutMarks(List<CommentLine> lines) {
    String first = lines.isEmpty() ? "" : Text.trim(lines.get(0).text());
    boolean marked =
        first.startsWith("<")
            && first.contains("doc")
            && Text.trim(Text.last(lines).text()).equals("</" + first.substring(1));
    return marked ? lines.subList(1, lines.size() - 1) : lines;
  }

  /** Letters that are drawn with strokes are decoration. The words beside them stay. */
  private static List<CommentLine> withoutLogo(List<CommentLine> lines) {
    BitSet drawn = new BitSet();
    for (int i = 0; i < lines.size(); i++) {
      drawn.set(i, isDrawn(lines.get(i).text()));
    }
    if (drawn.cardinality() < FEWEST_DRAWN_LINES || !Fences.closedIn(lines).isEmpty()) {
      return lines;
    }
    List<CommentLine> plain = new ArrayList<>(lines);
    for (int i = drawn.nextSetBit(0); i >= 0; i = drawn.nextSetBit(i + 1)) {
      String text = lines.get(i).text();
      plain.set(i, lines.get(i).withText(" " + text.substring(firstLetter(text))));
    }
    plain.removeIf(line -> line.text().equals(" ") && !lines.contains(line));
    return plain;
  }

  /** Whether strokes of several kinds come before its first word. A tree or a table has dashes. */
  private static boolean isDrawn(String line) {
    String lead = line.substring(0, firstLetter(line));
    int slants = Text.count(lead, '/') + Text.count(lead, '\\') + Text.count(lead, '|');
    return slants > 1
        && lead.contains("_")
        && slants + Text.count(lead, '_') >= FEWEST_STROKES
        && !lead.contains("--")
        && (lead.length() == line.length() || lead.endsWith("   "));
  }

  private static int firstLetter(String line) {
    int at = 0;
    while (at < line.length() && !Character.isLetterOrDigit(line.charAt(at))) {
      at++;
    }
    return at;
  }
}
