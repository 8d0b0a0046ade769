package bashdoc.render.html;

import bashdoc.render.page.Links;
import bashdoc.render.page.PageOptions;
import bashdoc.render.page.Part;
import bashdoc.render.page.Topic;
import java.util.List;

/** Writes the main part of one page. */
final class HtmlArticle {
  private final HtmlBlocks html;
  private final StringBuilder out;
  private final SearchIndex search;

  private HtmlArticle(Links links, String file, SearchIndex search, PageOptions options) {
    html = new HtmlBlocks(links, file, search, options);
    out = html.out;
    this.search = search;
  }

  static String draft(
      Topic root, Links links, String file, SearchIndex search, PageOptions options) {
    HtmlArticle article = new HtmlArticle(links, file, search, options);
    article.html.element(
        "<h1 id=\"" + article.html.declare(root.name, root.key) + "\">",
        List.of(root.title()),
        "</h1>\n");
    if (root.kind == Topic.Kind.FILE) {
      search.add(root);
    }
    article.addParts(root, 1);
    for (Topic child : root.children) {
      article.addTopic(child, 2);
    }

    return article.out.toString();
  }

  private void addTopic(Topic topic, int level) {
    String id = html.declare(topic.name, topic.key);
    String tag = "h" + Math.min(level, 6);
    if (topic.kind != Topic.Kind.GROUP) {
      search.add(topic);
    }
    out.append("<section id=\"")
        .append(id)
        .append(topic.isCode() ? "\" class=\"item\">\n" : "\">\n")
        .append("<header>");
    html.element(
        "<" + tag + "><a class=\"permalink\" href=\"#" + id + "\">",
        List.of(topic.title()),
        "</a></" + tag + ">");
    out.append(topic.deprecated ? "<span class=\"badge\">deprecated</span>" : "");
    if (topic.origin != null) {
      html.element("<span class=\"origin\">", List.of(topic.origin.inline()), "</span>");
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
      out.append(
          deprecation
              ? "<div class=\"deprecation\">\n"
              : part.title().isEmpty() ? "" : "<p class=\"part\">" + part.title() + "</p>\n");
      html.blocks(part.blocks(), false);
      out.append(deprecation ? "</div>\n" : "");
    }
  }
}
