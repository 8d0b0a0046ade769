package bashdoc.render.man;

import bashdoc.model.Text;
import bashdoc.render.page.Block;
import bashdoc.render.page.Document;
import bashdoc.render.page.Inline;
import bashdoc.render.page.Pieces;
import bashdoc.render.page.Term;
import java.util.ArrayList;
import java.util.List;

/** Renders blocks with the man macros. Text is escaped so that none of it can be a request. */
final class Roff {
  /** mandoc's style check asks for lines of at most 80 bytes. */
  private static final int LINE_LENGTH = 78;

  private final Pieces text = new Pieces();
  private final StringBuilder out = text.out;
  private boolean afterHeading;

  Document document() {
    return text;
  }

  void mayCut() {
    text.mayCut();
  }

  void macro(String line) {
    out.append(line).append('\n');
    afterHeading = false;
  }

  void heading(String macro, String title) {
    macro(macro + " " + quoted(title));
    afterHeading = true;
  }

  static String quoted(String text) {
    return "\"" + escaped(Text.oneLine(text)).replace("\"", "\\(dq") + "\"";
  }

  static String escaped(String raw) {
    String text = Text.printable(raw);
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      switch (c) {
        case '\\' -> escaped.append("\\e");
        case '-' -> escaped.append("\\-");
        case '\'' -> escaped.append("\\(aq");
        case '`' -> escaped.append("\\(ga");
        case '^' -> escaped.append("\\(ha");
        case '~' -> escaped.append("\\(ti");
        case '\t' -> escaped.append("    ");
        default -> {
          String hex = c < 0x80 ? "" : Text.upper(Integer.toHexString(c));
          if (c < 0x80) {
            escaped.append((char) c);
          } else {
            escaped
                .append("\\[u")
                .append("0".repeat(Math.max(0, 4 - hex.length())))
                .append(hex)
                .append(']');
          }
        }
      }
    }
    return escaped.toString();
  }

  void blocks(List<Block> blocks) {
    for (Block block : blocks) {
      if (block instanceof Block.Paragraph paragraph) {
        paragraph(paragraph.content());
      } else if (block instanceof Block.Heading heading) {
        paragraph(List.of(new Inline.Emphasis(true, heading.content())));
      } else if (block instanceof Block.Listing listing) {
        listing(listing.text(), true);
      } else if (block instanceof Block.Quote quote) {
        indented(quote.content());
      } else if (block instanceof Block.Items list) {
        int number = list.start();
        for (List<Block> item : list.items()) {
          item(number < 0 ? ".IP \\(bu 2\n" : ".IP " + number++ + ". 4\n", item);
        }
      } else if (block instanceof Block.Terms terms) {
        for (Term row : terms.rows()) {
          term(row.head(terms.columns()), row.body(terms.columns()));
        }
      } else if (block instanceof Block.Grid grid) {
        listing(String.join("\n", grid.aligned()), true);
      } else if (block instanceof Block.RawHtml raw) {
        listing(raw.html(), true);
      }
    }
  }

  void paragraph(List<Inline> content) {
    String text = filled(content);
    if (!text.isEmpty()) {
      macro((afterHeading ? "" : ".PP\n") + text);
    }
  }

  void listing(String code, boolean indented) {
    if (Text.isBlank(code)) {
      return;
    }
    macro((afterHeading ? "" : ".PP\n") + (indented ? ".RS 4\n.nf" : ".nf"));
    for (String line : Text.split(code, '\n')) {
      macro(guarded(Text.trimEnd(escaped(line))));
    }
    macro(indented ? ".fi\n.RE" : ".fi");
  }

  private void term(List<Inline> head, List<Block> body) {
    String name = Text.trim(spelt(head, "R").replace('\n', ' '));
    if (name.isEmpty()) {
      blocks(body);
    } else {
      item(".TP\n" + guarded(name) + "\n", body);
    }
  }

  private void item(String opening, List<Block> body) {
    String first =
        !body.isEmpty() && body.get(0) instanceof Block.Paragraph paragraph
            ? filled(paragraph.content())
            : "";
    macro(opening + (first.isEmpty() ? "\\&" : first));
    indented(first.isEmpty() ? body : body.subList(1, body.size()), "");
  }

  void indented(List<Block> blocks) {
    indented(blocks, " 4");
  }

  /** Indents blocks, and writes nothing if they hold no text. */
  private void indented(List<Block> blocks, String depth) {
    Roff inner = new Roff();
    inner.blocks(blocks);
    if (inner.out.length() > 0) {
      macro(".RS" + depth + "\n" + inner.out + ".RE");
    }
  }

  /** Running text in short lines, with no line end after the last. */
  static String filled(List<Inline> content) {
    List<String> lines = new ArrayList<>();
    for (String run : Text.tokens(spelt(content, "R"), "\n")) {
      StringBuilder line = new StringBuilder();
      if (!lines.isEmpty() && !Text.isBlank(run)) {
        lines.add(".br");
      }
      for (String word : Text.words(run)) {
        if (line.length() > 0 && line.length() + 1 + word.length() > LINE_LENGTH) {
          lines.add(guarded(line.toString()));
          line.setLength(0);
        }
        line.append(line.length() == 0 ? "" : " ").append(word);
      }
      if (line.length() > 0) {
        lines.add(guarded(line.toString()));
      }
    }
    return String.join("\n", lines);
  }

  private static String guarded(String line) {
    return line.startsWith(".") ? "\\&" + line : line;
  }

  private static String spelt(List<Inline> content, String font) {
    StringBuilder text = new StringBuilder();
    for (Inline inline : content) {
      if (inline instanceof Inline.Plain plain) {
        text.append(escaped(plain.text()));
      } else if (inline instanceof Inline.Code code) {
        text.append("\\fB").append(escaped(code.text())).append("\\f").append(font);
      } else if (inline instanceof Inline.Emphasis emphasis) {
        String inner = emphasis.strong() ? "B" : "I";
        text.append("\\f")
            .append(inner)
            .append(spelt(emphasis.content(), inner))
            .append("\\f")
            .append(font);
      } else if (inline instanceof Inline.Link link) {
        text.append(spelt(link.spelledOut(), font));
      } else if (inline instanceof Inline.Ref ref) {
        text.append(spelt(ref.content(), font));
      } else if (inline instanceof Inline.Break lineEnd) {
        text.append(lineEnd.hard() ? '\n' : ' ');
      }
    }
    return text.toString();
  }
}
