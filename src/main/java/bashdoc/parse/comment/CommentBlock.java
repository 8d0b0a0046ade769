package bashdoc.parse.comment;

import bashdoc.model.Text;
import bashdoc.syntax.Comment;
import bashdoc.syntax.Layout;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/**
 * Comments on consecutive lines, without the directives among them.
 *
 * @param trailing whether it is one comment at the end of a line of code
 * @param function the key of the function that it stands in, or -1
 * @param directives the {@code bashdoc disable=} lines
 */
public record CommentBlock(
    List<CommentLine> lines,
    int firstLine,
    int lastLine,
    boolean trailing,
    int function,
    List<CommentLine> directives) {

  public static List<CommentBlock> of(List<Comment> comments) {
    return of(comments, run -> true);
  }

  /** Only the blocks whose comments pass a test. */
  public static List<CommentBlock> of(List<Comment> comments, Predicate<List<Comment>> wanted) {
    List<CommentBlock> blocks = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= comments.size(); end++) {
      Comment previous = comments.get(end - 1);
      if (end == comments.size()
          || previous.trailing()
          || comments.get(end).trailing()
          || comments.get(end).line() != previous.line() + 1) {
        List<Comment> run = comments.subList(start, end);
        if (wanted.test(run)) {
          blocks.add(block(run));
        }
        start = end;
      }
    }
    return blocks;
  }

  private static CommentBlock block(List<Comment> comments) {
    List<CommentLine> all = new ArrayList<>();
    for (Comment comment : comments) {
      all.add(CommentLine.of(comment));
    }
    BitSet fenced = Fences.closedIn(all);
    List<CommentLine> lines = new ArrayList<>();
    List<CommentLine> directives = new ArrayList<>(0);
    for (int i = 0; i < all.size(); i++) {
      CommentLine line = all.get(i);
      if (fenced.get(i) || !Noise.isDirective(line)) {
        lines.add(line);
      } else if (line.text().startsWith("bashdoc", Text.indent(line.text()))) {
        directives.add(line);
      }
    }
    Comment first = comments.get(0);
    return new CommentBlock(
        lines,
        first.line(),
        Text.last(comments).line(),
        first.trailing(),
        first.function(),
        directives);
  }

  public CommentBlock withLines(List<CommentLine> others) {
    return new CommentBlock(others, firstLine, lastLine, trailing, function, directives);
  }

  /** The block with the title of each banner as a plain line. */
  public CommentBlock withoutDecoration() {
    List<CommentLine> plain = new ArrayList<>();
    for (CommentLine line : lines) {
      plain.add(
          Noise.isBanner(line.text()) ? line.withText(" " + Noise.titleOf(line.text())) : line);
    }
    return withLines(plain);
  }

  /** Whether rules above and below set off a text of several lines. */
  public boolean isFramed() {
    return lines.size() > 3 && isRule(lines.get(0)) && isRule(Text.last(lines));
  }

  public boolean hasTag() {
    for (CommentLine line : lines) {
      if (!line.tagName().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Whether it has no text besides its directives. */
  public boolean isBlank() {
    for (CommentLine line : lines) {
      if (!Text.isBlank(line.text())) {
        return false;
      }
    }
    return true;
  }

  /** Whether it ends with a function that is commented out, which its text is then about. */
  public boolean endsWithHiddenDefinition() {
    return hidesDefinition() && Text.trimEnd(Text.last(lines).text()).endsWith("}");
  }

  /** Whether it holds a function that is commented out. */
  public boolean hidesDefinition() {
    for (CommentLine line : lines) {
      if (line.indent() < 2 && Layout.looksLikeDefinition(line.text())) {
        return true;
      }
    }
    return false;
  }

  /** A row of hashes leaves no text, and its text would start far to the right. */
  private boolean isRule(CommentLine line) {
    return Noise.isRule(line.text())
        || (line.isBlank() && line.column() > lines.get(1).column() + 1);
  }
}
