package bashdoc.render.markdown;

import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.List;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** Finds the markers of a Markdown document, as a reader of that document would see them. */
public final class Injection {
  public static final String BEGIN = "<!-- BEGIN BASHDOC -->";
  public static final String END = "<!-- END BASHDOC -->";

  /** The lines of each kind of marker, counted from 0. */
  public final List<Integer> begins = new ArrayList<>();

  public final List<Integer> ends = new ArrayList<>();

  private final List<String> lines;
  private final List<String> headings = new ArrayList<>();
  private int level;
  private boolean endsInFence;

  /** Reads a document whose lines end in {@code \n}. */
  public Injection(String document) {
    lines = Text.split(document, '\n');
    // Front matter would read as a heading.
    int frontMatterEnd =
        lines.get(0).equals("---") ? lines.subList(1, lines.size()).indexOf("---") + 1 : 0;
    String body =
        frontMatterEnd == 0
            ? document
            : "\n".repeat(frontMatterEnd + 1)
                + String.join("\n", lines.subList(frontMatterEnd + 1, lines.size()));
    Node root =
        Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS)
            .maxOpenBlockParsers(100)
            .maxInlineNesting(100)
            .build()
            .parse(body);
    visit(root);
    endsInFence =
        root.getLastChild() instanceof FencedCodeBlock code && code.getClosingFenceLength() == null;
  }

  /** What comes before the first marker, or the whole document if it has none. */
  public Surroundings surroundings() {
    return new Surroundings(headings, level);
  }

  /** Whether text added at the end would land in a code fence that is never closed. */
  public boolean endsInFence() {
    return endsInFence;
  }

  private void visit(Node parent) {
    for (Node node = parent.getFirstChild();
        node instanceof org.commonmark.node.Block;
        node = node.getNext()) {
      if (node instanceof Heading heading && begins.isEmpty()) {
        headings.add(textOf(heading));
        level = heading.getLevel();
      } else if (node instanceof HtmlBlock) {
        for (SourceSpan span : node.getSourceSpans()) {
          readHtml(span.getLineIndex());
        }
      }
      visit(node);
    }
  }

  private void readHtml(int line) {
    String text = Text.trim(lines.get(line));
    String marks = text.replace(" ", "");
    boolean both = marks.equals((BEGIN + END).replace(" ", ""));
    if (both || marks.equals(BEGIN.replace(" ", ""))) {
      begins.add(line);
    }
    if (both || marks.equals(END.replace(" ", ""))) {
      ends.add(line);
    }
    if (begins.isEmpty() && text.startsWith("<h") && Text.isOneOf(Text.at(text, 2), "123456")) {
      StringBuilder visible = new StringBuilder();
      for (String piece : Text.split(text, '<')) {
        visible.append(piece.substring(piece.indexOf('>') + 1));
      }
      headings.add(visible.toString());
      level = text.charAt(2) - '0';
    }
  }

  static String textOf(Node parent) {
    StringBuilder text = new StringBuilder();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
      text.append(
          node instanceof org.commonmark.node.Text plain
              ? plain.getLiteral()
              : node instanceof Code code
                  ? code.getLiteral()
                  : node instanceof Image ? "" : textOf(node));
    }
    return text.toString();
  }
}
