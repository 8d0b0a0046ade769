package bashdoc.render.html;

import bashdoc.model.PathNames;
import bashdoc.render.page.Document;
import bashdoc.render.page.Links;
import bashdoc.render.page.Page;
import bashdoc.render.page.Pieces;
import bashdoc.render.page.Topic;
import java.util.List;

/** Writes the navigation of one page: its own topics, and the pages around it. */
final class Sidebar {
  /** Listing every page on every page would make a site's size quadratic. */
  private static final int MOST_PAGES = 60;

  private final Pieces text = new Pieces();
  private final StringBuilder out = text.out;
  private final Links links;
  private final String file;

  private Sidebar(Links links, String file) {
    this.links = links;
    this.file = file;
  }

  static Document of(List<Page> pages, int current, Links links, String file) {
    Sidebar sidebar = new Sidebar(links, file);
    Topic root = pages.get(current).root();
    if (!root.children.isEmpty()) {
      sidebar.out.append("<p class=\"label\">On this page</p>\n");
      sidebar.addTopics(root.children, root.children.size() > 20 ? 1 : 0);
    }
    if (pages.size() > 1) {
      sidebar.addPages(pages, current);
    }
    return sidebar.text;
  }

  private void addTopics(List<Topic> topics, int depth) {
    out.append("<ul>\n");
    for (Topic topic : topics) {
      text.mayCut();
      out.append(topic.deprecated ? "<li class=\"deprecated\">" : "<li>");
      addLink(
          String.valueOf(links.url(topic.key, file)),
          topic.shortName,
          topic.isCode() ? " class=\"name\"" : "");
      if (!topic.children.isEmpty()) {
        // The script folds these branches, and opens the one that is being read.
        boolean folds = depth > 1 || (depth == 1 && topics.size() > 1);
        out.append(folds ? "<div class=\"branch\">" : "");
        addTopics(topic.children, depth + 1);
        out.append(folds ? "</div>" : "");
      }
      out.append("</li>\n");
    }
    out.append("</ul>");
  }

  private void addPages(List<Page> pages, int current) {
    int shown = current == 0 ? pages.size() : MOST_PAGES;
    int first = Math.max(1, Math.min(current - shown / 2, pages.size() - shown));
    int end = Math.min(pages.size(), first + shown);
    out.append("<p class=\"label\">Files</p>\n<ul>\n");
    String folder = "";
    for (int i = first; i < end; i++) {
      String path = pages.get(i).path();
      if (!PathNames.parent(path).equals(folder)) {
        folder = PathNames.parent(path);
        out.append("<li class=\"folder\">")
            .append(Html.escaped(folder.isEmpty() ? "." : folder))
            .append("/</li>\n");
      }
      out.append(folder.isEmpty() ? "<li>" : "<li class=\"in-folder\">");
      addLink(
          Links.between(file, path + ".html"),
          PathNames.fileName(path),
          i == current ? " aria-current=\"page\"" : "");
      out.append("</li>\n");
    }
    if (end - first < pages.size() - 1) {
      out.append("<li>");
      addLink(
          Links.between(file, Page.INDEX + ".html"),
          "All " + (pages.size() - 1) + " files",
          " class=\"more\"");
      out.append("</li>\n");
    }
    out.append("</ul>\n");
  }

  private void addLink(String url, String text, String attributes) {
    out.append("<a href=\"")
        .append(url)
        .append('"')
        .append(attributes)
        .append('>')
        .append(Html.escaped(text))
        .append("</a>");
  }
}
