package bashdoc.render.html;

import bashdoc.model.Project;
import bashdoc.model.Script;
import bashdoc.model.Text;
import bashdoc.render.page.Document;
import bashdoc.render.page.Keys;
import bashdoc.render.page.Links;
import bashdoc.render.page.Page;
import bashdoc.render.page.PageBuilder;
import bashdoc.render.page.PageOptions;
import bashdoc.render.page.PageOptions.Choice;
import bashdoc.render.page.Topic;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** One self-contained page, or a static site. Neither needs a server or the network. */
public final class HtmlSite {
  private static final String STYLES = "bashdoc.css";
  private static final String SCRIPT = "bashdoc.js";
  private static final String SEARCH = "bashdoc-index.js";

  private final List<Page> pages;
  private final boolean selfContained;
  private final Links links = new Links();
  private final SearchIndex search = new SearchIndex();
  private final List<Document> drafts = new ArrayList<>();
  private final String frame;
  private final String styles;
  private final String script;

  private final SourcePages sources;

  private HtmlSite(List<Page> pages, boolean selfContained, PageOptions options) {
    frame = options.outside().resources().apply("html/page.html");
    styles = options.outside().resources().apply("html/" + STYLES);
    script = options.outside().resources().apply("html/" + SCRIPT);
    this.pages = pages;
    this.selfContained = selfContained;
    sources =
        new SourcePages(selfContained ? List.of() : published(pages, options), options, links);
    for (Page page : pages) {
      drafts.add(HtmlArticle.draft(page.root(), links, fileOf(page), search, sources, options));
    }
    sources.declareWhatHasNoEntry();
  }

  /** A script that has no page may be private, so its source is there only on request. */
  private static List<Script> published(List<Page> pages, PageOptions options) {
    Set<String> keys = new HashSet<>();
    pages.forEach(page -> keys.add(page.root().key));
    List<Script> scripts = options.graph().scripts();
    scripts.removeIf(
        script ->
            !keys.contains(Keys.of(script))
                && (!options.has(Choice.FROM_CODE) || options.showsOneName()));
    return scripts;
  }

  public static Document onePage(Project project, PageOptions options) {
    return new HtmlSite(List.of(new PageBuilder(project, options).onePage()), true, options)
        .finish(0);
  }

  public static Map<String, Document> pages(Project project, PageOptions options) {
    HtmlSite site = new HtmlSite(new PageBuilder(project, options).pages(), false, options);
    Map<String, Document> files = new LinkedHashMap<>();
    for (int i = 0; i < site.pages.size(); i++) {
      files.put(site.fileOf(site.pages.get(i)), site.finish(i));
    }
    site.sources
        .files()
        .forEach(
            (path, file) ->
                files.putIfAbsent(
                    file,
                    site.framed(
                        file,
                        "Source of " + path,
                        sink -> sink.accept(site.sources.sidebar(path)),
                        sink -> site.sources.writeArticle(path, sink))));
    files.put(STYLES, Document.of(site.styles));
    files.put(SCRIPT, Document.of(site.script));
    files.put(SEARCH, sink -> site.search.writeScript(site.links, sink));
    return files;
  }

  private String fileOf(Page page) {
    return selfContained ? "" : page.path() + ".html";
  }

  private Document finish(int number) {
    Topic root = pages.get(number).root();
    String file = fileOf(pages.get(number));
    return framed(
        file,
        number == 0 ? "" : root.name,
        sink -> Sidebar.of(pages, number, links, file).writeTo(sink),
        drafts.get(number).map(draft -> filled(draft, root, file)));
  }

  private String filled(String draft, Topic root, String file) {
    String text =
        links.fill(
            draft,
            file,
            (out, url, shown) ->
                out.append("<a href=\"").append(url).append("\">").append(shown).append("</a>"));
    return root.graph == null || !text.contains(HtmlArticle.GRAPH)
        ? text
        : text.replace(
            HtmlArticle.GRAPH,
            GraphPicture.of(root.graph, path -> links.url(Keys.ofScript(path), file)));
  }

  /** One pass over the frame alone, so that braces in a comment are never taken for a field. */
  private Document framed(String file, String title, Document sidebar, Document article) {
    return sink -> {
      int done = 0;
      for (int start = frame.indexOf("{{"); start >= 0; start = frame.indexOf("{{", done)) {
        int end = frame.indexOf("}}", start);
        sink.accept(frame.substring(done, start));
        String name = frame.substring(start + 2, end);
        switch (name) {
          case "sidebar" -> sidebar.writeTo(sink);
          case "article" -> article.writeTo(sink);
          case "search" -> writeSearch(file, sink);
          default -> sink.accept(field(name, file, title));
        }
        done = end + 2;
      }
      sink.accept(frame.substring(done));
    };
  }

  private static String topOf(String file) {
    return "../".repeat(Text.count(file, '/'));
  }

  private void writeSearch(String file, Consumer<String> sink) {
    sink.accept(
        selfContained ? "<script>\n" : "<script defer src=\"" + topOf(file) + SEARCH + "\">");
    if (selfContained) {
      search.writeScript(links, sink);
    }
    sink.accept("</script>");
  }

  private String field(String name, String file, String title) {
    String site = pages.get(0).root().name;
    String top = topOf(file);
    return switch (name) {
      case "title" -> Html.escaped(title.isEmpty() ? site : title + " · " + site);
      case "site" -> Html.escaped(site);
      case "top" -> top;
      case "home" -> selfContained ? "#page:main" : top + Page.INDEX + ".html";
      case "head" ->
          selfContained
              ? "<style>\n" + styles + "</style>\n<script>\n" + script + "</script>"
              : "<link rel=\"stylesheet\" href=\""
                  + top
                  + STYLES
                  + "\">\n<script src=\""
                  + top
                  + SCRIPT
                  + "\"></script>";
      default -> throw new IllegalArgumentException("the frame has no field " + name);
    };
  }
}
