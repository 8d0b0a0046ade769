package bashdoc.render.page;

import bashdoc.index.Unit;
import bashdoc.model.PathNames;
import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import bashdoc.render.page.PageOptions.Choice;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A project's README as the start of its site. */
final class FrontPage {
  /** The text of its opening heading, or null. */
  @Nullable String title;

  final List<Block> blocks;

  private final SourceFile source;
  private final Context context;
  private final PageOptions options;

  FrontPage(SourceFile source, Context context, PageOptions options) {
    this.source = source;
    this.context = context.at(source.path(), 0);
    this.options = options;
    List<Block> read =
        new MarkdownReader(true).readDocument(withoutGenerated(source.text()), this.context);
    blocks = converted(withoutTitle(read));
  }

  /**
   * Front matter is for another generator, and the docs between markers are on the site already.
   */
  private static String withoutGenerated(String text) {
    List<String> lines = Text.split(text, '\n');
    int start = 0;
    for (int i = 1;
        start == 0 && i < lines.size() && Text.trimEnd(lines.get(0)).equals("---");
        i++) {
      start = Text.trimEnd(lines.get(i)).equals("---") ? i + 1 : 0;
    }
    StringBuilder kept = new StringBuilder();
    StringBuilder region = null;
    for (String line : lines.subList(start, lines.size())) {
      String packed = line.replace(" ", "").replace("\t", "").replace("{/*", "<!--");
      region =
          region == null && packed.startsWith("<!--BEGINBASHDOC") ? new StringBuilder() : region;
      (region == null ? kept : region).append(line).append('\n');
      if (region != null && packed.contains("<!--ENDBASHDOC")) {
        // Two markers with nothing between may be an example in a fence.
        kept.append(Text.count(region.toString(), '\n') > 2 ? "" : region);
        region = null;
      }
    }
    return kept.append(region == null ? "" : region).toString();
  }

  /** The first heading names the project, if no text comes before it. */
  private List<Block> withoutTitle(List<Block> read) {
    List<Block> rest = new ArrayList<>(read);
    for (int i = 0; i < rest.size() && title == null; i++) {
      if (rest.get(i) instanceof Block.Heading heading) {
        title = Text.oneLine(Inline.textOf(withoutImages(heading.content())));
        rest.remove(i);
        rest.replaceAll(
            block ->
                block instanceof Block.Heading below
                    ? new Block.Heading(Math.max(1, below.depth() - 1), below.content())
                    : block);
      } else if (rest.get(i) instanceof Block.RawHtml raw && raw.html().contains("</h1>")) {
        int end = raw.html().indexOf("</h1>");
        title = Text.oneLine(withoutTags(raw.html().substring(0, end)));
        rest.set(i, new Block.RawHtml(withoutTags(raw.html().substring(end))));
      } else if (!(rest.get(i) instanceof Block.RawHtml)
          && !converted(rest.subList(i, i + 1)).isEmpty()) {
        break;
      }
    }
    title = title == null || title.isEmpty() ? null : title;
    return rest;
  }

  private List<Block> converted(List<Block> given) {
    List<Block> all = new ArrayList<>();
    for (Block block : given) {
      if (block instanceof Block.Paragraph paragraph) {
        // A row of badges says nothing without the network.
        boolean isBlank = Text.isBlank(Inline.textOf(withoutImages(paragraph.content())));
        all.addAll(
            isBlank && !options.has(Choice.RAW_HTML)
                ? List.of()
                : Block.line(inlines(paragraph.content())));
      } else if (block instanceof Block.Heading heading) {
        all.add(new Block.Heading(heading.depth(), inlines(withoutImages(heading.content()))));
      } else if (block instanceof Block.Quote quote) {
        all.add(new Block.Quote(converted(quote.content())));
      } else if (block instanceof Block.Items list) {
        all.add(new Block.Items(list.start(), list.tight(), each(list.items(), this::converted)));
      } else if (block instanceof Block.Grid grid) {
        all.add(
            new Block.Grid(grid.alignments(), each(grid.rows(), row -> each(row, this::inlines))));
      } else if (block instanceof Block.RawHtml raw && !options.has(Choice.RAW_HTML)) {
        all.addAll(
            converted(
                new MarkdownReader(false)
                    .readDocument(Text.oneLine(withoutTags(raw.html())), context)));
      } else {
        all.add(block);
      }
    }
    return all;
  }

  private static <T> List<T> each(List<T> items, UnaryOperator<T> change) {
    List<T> changed = new ArrayList<>(items);
    changed.replaceAll(change);
    return changed;
  }

  private List<Inline> inlines(List<Inline> content) {
    List<Inline> all = new ArrayList<>();
    for (Inline inline : content) {
      if (inline instanceof Inline.Link link) {
        all.addAll(linked(link));
      } else if (inline instanceof Inline.Emphasis emphasis) {
        all.add(new Inline.Emphasis(emphasis.strong(), inlines(emphasis.content())));
      } else if (!(inline instanceof Inline.RawTag) || options.has(Choice.RAW_HTML)) {
        all.add(inline);
      }
    }
    return all;
  }

  /**
   * The site has none of the project's other files, so a link to one needs {@code --source-url}.
   */
  private List<Inline> linked(Inline.Link link) {
    List<Inline> content = inlines(link.content());
    if (Text.before(link.url(), "/").contains(":")) {
      return List.of(new Inline.Link(link.url(), content, link.image()));
    }
    String written = Urls.decode(Text.before(link.url(), "#?"));
    String path =
        PathNames.normalize(
            written.startsWith("/")
                ? written.substring(1)
                : PathNames.resolve(PathNames.parent(source.path()), written));
    List<Unit> units = options.graph().unitsOf(path);
    String url = Origin.of(path, 1, options).url();
    return !units.isEmpty()
        ? List.of(new Inline.Ref(Keys.of(units.get(0)), content))
        : url == null ? content : List.of(new Inline.Link(url, content, false));
  }

  private static List<Inline> withoutImages(List<Inline> content) {
    List<Inline> rest = new ArrayList<>(content);
    rest.removeIf(
        inline ->
            inline instanceof Inline.Link link
                && (link.image() || withoutImages(link.content()).isEmpty()));
    return rest;
  }

  private static String withoutTags(String html) {
    StringBuilder text = new StringBuilder();
    int at = 0;
    for (int open = html.indexOf('<'); open >= 0; open = html.indexOf('<', at)) {
      String closer =
          html.startsWith("<!--", open)
              ? "-->"
              : html.startsWith("<script", open)
                  ? "</script>"
                  : html.startsWith("<style", open) ? "</style>" : ">";
      int close = html.indexOf(closer, open);
      text.append(html, at, open).append(' ');
      at = close < 0 ? html.length() : close + closer.length();
    }
    return text.append(html, at, html.length()).toString();
  }
}
