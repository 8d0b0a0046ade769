package bashdoc.render.markdown;

import bashdoc.model.Text;
import bashdoc.render.page.Anchors;
import bashdoc.render.page.Block;
import bashdoc.render.page.Inline;
import bashdoc.render.page.Links;
import bashdoc.render.page.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders the blocks of one page as Markdown, and keeps track of its anchors. */
final class BlockWriter {
  final InlineWriter inlines;

  private final Links links;
  private final String page;
  private final Anchors anchors = new Anchors();
  private final boolean forSite;
  private final StringBuilder table = new StringBuilder();
  private int level;
  private String anchor = "";

  /**
   * Starts a page.
   *
   * @param forSite whether a site generator will read it
   */
  BlockWriter(Links links, String page, boolean forSite) {
    this.links = links;
    this.page = page;
    this.forSite = forSite;
    inlines = new InlineWriter(links, forSite);
  }

  /** Takes an anchor for a heading that is written by other means. */
  String count(String heading, @Nullable String key) {
    String next = anchors.next(heading);
    links.declareHeading(heading, key, page, next);
    return next;
  }

  /** A heading that owns the blocks after it. */
  String heading(int newLevel, List<Inline> content, @Nullable String key) {
    level = newLevel;
    anchor = count(Inline.textOf(content), key);
    return "#".repeat(Math.min(level, 6)) + " " + inlines.heading(content);
  }

  /** Sets the level of the heading that owns the blocks to come. */
  void nestUnder(int ownerLevel) {
    level = ownerLevel;
  }

  /** The anchor of the latest heading. */
  String anchor() {
    return anchor;
  }

  String blocks(List<Block> blocks) {
    return blocks(blocks, false);
  }

  private String blocks(List<Block> blocks, boolean tight) {
    if (blocks.size() == 1) {
      return block(blocks.get(0), false);
    }
    StringBuilder out = new StringBuilder();
    Block previous = null;
    boolean alternate = false;
    for (Block block : blocks) {
      // Two lists in a row would merge if they had the same marker.
      alternate = previous instanceof Block.Items && !alternate;
      String text = block(block, alternate);
      boolean interrupts =
          block instanceof Block.Items list
              && list.start() <= 1
              && list.start() != 0
              && !list.items().get(0).isEmpty();
      out.append(
              out.length() == 0 || text.isEmpty()
                  ? ""
                  : tight && interrupts && previous instanceof Block.Paragraph ? "\n" : "\n\n")
          .append(text);
      previous = block;
    }
    return out.toString();
  }

  private String block(Block block, boolean alternate) {
    if (block instanceof Block.Paragraph paragraph) {
      return inlines.paragraph(paragraph.content());
    }
    if (block instanceof Block.Terms terms) {
      return terms(terms);
    }
    if (block instanceof Block.Listing listing) {
      return fenced(listing.language(), listing.text());
    }
    if (block instanceof Block.Items list) {
      return items(list, alternate);
    }
    if (block instanceof Block.Quote quote) {
      return prefixed(blocks(quote.content()), "> ", "> ");
    }
    if (block instanceof Block.Grid grid) {
      return grid(grid);
    }
    if (block instanceof Block.Heading heading) {
      count(Inline.textOf(heading.content()), null);
      return "#".repeat(Math.min(level + heading.depth(), 6))
          + " "
          + inlines.heading(heading.content());
    }
    return block instanceof Block.RawHtml raw ? raw.html() : "***";
  }

  static String fenced(String language, String text) {
    String fence = Escaper.fence(text, 3);
    return fence + language + "\n" + text + (text.isEmpty() ? "" : "\n") + fence;
  }

  private String items(Block.Items list, boolean alternate) {
    StringBuilder out = new StringBuilder();
    int number = list.start();
    for (List<Block> item : list.items()) {
      String marker =
          number < 0
              ? alternate ? "* " : "- "
              : Math.min(number++, 999_999_999) + (alternate ? ") " : ". ");
      marker = forSite && marker.length() < 4 ? marker + " ".repeat(4 - marker.length()) : marker;
      out.append(out.length() == 0 ? "" : list.tight() ? "\n" : "\n\n");
      out.append(prefixed(blocks(item, list.tight()), marker, " ".repeat(marker.length())));
    }
    return out.toString();
  }

  static String prefixed(String text, String first, String rest) {
    StringBuilder out = new StringBuilder();
    for (String line : Text.split(text, '\n')) {
      String prefix = out.length() == 0 ? first : "\n" + rest;
      out.append(!line.isEmpty() ? prefix : Text.stripEnd(prefix, " ")).append(line);
    }
    return out.toString();
  }

  private String grid(Block.Grid grid) {
    StringBuilder out = new StringBuilder();
    for (List<List<Inline>> row : grid.rows()) {
      boolean header = out.length() == 0;
      out.append(header ? "|" : "\n|");
      for (List<Inline> cell : row) {
        out.append(' ').append(inlines.cell(cell)).append(" |");
      }
      if (header) {
        out.append("\n|");
        for (String alignment : grid.alignments()) {
          out.append(
              switch (alignment) {
                case "left" -> " :-- |";
                case "right" -> " --: |";
                case "center" -> " :-: |";
                default -> " --- |";
              });
        }
      }
    }
    return out.toString();
  }

  private String terms(Block.Terms terms) {
    if (terms.columns().size() == 1 && terms.rows().get(0).key() == null) {
      List<List<Block>> names = new ArrayList<>();
      for (Term row : terms.rows()) {
        names.add(row.cells().get(0));
      }
      return items(new Block.Items(-1, true, names), false);
    }
    StringBuilder out = table;
    out.setLength(0);
    out.append("| ").append(String.join(" | ", terms.columns())).append(" |\n|");
    // pandoc shares out the width of a wide table by the lengths of these rules.
    for (String column : terms.columns()) {
      out.append(' ')
          .append("-".repeat(column.equals("Description") ? 11 : Math.min(6, column.length())))
          .append(" |");
    }
    for (Term row : terms.rows()) {
      if (row.key() != null) {
        declareRow(row.key());
      }
      out.append("\n|");
      for (List<Block> cell : row.cells()) {
        out.append(cell.isEmpty() ? "" : " ").append(cell(cell)).append(" |");
      }
    }
    return out.toString();
  }

  String cell(List<Block> blocks) {
    return blocks.isEmpty() ? "" : inlines.cell(OneLine.of(blocks));
  }

  /** A row has no anchor of its own, so links lead to the heading above its table. */
  void declareRow(String key) {
    links.declare(key, page, anchor);
  }
}
