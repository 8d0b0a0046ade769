package bashdoc.render.markdown;

import bashdoc.model.Project;
import bashdoc.model.Script;
import bashdoc.model.Text;
import bashdoc.render.page.Anchors;
import bashdoc.render.page.Block;
import bashdoc.render.page.Document;
import bashdoc.render.page.Inline;
import bashdoc.render.page.Keys;
import bashdoc.render.page.Links;
import bashdoc.render.page.Page;
import bashdoc.render.page.PageBuilder;
import bashdoc.render.page.PageOptions;
import bashdoc.render.page.Part;
import bashdoc.render.page.Pieces;
import bashdoc.render.page.Site;
import bashdoc.render.page.Topic;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The default Markdown layout. */
public final class MarkdownPages {
  private final PageOptions options;
  private final BlockWriter blocks;
  private final boolean injected;
  private final Pieces text = new Pieces();
  private final StringBuilder out = text.out;

  private MarkdownPages(PageOptions options, BlockWriter blocks, boolean injected) {
    this.options = options;
    this.blocks = blocks;
    this.injected = injected;
  }

  /** Starts a document of its own, or the part of one that goes between its markers. */
  static BlockWriter start(PageOptions options, @Nullable Surroundings around) {
    Site site = around != null && around.isMdx() ? Site.DOCUSAURUS : options.site();
    BlockWriter blocks =
        new BlockWriter(
            new Links(),
            "",
            site == null ? null : new SitePage(site, "", options.backdrop().hasNeighbour));
    for (String heading : around == null ? List.<String>of() : around.headings()) {
      blocks.count(heading, null);
    }
    return blocks;
  }

  /** One page, or the part of one that goes between the markers of another document. */
  public static Document one(Project project, PageOptions options, @Nullable Surroundings around) {
    BlockWriter blocks = start(options, around);
    Document draft =
        new MarkdownPages(options, blocks, around != null)
            .draft(
                new PageBuilder(project, options).onePage().root(),
                around == null ? 0 : around.level());
    return blocks.finish(draft);
  }

  /** Gives the anchor that a key has on the one page, or "" if that does not show it. */
  public static UnaryOperator<String> anchors(Project project, PageOptions options) {
    Links links = new Links();
    new MarkdownPages(options, new BlockWriter(links, "", null), false)
        .draft(new PageBuilder(project, options).onePage().root(), 0);
    return key -> Text.from(Objects.requireNonNullElse(links.url(key, ""), ""), 1);
  }

  /** A line as the content of a table's cell, with no links to other entries. */
  public static String cell(List<Inline> content) {
    BlockWriter blocks = new BlockWriter(new Links(), "", null);
    return blocks.finish(blocks.inlines.cell(content));
  }

  /** Each page by its path in the output folder. */
  public static Map<String, Document> many(Project project, PageOptions options, Style style) {
    Links links = new Links();
    Map<String, Document> files = new LinkedHashMap<>();
    Map<String, Script> scripts = new HashMap<>();
    for (Script script : project.scripts()) {
      scripts.put(Keys.of(script), script);
    }
    PageBuilder builder = new PageBuilder(project, options);
    List<Page> pages = builder.pages();
    pages.forEach(page -> files.put(page.path() + ".md", Document.of("")));
    Site site = options.site();
    Predicate<String> exists =
        path -> files.containsKey(path) || options.backdrop().hasNeighbour.test(path);
    for (Page page : pages) {
      String file = page.path() + ".md";
      Script script = scripts.get(page.root().key);
      BlockWriter blocks =
          new BlockWriter(links, file, site == null ? null : new SitePage(site, file, exists));
      links.declare(page.root().key, file, "");
      Document draft =
          script == null || !style.fits(script)
              ? new MarkdownPages(options, blocks, false).draft(page.root(), 0)
              : Document.of(
                  blocks.frontMatter(page.root().name)
                      + style.draft(List.of(script), builder.context(), options, blocks, 0));
      files.put(file, blocks.finish(draft));
    }
    return files;
  }

  /** The scripts that a peer's layout leaves over, with their commands. */
  static String leftOver(Project rest, PageOptions options, BlockWriter blocks, int level) {
    MarkdownPages pages = new MarkdownPages(options, blocks, true);
    for (Topic topic : new PageBuilder(rest, options).onePage().root().children) {
      pages.addTopic(topic, level);
    }
    String text = Text.trimEnd(pages.text.text());
    return text.isEmpty() ? "" : "\n" + text + "\n";
  }

  private Document draft(Topic root, int outerLevel) {
    out.append(injected ? "" : blocks.frontMatter(root.name));
    // The heading above the markers is title enough, and so is the one name that was asked for.
    boolean titled = options.title() != null || (outerLevel == 0 && !options.showsOneName());
    int level = outerLevel + (titled ? 1 : 0);
    if (titled) {
      add(blocks.heading(level, List.of(root.title()), root.key));
    } else {
      blocks.nestUnder(level);
    }
    addParts(root);
    if (root.graph != null) {
      add(blocks.listing("mermaid", Mermaid.of(root.graph)));
      add(
          blocks.inlines.paragraph(
              List.of(new Inline.Emphasis(false, List.of(Inline.plain(root.graph.legend()))))));
    }
    if (!options.showsOneName() && hasMembers(root)) {
      add(blocks.heading(level + 1, List.of(Inline.plain("Contents")), null));
      addContents(root, "");
      out.append('\n');
    }
    for (Topic child : root.children) {
      addTopic(child, level + 1);
    }
    out.setLength(Math.max(0, out.length() - 1));
    return text;
  }

  private void addContents(Topic topic, String indent) {
    for (Topic child : topic.children) {
      text.mayCut();
      Inline link = new Inline.Ref(child.key, List.of(child.title()));
      out.append(indent)
          .append("- ")
          .append(blocks.inlines.paragraph(List.of(link)))
          .append(child.deprecated ? " (deprecated)\n" : "\n");
      addContents(child, indent + " ".repeat(blocks.isFor(Site.MKDOCS) ? 4 : 2));
    }
  }

  private void addTopic(Topic topic, int level) {
    text.mayCut();
    // A name such as ":" would leave its heading with no anchor.
    String slug = Anchors.slug(topic.name);
    boolean nameless = slug.isEmpty();
    String heading =
        blocks.heading(
            level,
            nameless
                ? List.of(topic.title(), Inline.plain(" " + Text.lower(topic.kind.name())))
                : List.of(topic.title()),
            topic.key);
    if (!injected
        && !blocks.isFor(Site.DOCUSAURUS)
        && !isPortable(topic.name, slug, blocks.anchor())) {
      add("<a id=\"" + blocks.anchor() + "\"></a>");
    }
    add(heading);
    if (topic.origin != null) {
      add(
          blocks.inlines.paragraph(
              List.of(new Inline.Emphasis(false, List.of(topic.origin.inline())))));
    }
    addParts(topic);
    for (Topic child : topic.children) {
      addTopic(child, level + 1);
    }
  }

  /** Whether pandoc and MkDocs arrive at GitHub's anchor by themselves. */
  private static boolean isPortable(String name, String slug, String anchor) {
    return Text.isLetter(Text.at(name, 0))
        && !name.contains(".")
        && !anchor.contains("--")
        && !anchor.endsWith("-")
        && Text.isName(anchor, "-")
        && anchor.equals(slug);
  }

  private void addParts(Topic topic) {
    for (Part part : topic.parts()) {
      if (!part.title().isEmpty()) {
        add("**" + cell(List.of(Inline.plain(part.title()))) + "**");
      }
      add(
          blocks.blocks(
              part.role() == Part.Role.DEPRECATION
                  ? List.of(new Block.Quote(part.blocks()))
                  : part.blocks()));
    }
  }

  private void add(String block) {
    if (!block.isEmpty()) {
      out.append(block).append("\n\n");
    }
  }

  private static boolean hasMembers(Topic root) {
    for (Topic child : root.children) {
      if (child.kind != Topic.Kind.GROUP || !child.children.isEmpty()) {
        return true;
      }
    }
    return false;
  }
}
