package bashdoc.render.html;

import bashdoc.model.Project;
import bashdoc.model.Script;
import bashdoc.model.Text;
import bashdoc.render.page.Keys;
import bashdoc.render.page.Links;
import bashdoc.render.page.Page;
import bashdoc.render.page.PageBuilder;
import bashdoc.render.page.PageOptions;
import bashdoc.render.page.Topic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One self-contained page, or a static site. Neither needs a server or the network. */
public final class HtmlSite {
  private static final String STYLES = "bashdoc.css";
  private static final String SCRIPT = "bashdoc.js";
  private static final String SEARCH = "bashdoc-index.js";

  private final List<Page> pages;
  private final boolean selfContained;
  private final Links links = new Links();
  private final SearchIndex search = new SearchIndex();
  private final List<String> drafts = new ArrayList<>();
  private final String frame;
  private final String styles;
  private final String script;

  private final SourcePages sources;

  private HtmlSite(List<Page> pages, boolean selfContained, PageOptions options) {
    frame = options.resources().apply("html/page.html");
    styles = options.resources().apply("html/" + STYLES);
    script = options.resources().apply("html/" + SCRIPT);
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
            !keys.contains(Keys.of(script)) && (!options.fromCode() || options.showsOneName()));
    return scripts;
  }

  public static String onePage(Project project, PageOptions options) {
    return new HtmlSite(List.of(new PageBuilder(project, options).onePage()), true, options)
        .finish(0);
  }

  public static Map<String, String> pages(Project project, PageOptions options) {
    HtmlSite site = new HtmlSite(new PageBuilder(project, options).pages(), false, options);
    Map<String, String> files = new LinkedHashMap<>();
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
                        site.sources.sidebar(path),
                        site.sources.article(path))));
    files.put(STYLES, site.styles);
    files.put(SCRIPT, site.script);
    files.put(SEARCH, site.search.script(site.links));
    return files;
  }

  private String fileOf(Page page) {
    return selfContained ? "" : page.path() + ".html";
  }

  private String finish(int number) {
    Topic root = pages.get(number).root();
    String file = fileOf(pages.get(number));
    String article =
        links.fill(
            drafts.set(number, ""),
            file,
            (out, url, text) ->
                out.append("<a href=\"").append(url).append("\">").append(text).append("</a>"));
    if (root.graph != null) {
      article =
          article.replace(
              HtmlArticle.GRAPH,
              GraphPicture.of(root.graph, path -> links.url(Keys.ofScript(path), file)));
    }
    return framed(
        file, number == 0 ? "" : root.name, Sidebar.of(pages, number, links, file), article);
  }

  private String framed(String file, String title, String sidebar, String article) {
    String site = pages.get(0).root().name;
    String top = "../".repeat(Text.count(file, '/'));
    Map<String, String> fields = new HashMap<>();
    fields.put("title", Html.escaped(title.isEmpty() ? site : title + " · " + site));
    fields.put("site", Html.escaped(site));
    fields.put("top", top);
    fields.put("home", selfContained ? "#page:main" : top + Page.INDEX + ".html");
    fields.put("sidebar", sidebar);
    fields.put("article", article);
    fields.put(
        "head",
        selfContained
            ? "<style>\n" + styles + "</style>\n<script>\n" + script + "</script>"
            : "<link rel=\"stylesheet\" href=\""
                + top
                + STYLES
                + "\">\n<script src=\""
                + top
                + SCRIPT
                + "\"></script>");
    fields.put(
        "search",
        selfContained
            ? "<script>\n" + search.script(links) + "</script>"
            : "<script defer src=\"" + top + SEARCH + "\"></script>");
    return fillFrame(fields);
  }

  /** One pass over the frame alone, so that braces in a comment are never taken for a field. */
  private String fillFrame(Map<String, String> fields) {
    StringBuilder page = new StringBuilder();
    int done = 0;
    for (int start = frame.indexOf("{{"); start >= 0; start = frame.indexOf("{{", done)) {
      int end = frame.indexOf("}}", start);
      page.append(frame, done, start).append(fields.get(frame.substring(start + 2, end)));
      done = end + 2;
    }
    return page.append(frame, done, frame.length()).toString();
  }
}
