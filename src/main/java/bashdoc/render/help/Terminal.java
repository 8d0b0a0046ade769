package bashdoc.render.help;

import bashdoc.model.Text;
import bashdoc.render.page.Block;
import bashdoc.render.page.Inline;
import bashdoc.render.page.Term;
import java.util.ArrayList;
import java.util.List;

/** Renders blocks as wrapped text for a terminal. */
final class Terminal {
  private static final String RESET = "\u001b[0m";
  private static final String BOLD = "\u001b[1m";
  private static final String CYAN = "\u001b[36m";
  private static final int WIDEST_NAME = 30;
  private static final int NARROWEST_TEXT = 20;

  private final boolean colour;

  Terminal(boolean colour) {
    this.colour = colour;
  }

  String bold(String text) {
    return styled(BOLD, text);
  }

  /** Each word is styled alone, so that a style never spans a line end. */
  private String styled(String style, String raw) {
    String text = Text.printable(raw);
    return colour && !style.isEmpty()
        ? style + text.replace(" ", RESET + " " + style) + RESET
        : text;
  }

  /** The lines of some blocks, with a blank line between two blocks. */
  List<String> lines(List<Block> blocks, int width, boolean tight) {
    List<String> lines = new ArrayList<>();
    for (Block block : blocks) {
      if (!lines.isEmpty() && !(tight && block instanceof Block.Items)) {
        lines.add("");
      }
      lines.addAll(lines(block, Math.max(width, NARROWEST_TEXT)));
    }
    return lines;
  }

  private List<String> lines(Block block, int width) {
    if (block instanceof Block.Paragraph paragraph) {
      return wrapped(spelt(paragraph.content(), ""), width);
    }
    if (block instanceof Block.Heading heading) {
      return wrapped(spelt(heading.content(), BOLD), width);
    }
    if (block instanceof Block.Listing listing) {
      return indented("  ", verbatim(listing.text()));
    }
    if (block instanceof Block.Quote quote) {
      return indented("> ", lines(quote.content(), width - 2, false));
    }
    if (block instanceof Block.Terms terms) {
      return terms(terms, width);
    }
    if (block instanceof Block.Grid grid) {
      return indented("  ", verbatim(String.join("\n", grid.aligned())));
    }
    if (block instanceof Block.RawHtml raw) {
      return verbatim(raw.html());
    }
    List<String> lines = new ArrayList<>();
    if (block instanceof Block.Items list) {
      int number = list.start();
      for (List<Block> item : list.items()) {
        String marker = number < 0 ? "- " : number++ + ". ";
        lines.addAll(hanging(marker, marker.length(), lines(item, width - marker.length(), true)));
      }
    }
    return lines;
  }

  static List<String> verbatim(String text) {
    return Text.split(Text.printable(text), '\n');
  }

  private List<String> terms(Block.Terms terms, int width) {
    int column = 0;
    for (Term row : terms.rows()) {
      int length = Inline.textOf(row.head(terms.columns())).length();
      column =
          length > 0 && length <= Math.min(WIDEST_NAME, width / 2)
              ? Math.max(column, length + 2)
              : Math.max(column, length == 0 ? 0 : 6);
    }
    List<String> lines = new ArrayList<>();
    for (Term row : terms.rows()) {
      String head = spelt(row.head(terms.columns()), "").replace('\n', ' ');
      List<String> body = lines(row.body(terms.columns()), width - column, true);
      boolean fits = head.isEmpty() || visibleLength(head) + 2 <= column;
      if (!fits) {
        lines.addAll(wrapped(head, width));
      }
      if (fits || !body.isEmpty()) {
        lines.addAll(hanging(fits ? head : "", column, body));
      }
    }
    return lines;
  }

  static List<String> hanging(String head, int column, List<String> body) {
    List<String> lines = indented(" ".repeat(column), body);
    if (lines.isEmpty()) {
      return List.of(Text.trimEnd(head));
    }
    lines.set(0, Text.trimEnd(head + " ".repeat(column - visibleLength(head)) + body.get(0)));
    return lines;
  }

  static List<String> indented(String prefix, List<String> lines) {
    List<String> indented = new ArrayList<>(lines.size());
    for (String line : lines) {
      indented.add(Text.trimEnd(prefix + line));
    }
    return indented;
  }

  private static List<String> wrapped(String text, int width) {
    List<String> lines = new ArrayList<>();
    for (String run : Text.split(text, '\n')) {
      StringBuilder line = new StringBuilder();
      int length = 0;
      for (String word : Text.words(run)) {
        int wordLength = visibleLength(word);
        if (length > 0 && length + 1 + wordLength > width) {
          lines.add(line.toString());
          line.setLength(0);
          length = 0;
        }
        line.append(length == 0 ? "" : " ").append(word);
        length += wordLength + (length == 0 ? 0 : 1);
      }
      lines.add(line.toString());
    }
    return lines;
  }

  /**
   * The columns that a text fills: none for a style, and two for a Chinese character or an emoji.
   */
  private static int visibleLength(String text) {
    int length = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\u001b') {
        i = text.indexOf('m', i);
      } else {
        length += c >= 0x2e80 && c < 0xd7a4 ? 2 : 1;
      }
    }
    return length;
  }

  private String spelt(List<Inline> content, String style) {
    StringBuilder text = new StringBuilder();
    for (Inline inline : content) {
      if (inline instanceof Inline.Plain plain) {
        text.append(styled(style, plain.text()));
      } else if (inline instanceof Inline.Code code) {
        text.append(styled(CYAN, code.text()));
      } else if (inline instanceof Inline.Emphasis emphasis) {
        text.append(spelt(emphasis.content(), emphasis.strong() ? BOLD : style));
      } else if (inline instanceof Inline.Link link) {
        text.append(spelt(link.spelledOut(), style));
      } else if (inline instanceof Inline.Ref ref) {
        text.append(spelt(ref.content(), style));
      } else if (inline instanceof Inline.Break lineEnd) {
        text.append(lineEnd.hard() ? '\n' : ' ');
      }
    }
    return text.toString();
  }
}
