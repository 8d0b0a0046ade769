package bashdoc.render.html;

import bashdoc.model.PathNames;
import bashdoc.model.Text;
import bashdoc.model.Token;
import bashdoc.render.page.Anchors;
import bashdoc.render.page.Block;
import bashdoc.render.page.Inline;
import bashdoc.render.page.Keys;
import bashdoc.render.page.Links;
import bashdoc.render.page.PageOptions;
import bashdoc.render.page.Pieces;
import bashdoc.render.page.Term;
import bashdoc.render.page.Urls;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Renders the blocks of one page as HTML, and gives out its ids. */
final class HtmlBlocks {
  private static final Set<String> SHELLS = Set.of("bash", "sh", "shell", "zsh", "ksh", "console");

  final Pieces text = new Pieces();
  final StringBuilder out = text.out;

  private final SearchIndex search;
  private final Links links;
  private final String page;
  private final Anchors anchors = new Anchors();
  private int level = 1;
  private boolean inLink;

  private final PageOptions options;

  HtmlBlocks(Links links, String page, SearchIndex search, PageOptions options) {
    this.options = options;
    this.search = search;
    this.links = links;
    this.page = page;
    links.declare(page + "#", page, "");
  }

  /** A new id. Those of the page's frame have a colon, which these never have. */
  String declare(String name, @Nullable String key) {
    String id = anchors.next(Anchors.slug(name).isEmpty() ? "item" : name);
    links.declareHeading(name, key, page, id);
    return id;
  }

  void nestUnder(int ownerLevel) {
    level = ownerLevel;
  }

  void blocks(List<Block> blocks, boolean tight) {
    for (Block block : blocks) {
      if (block instanceof Block.Paragraph paragraph) {
        boolean bare =
            tight
                && (blocks.size() == 1
                    || (blocks.size() == 2 && blocks.get(1) instanceof Block.Items));
        element(bare ? "" : "<p>", paragraph.content(), bare ? "" : "</p>\n");
      } else if (block instanceof Block.Terms terms) {
        terms(terms);
      } else if (block instanceof Block.Listing listing) {
        listing(listing.text(), SHELLS.contains(listing.language()));
      } else if (block instanceof Block.Items list) {
        items(list);
      } else if (block instanceof Block.Heading heading) {
        int rank = Math.min(6, level + heading.depth());
        element(
            "<h"
                + rank
                + " class=\"minor\" id=\""
                + declare(Inline.textOf(heading.content()), null)
                + "\">",
            heading.content(),
            "</h" + rank + ">\n");
      } else if (block instanceof Block.Quote quote) {
        out.append("<blockquote>\n");
        blocks(quote.content(), false);
        out.append("</blockquote>\n");
      } else if (block instanceof Block.Grid grid) {
        grid(grid);
      } else {
        out.append(block instanceof Block.RawHtml raw ? raw.html() : "<hr>").append('\n');
      }
    }
  }

  void listing(String code, boolean shell) {
    // It may scroll, so the keyboard must be able to reach it.
    out.append("<div class=\"listing\"><pre tabindex=\"0\"><code>");
    if (shell) {
      highlight(code);
    } else {
      Html.append(out, code);
    }
    out.append("</code></pre></div>\n");
  }

  private void highlight(String code) {
    int done = 0;
    for (Token token : options.outside().highlighter().apply(code)) {
      Html.append(out, code, done, token.start());
      Html.append(out.append(Html.opening(token.kind())), code, token.start(), token.end());
      out.append("</span>");
      done = token.end();
    }
    Html.append(out, Text.from(code, done));
  }

  private void items(Block.Items list) {
    out.append(list.start() < 0 ? "<ul>\n" : "<ol start=\"" + list.start() + "\">\n");
    for (List<Block> item : list.items()) {
      out.append("<li>");
      blocks(item, list.tight());
      out.append("</li>\n");
    }
    out.append(list.start() < 0 ? "</ul>\n" : "</ol>\n");
  }

  private void grid(Block.Grid grid) {
    out.append("<div class=\"grid\" tabindex=\"0\"><table>\n");
    String tag = "th";
    for (List<List<Inline>> row : grid.rows()) {
      out.append("<tr>");
      for (int i = 0; i < row.size(); i++) {
        String alignment = grid.alignments().get(i);
        element(
            "<" + tag + (alignment.isEmpty() ? ">" : " class=\"" + alignment + "\">"),
            row.get(i),
            "</" + tag + ">");
      }
      out.append("</tr>\n");
      tag = "td";
    }
    out.append("</table></div>\n");
  }

  private void terms(Block.Terms terms) {
    out.append(
        terms.columns().size() > 1
            ? "<table class=\"terms\">\n<thead><tr>"
            : "<table class=\"terms\">\n<thead hidden><tr>");
    for (String column : terms.columns()) {
      out.append("<th>").append(column).append("</th>");
    }
    out.append("</tr></thead>\n<tbody>\n");
    for (Term row : terms.rows()) {
      out.append(row.key() == null ? "<tr>" : "<tr id=\"" + declare(row.name(), row.key()) + "\">");
      if (row.key() != null) {
        search.add(row.name(), Keys.kindOf(row.key()), row.key(), row.summary(terms.columns()));
      }
      for (int i = 0; i < terms.columns().size(); i++) {
        cell(terms.columns().get(i), row.cells().get(i), i == 0);
      }
      out.append("</tr>\n");
    }
    out.append("</tbody>\n</table>\n");
  }

  private void cell(String column, List<Block> content, boolean first) {
    boolean prose = column.equals("Description");
    boolean fits = !prose && !content.isEmpty() && (first || column.equals("Type"));
    // At phone width the cells are stacked, and each needs its column's name.
    out.append(first || prose || content.isEmpty() ? "<td" : "<td data-column=\"" + column + "\"")
        .append(fits ? " class=\"fit\"><div>" : ">");
    blocks(content, true);
    out.append(fits ? "</div></td>" : "</td>");
  }

  void element(String open, List<Inline> content, String close) {
    out.append(open);
    for (Inline inline : content) {
      inline(inline);
    }
    out.append(close);
  }

  private void inline(Inline inline) {
    if (inline instanceof Inline.Plain plain) {
      Html.append(out, plain.text());
    } else if (inline instanceof Inline.Code code) {
      Html.append(out.append("<code>"), code.text());
      out.append("</code>");
    } else if (inline instanceof Inline.Emphasis emphasis) {
      element(
          emphasis.strong() ? "<strong>" : "<em>",
          emphasis.content(),
          emphasis.strong() ? "</strong>" : "</em>");
    } else if (inline instanceof Inline.Break lineEnd) {
      out.append(lineEnd.hard() ? "<br>\n" : "\n");
    } else if (inline instanceof Inline.RawTag tag) {
      out.append(tag.html());
    } else if (inline instanceof Inline.Link link) {
      address(link);
    } else if (inline instanceof Inline.Ref ref) {
      link(ref.content(), "", ref.key());
    }
  }

  /** An image becomes a link to it, since showing it would need the network. */
  private void address(Inline.Link link) {
    String path = Text.before(link.url(), "#");
    if (page.isEmpty() || !path.endsWith(".md") || path.contains("://")) {
      link(
          link.content().isEmpty() ? List.of(Inline.plain(link.url())) : link.content(),
          link.url(),
          null);
      return;
    }
    // A site has no Markdown files, but it may have the page that the link was written for.
    String sibling =
        PathNames.normalize(
                PathNames.resolve(PathNames.parent(page), PathNames.withoutExtension(path)))
            + ".html";
    link(
        link.content(),
        "",
        sibling
            + (path.length() == link.url().length() ? "#" : link.url().substring(path.length())));
    if (!Inline.textOf(link.content()).equals(link.url())) {
      Html.append(out, " (" + link.url() + ")");
    }
  }

  private void link(List<Inline> content, String url, @Nullable String key) {
    if (inLink) {
      element("", content, "");
      return;
    }
    inLink = true;
    if (key == null) {
      element("<a href=\"" + Html.escaped(Urls.encode(url)) + "\">", content, "</a>");
    } else {
      links.open(out, key);
      element("", content, "");
      links.close(out);
    }
    inLink = false;
  }
}
