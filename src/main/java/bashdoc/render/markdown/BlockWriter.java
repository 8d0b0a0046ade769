package bashdoc.render.markdown;

import bashdoc.model.Text;
import bashdoc.render.page.Anchors;
import bashdoc.render.page.Block;
import bashdoc.render.page.Document;
import bashdoc.render.page.Inline;
import bashdoc.render.page.Links;
import bashdoc.render.page.Site;
import bashdoc.render.page.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Renders the blocks of one page as Markdown, and keeps track of its anchors. */
final class BlockWriter {
  final InlineWriter inlines;

  private final Links links;
  private final String page;
  private final Anchors anchors = new Anchors();
  final @Nullable SitePage site;
  private final boolean old;
  private final StringBuilder table = new StringBuilder();
  private int level;

  /** How many lists and quotes are open. */
  private int depth;

  private String anchor = "";

  /** Starts a page. The site is null unless a generator will read it. */
  BlockWriter(Links links, String page, @Nullable SitePage site) {
    this.links = links;
    this.page = page;
    this.site = site;
    old = site != null && site.site().predatesCommonMark();
    inlines = new InlineWriter(links, site);
  }

  boolean isFor(Site generator) {
    return site != null && site.site() == generator;
  }

  String frontMatter(String title) {
    return site == null ? "" : site.frontMatter(title);
  }

  /** The links are filled as it is written, by when every page has told where its anchors are. */
  Document finish(Document draft) {
    return site == null ? draft.map(this::finish) : sink -> sink.accept(finish(draft.text()));
  }

  /** The page with its links in place. */
  String finish(String draft) {
    String text =
        Text.printable(
            links.fill(
                draft,
                page,
                (out, url, shown) ->
                    out.append('[')
                        .append(shown)
                        .append("](")
                        .append(site == null ? url : site.addressOfPage(url))
                        .append(')')));
    return site == null ? text : site.shielded(text);
  }

  /** A list's marker, with the space after it that the reader needs. */
  String marker(String mark) {
    return mark + " ".repeat(old ? Math.max(1, 4 - mark.length()) : 1);
  }

  /** Renders what will stand inside a list or a quote. */
  String nested(Supplier<String> content) {
    depth++;
    String text = content.get();
    depth--;
    return text;
  }

  /** One item of a list. */
  String item(String mark, String content) {
    String marker = marker(mark);
    // An old parser takes the indentation of a leading block of code for that of the item.
    boolean opensWithCode = old && content.startsWith("    ");
    return prefixed(
        opensWithCode ? "&#8203;\n\n" + content : content, marker, " ".repeat(marker.length()));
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

  private String blocks(List<Block> given, boolean tight) {
    List<Block> blocks = old ? OldMarkdown.withListsFromOne(given) : given;
    if (blocks.size() == 1) {
      return block(blocks.get(0), false);
    }
    StringBuilder out = new StringBuilder();
    Block previous = null;
    boolean alternate = false;
    for (Block block : blocks) {
      // Two lists in a row would merge if they had the same marker.
      alternate = previous instanceof Block.Items && !alternate;
      String text = block(block, alternate && !old);
      text =
          old && OldMarkdown.runTogether(previous, block, depth > 0) ? "<!-- -->\n\n" + text : text;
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
      return listing(listing.language(), listing.text());
    }
    if (block instanceof Block.Items list) {
      return items(list, alternate);
    }
    if (block instanceof Block.Quote quote) {
      return prefixed(nested(() -> blocks(quote.content())), "> ", "> ");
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

  String listing(String language, String text) {
    if (old && depth > 0) {
      return prefixed(text, "    ", "    ");
    }
    String fence = Escaper.fence(text, 3);
    // Docusaurus runs a block of this language, and MkDocs knows only names that are one word.
    boolean known =
        site == null || (!language.equals("mdx-code-block") && Text.isName(language, "-+.#"));
    String fenced =
        fence + (known ? language : "") + "\n" + text + (text.isEmpty() ? "" : "\n") + fence;
    // Docusaurus puts a backslash before "{#" on each line that starts with "#", even in code.
    return isFor(Site.DOCUSAURUS) && text.contains("{#") ? prefixed(fenced, " ", " ") : fenced;
  }

  private String items(Block.Items list, boolean alternate) {
    List<String> items = new ArrayList<>(list.items().size());
    int number = list.start();
    for (List<Block> item : list.items()) {
      String mark =
          number < 0
              ? alternate ? "*" : "-"
              : Math.min(number++, 999_999_999) + (alternate ? ")" : ".");
      items.add(item(mark, nested(() -> blocks(item, list.tight()))));
    }
    return list(items, list.tight());
  }

  /** For an old parser, an item of several blocks needs a blank line after it. */
  String list(List<String> items, boolean tight) {
    boolean loose = !tight || (old && items.stream().anyMatch(item -> item.contains("\n\n")));
    return String.join(loose ? "\n\n" : "\n", items);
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
