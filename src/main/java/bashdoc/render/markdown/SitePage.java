package bashdoc.render.markdown;

import bashdoc.model.PathNames;
import bashdoc.model.Text;
import bashdoc.render.json.JsonWriter;
import bashdoc.render.page.Page;
import bashdoc.render.page.Site;
import bashdoc.render.page.Urls;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a site generator needs around one page, and of its links.
 *
 * @param file the page's path in the output folder, or "" for a document of its own
 * @param exists whether the site has a file at a path from that folder
 */
record SitePage(Site site, String file, Predicate<String> exists) {
  String frontMatter(String title) {
    StringBuilder text = new StringBuilder("---\ntitle: " + JsonWriter.quoted(title) + "\n");
    String name = PathNames.withoutExtension(PathNames.fileName(file));
    // Docusaurus would give 01-a.md and 02-a.md one address, and x/x.md that of x.md.
    if (site == Site.DOCUSAURUS && !name.isEmpty() && !file.equals(Page.INDEX + ".md")) {
      text.append("slug: ")
          .append(JsonWriter.quoted(name))
          .append("\nparse_number_prefixes: false\n");
    }
    return text.append("---\n\n").toString();
  }

  /** The address to write for a link in a comment, or null if it would fail the build. */
  @Nullable String addressOf(String url) {
    String path = Text.before(url, "#?");
    boolean isExternal = Text.before(url, "/").contains(":");
    if (isExternal || path.isEmpty()) {
      return url;
    }
    boolean found =
        !path.startsWith("/")
            && exists.test(
                PathNames.normalize(PathNames.resolve(PathNames.parent(file), Urls.decode(path))));
    if (site == Site.JEKYLL) {
      return found ? addressOfPage(url) : path.endsWith(".md") ? null : url;
    }
    boolean unchecked =
        site == Site.MKDOCS && (path.startsWith("/") || PathNames.extension(path).isEmpty());
    return found || unchecked ? url : null;
  }

  /** Jekyll leaves a link to a Markdown file as it is, unless a plugin is on. */
  String addressOfPage(String url) {
    String path = Text.before(url, "#?");
    return site == Site.JEKYLL && path.endsWith(".md")
        ? PathNames.withoutExtension(path) + ".html" + url.substring(path.length())
        : url;
  }

  /** The text, shielded from Liquid if that will read it. Front matter is not read by Liquid. */
  String shielded(String text) {
    int body =
        text.startsWith("---\ntitle: ") ? text.indexOf("\n---\n\n") + "\n---\n\n".length() : 0;
    String rest = text.substring(body);
    if (site != Site.JEKYLL || !(rest.contains("{{") || rest.contains("{%"))) {
      return text;
    }
    StringBuilder raw = new StringBuilder(text.substring(0, body)).append("{% raw %}\n");
    int done = 0;
    for (int at = rest.indexOf("{%"); at >= 0; at = rest.indexOf("{%", at + 1)) {
      if (rest.startsWith("endraw", Text.skip(rest, at + 2, "- \t\n"))) {
        raw.append(rest, done, at).append("{% endraw %}{{ \"{\" }}{% raw %}");
        done = at + 1;
      }
    }
    return raw.append(Text.trimEnd(rest.substring(done))).append("\n\n{% endraw %}\n").toString();
  }
}
