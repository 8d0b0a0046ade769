package bashdoc.render.html;

import bashdoc.render.page.Document;
import bashdoc.render.page.Keys;
import bashdoc.render.page.Links;
import bashdoc.render.page.Origin;
import bashdoc.render.page.PageOptions;
import bashdoc.render.page.PageOptions.Choice;
import bashdoc.render.page.Part;
import bashdoc.render.page.Topic;
import java.util.List;

/** Writes the main part of one page. */
final class HtmlArticle {
  /** No script's text gets through with this character. */
  static final String GRAPH = "\1";

  private final HtmlBlocks html;
  private final StringBuilder out;
  private final SearchIndex search;

  private final SourcePages sources;
  private final String file;
  private final boolean fromCode;

  private HtmlArticle(
      Links links, String file, SearchIndex search, SourcePages sources, PageOptions options) {
    html = new HtmlBlocks(links, file, search, options);
    out = html.out;
    this.search = search;
    this.sources = sources;
    this.file = file;
    fromCode = options.has(Choice.FROM_CODE);
  }

  /** Where the root has a graph, its text has {@link #GRAPH} in the place for that. */
  static Document draft(
      Topic root,
      Links links,
      String file,
      SearchIndex search,
      SourcePages sources,
      PageOptions options) {
    HtmlArticle article = new HtmlArticle(links, file, search, sources, options);
    article.addTitle(root);
    article.html.blocks(root.front, false);
    if (!root.front.isEmpty() && !file.isEmpty()) {
      article
          .out
          .append("<h2 id=\"")
          .append(article.html.declare("Scripts", null))
          .append("\">Scripts</h2>\n");
    }
    article.out.append(root.graph == null ? "" : GRAPH);
    article.addParts(root, 1);
    for (Topic child : root.children) {
      article.addTopic(child, 2);
    }
    return article.html.text;
  }

  private void addTitle(Topic root) {
    html.element(
        "<header class=\"title\"><h1 id=\"" + html.declare(root.name, root.key) + "\">",
        List.of(root.title()),
        "</h1>");
    String path = Keys.pathIn(root.key);
    String url = path == null ? null : sources.urlOf(path, 0, file);
    out.append(url == null ? "" : "<a href=\"" + url + "\">Source</a>").append("</header>\n");
    if (root.kind == Topic.Kind.FILE) {
      search.add(root);
    }
  }

  private void addOrigin(Origin origin) {
    String url = origin.url() == null ? sources.urlOf(origin.path(), origin.line(), file) : null;
    html.element(
        "<span class=\"origin\">" + (url == null ? "" : "<a href=\"" + url + "\">"),
        List.of(origin.inline()),
        url == null ? "</span>" : "</a></span>");
  }

  private void addTopic(Topic topic, int level) {
    html.text.mayCut();
    String id = html.declare(topic.name, topic.key);
    String tag = "h" + Math.min(level, 6);
    if (topic.kind != Topic.Kind.GROUP) {
      search.add(topic);
    }
    out.append("<section id=\"")
        .append(id)
        .append(topic.isCode() ? "\" class=\"item\">\n" : "\">\n")
        .append("<header>");
    String parameters = topic.parameters();
    out.append(parameters.isEmpty() ? "" : "<div class=\"signature\">");
    html.element(
        "<" + tag + "><a class=\"permalink\" href=\"#" + id + "\">",
        List.of(topic.title()),
        "</a></" + tag + ">");
    out.append(parameters.isEmpty() ? "" : "<code>" + Html.escaped(parameters) + "</code></div>");
    if (fromCode && topic.unit != null) {
      search.addVariables(topic, topic.unit);
    }
    out.append(topic.deprecated ? "<span class=\"badge\">deprecated</span>" : "");
    if (topic.origin != null) {
      addOrigin(topic.origin);
    }
    out.append("</header>\n");
    addParts(topic, level);
    String code = topic.code();
    if (!code.isEmpty()) {
      out.append("<details class=\"source\"><summary>Source</summary>\n");
      html.listing(code, true);
      out.append("</details>\n");
    }
    // Commands follow their parent as its equals, so that a deep tree keeps its width.
    out.append(topic.isCode() ? "</section>\n" : "");
    for (Topic child : topic.children) {
      addTopic(child, level + 1);
    }
    out.append(topic.isCode() ? "" : "</section>\n");
  }

  private void addParts(Topic topic, int level) {
    html.nestUnder(level);
    for (Part part : topic.parts()) {
      boolean deprecation = part.role() == Part.Role.DEPRECATION;
      boolean facts = part.role() == Part.Role.CODE;
      out.append(
          deprecation ? "<div class=\"deprecation\">\n" : facts ? "<div class=\"facts\">\n" : "");
      out.append(
          part.title().isEmpty()
              ? ""
              : "<p class=\"part\">" + Html.escaped(part.title()) + "</p>\n");
      html.blocks(part.blocks(), false);
      out.append(deprecation || facts ? "</div>\n" : "");
      search.addRows(topic, part);
    }
  }
}
