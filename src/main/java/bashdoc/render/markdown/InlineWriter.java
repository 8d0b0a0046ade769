package bashdoc.render.markdown;

import bashdoc.model.Text;
import bashdoc.render.page.Inline;
import bashdoc.render.page.Links;
import bashdoc.render.page.Site;
import bashdoc.render.page.Urls;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders inlines as Markdown. */
final class InlineWriter {
  private final Links links;
  private final @Nullable SitePage page;
  private final boolean isMdx;
  private final Escaper escaper;
  private final StringBuilder out = new StringBuilder();
  private boolean lineStart;

  InlineWriter(Links links, @Nullable SitePage page) {
    this.links = links;
    this.page = page;
    isMdx = page != null && page.site() == Site.DOCUSAURUS;
    escaper = new Escaper(page == null ? null : page.site());
  }

  String paragraph(List<Inline> content) {
    return line(content, false, false);
  }

  String cell(List<Inline> content) {
    return line(content, true, false);
  }

  String heading(List<Inline> content) {
    return line(content, false, true);
  }

  private String line(List<Inline> content, boolean cell, boolean heading) {
    out.setLength(0);
    escaper.inCell = cell;
    escaper.inHeading = heading;
    escaper.startLine(content);
    lineStart = !cell && !heading;
    write(content);
    return Text.trimEnd(out.toString());
  }

  private void write(List<Inline> content) {
    for (int i = 0; i < content.size(); i++) {
      Inline inline = content.get(i);
      if (inline instanceof Inline.Plain plain) {
        String text = lineStart ? Text.from(plain.text(), Text.indent(plain.text())) : plain.text();
        boolean last =
            !escaper.inLink
                && (i + 1 == content.size() || content.get(i + 1) instanceof Inline.Break);
        escaper.append(out, text, lineStart, last);
        lineStart &= text.isEmpty();
      } else if (inline instanceof Inline.Break lineEnd) {
        writeBreak(lineEnd.hard());
      } else {
        lineStart = false;
        writeMarked(inline);
      }
    }
  }

  private void writeBreak(boolean hard) {
    String tag = isMdx ? "<br />" : "<br>";
    if (escaper.inCell || escaper.inHeading) {
      out.append(hard && escaper.inCell ? tag + " " : " ");
    } else if (!lineStart) {
      // Editors and hooks strip the two spaces that could also mark a hard break.
      out.append(hard ? tag + "\n" : "\n");
      lineStart = true;
    }
  }

  private void writeMarked(Inline inline) {
    if (inline instanceof Inline.Code code) {
      escaper.appendCode(out, code.text());
    } else if (inline instanceof Inline.Emphasis emphasis) {
      String mark = emphasis.strong() ? "**" : "*";
      out.append(mark);
      write(emphasis.content());
      out.append(mark);
      lineStart = false;
    } else if (inline instanceof Inline.Link link) {
      writeLink(link);
    } else if (inline instanceof Inline.Ref ref) {
      boolean nested = escaper.inLink;
      if (!nested) {
        links.open(out, ref.key());
      }
      writeLinkText(ref.content());
      if (!nested) {
        links.close(out);
      }
    } else if (inline instanceof Inline.RawTag tag) {
      out.append(escaper.inCell ? tag.html().replace("|", "\\|") : tag.html());
    }
  }

  private void writeLink(Inline.Link link) {
    String address = page == null ? link.url() : page.addressOf(link.url());
    if (address == null) {
      write(link.spelledOut());
      return;
    }
    if (!link.image()
        && !isMdx
        && link.url().contains("://")
        && link.url().startsWith("http")
        && Inline.textOf(link.content()).equals(link.url())) {
      out.append('<').append(link.url()).append('>');
      return;
    }
    out.append(link.image() ? "![" : "[");
    writeLinkText(link.content());
    String url = Urls.encode(address);
    // A reader would decode an entity in the address, which could hide a scheme.
    out.append("](").append(url.contains(";") ? url.replace("&", "&amp;") : url).append(')');
  }

  private void writeLinkText(List<Inline> content) {
    boolean outer = escaper.inLink;
    escaper.inLink = true;
    write(content);
    escaper.inLink = outer;
    lineStart = false;
  }
}
