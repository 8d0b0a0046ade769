package bashdoc.parse.comment;

import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Finds the code fences of a comment, inside which a tag is only text. */
public final class Fences {
  private Fences() {}

  /** The indexes of the lines in fences. One that never closes must not hide the later tags. */
  public static BitSet closedIn(List<CommentLine> lines) {
    BitSet fenced = new BitSet();
    int open = -1;
    String fence = "";
    for (int i = 0; i < lines.size(); i++) {
      String text = lines.get(i).text();
      int start = Text.indent(text);
      char first = Text.at(text, start);
      if (first != '`' && first != '~') {
        continue;
      }
      String marks = text.substring(start, Text.skip(text, start, String.valueOf(first)));
      String info = Text.from(text, start + marks.length());
      if (open >= 0 && marks.startsWith(fence) && Text.isBlank(info)) {
        fenced.set(open, i + 1);
        open = -1;
      } else if (open < 0
          && marks.length() >= 3
          && info.indexOf(first) < 0
          && (first == '`' || marks.length() < 6)) {
        open = i;
        fence = marks;
      }
    }
    return fenced;
  }

  /** A paragraph as a block of code. */
  static List<CommentLine> around(List<CommentLine> paragraph) {
    List<CommentLine> fenced = new ArrayList<>(paragraph);
    CommentLine fence = paragraph.get(0).withText(" ".repeat(paragraph.get(0).indent()) + "```");
    int end = paragraph.size() - (Text.last(paragraph).isBlank() ? 1 : 0);
    fenced.add(end, paragraph.get(end - 1).withText(fence.text()));
    fenced.add(0, fence);
    return fenced;
  }
}
