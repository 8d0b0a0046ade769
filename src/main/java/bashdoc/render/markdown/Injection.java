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
import org.commonmark.node.Paragraph;
import org.commonmark.node.SourceSpan;
import org.jspecify.annotations.Nullable;

/** Finds the markers of a Markdown document, as a reader of that document would see them. */
public final class Injection {
  /** In the order of the document. */
  public final List<Marker> markers = new ArrayList<>();

  /** The lines, counted from 0, that look like a marker and are none. */
  public final List<Integer> nearMisses = new ArrayList<>();

  private record Title(String text, int level, int line, boolean generated) {}

  private final MarkdownTree tree;
  private final List<Title> titles = new ArrayList<>();

  /** Reads a document whose lines end in {@code \n}. */
  public Injection(String document) {
    tree = new MarkdownTree(document);
    visit(tree.root);
  }

  /** A line without the space around it. */
  public String line(int index) {
    return Text.trim(tree.lines.get(index));
  }

  /** The marker that opens or closes a region, or null. */
  public @Nullable Marker find(boolean opens, String region) {
    for (Marker marker : markers) {
      if (marker.opens() == opens && marker.region().equals(region)) {
        return marker;
      }
    }
    return null;
  }

  /**
   * What comes before a region, or the whole document if it lacks that region. Markers that are
   * there decide whether it is MDX.
   */
  public Surroundings surroundings(String region, boolean mayBeMdx) {
    Marker begin = find(true, region);
    List<String> headings = new ArrayList<>();
    int level = 0;
    for (Title title : titles) {
      if (begin == null || title.line < begin.line()) {
        headings.add(title.text);
        // A region stands beside an earlier one, not inside its last entry.
        level = title.generated ? level : title.level;
      }
    }
    return new Surroundings(headings, level, begin == null ? mayBeMdx : begin.isMdx());
  }

  /** Whether text added at the end would land in a code fence that is never closed. */
  public boolean endsInFence() {
    return tree.root.getLastChild() instanceof FencedCodeBlock code
        && code.getClosingFenceLength() == null;
  }

  private void visit(Node parent) {
    for (Node node = parent.getFirstChild();
        node instanceof org.commonmark.node.Block;
        node = node.getNext()) {
      for (SourceSpan span : node.getSourceSpans()) {
        int line = span.getLineIndex();
        if (node instanceof HtmlBlock) {
          readHtml(line);
        } else if (node instanceof Paragraph
            && line(line).startsWith("{")
            && !Marker.onLine(line(line), line).isEmpty()) {
          markers.addAll(Marker.onLine(line(line), line));
        } else if ((node instanceof Paragraph || node instanceof Heading)
            && Marker.isNearMiss(line(line))) {
          nearMisses.add(line);
        }
      }
      if (node instanceof Heading heading) {
        addTitle(textOf(heading), heading.getLevel(), node.getSourceSpans().get(0).getLineIndex());
      }
      visit(node);
    }
  }

  private void addTitle(String text, int level, int line) {
    titles.add(new Title(text, level, line, !markers.isEmpty() && Text.last(markers).opens()));
  }

  private void readHtml(int line) {
    String text = line(line);
    if (!markers.addAll(Marker.onLine(text, line)) && Marker.isNearMiss(text)) {
      nearMisses.add(line);
    }
    if (text.startsWith("<h") && Text.isOneOf(Text.at(text, 2), "123456")) {
      StringBuilder visible = new StringBuilder();
      for (String piece : Text.split(text, '<')) {
        visible.append(piece.substring(piece.indexOf('>') + 1));
      }
      addTitle(visible.toString(), text.charAt(2) - '0', line);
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
