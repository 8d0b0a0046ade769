package bashdoc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A page as its reader sees it. */
public record Rendered(Document page) {
  private static final List<org.commonmark.Extension> TABLES = List.of(TablesExtension.create());

  public static Rendered markdown(String markdown) {
    return github(
        HtmlRenderer.builder()
            .extensions(TABLES)
            .build()
            .render(Parser.builder().extensions(TABLES).build().parse(markdown)));
  }

  /** Rendered Markdown, in which only GitHub's heading anchors count. */
  public static Rendered github(String html) {
    Document page = Jsoup.parse(html);
    page.select("a[id]").remove();
    Map<String, Integer> seen = new HashMap<>();
    for (Element heading : page.select("h1, h2, h3, h4, h5, h6")) {
      String base =
          heading
              .wholeText()
              .toLowerCase(Locale.ROOT)
              .replaceAll("[^\\p{L}\\p{M}\\p{Nd}_\\- ]", "")
              .replace(' ', '-');
      String id = base;
      while (seen.putIfAbsent(id, 0) != null) {
        id = base + "-" + seen.merge(base, 1, Integer::sum);
      }
      heading.id(id);
    }
    return new Rendered(page);
  }

  public static Rendered html(String html) {
    return new Rendered(Jsoup.parse(html));
  }

  public String text() {
    return page.text();
  }

  public List<String> texts(String selector) {
    return page.select(selector).eachText();
  }

  public List<String> links() {
    return page.select("a[href]").eachAttr("href");
  }

  public List<String> deadLinks() {
    return links().stream()
        .filter(link -> link.startsWith("#") && !has(link.substring(1)))
        .toList();
  }

  public boolean has(String id) {
    return !id.isEmpty() && page.getElementById(java.net.URLDecoder.decode(id, UTF_8)) != null;
  }
}
