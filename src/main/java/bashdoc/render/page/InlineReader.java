package bashdoc.render.page;

import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.commonmark.node.Code;
import org.commonmark.node.Delimited;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.jspecify.annotations.Nullable;

/** Converts CommonMark's inline nodes, and gives back as text what was not meant as markup. */
final class InlineReader {
  private static final Set<String> LINE_BREAKS = Set.of("<br>", "<br/>", "<br />");
  private static final Set<String> ELEMENTS =
      Text.wordSet(
          "a abbr b big br center cite code del details div em font i img ins kbd mark p q s samp script small span strong sub summary sup tt u var");

  private final boolean rawHtml;
  private final LinkTargets keys;
  private final Set<String> destinations = new HashSet<>();
  private boolean inLink;

  InlineReader(boolean rawHtml, LinkTargets keys) {
    this.rawHtml = rawHtml;
    this.keys = keys;
  }

  boolean linksTo(String destination) {
    return destinations.contains(destination);
  }

  List<Inline> read(Node parent) {
    List<Inline> read = new ArrayList<>(2);
    StringBuilder text = new StringBuilder();
    addChildren(parent, text, read);
    flush(text, read);
    return read;
  }

  private void addChildren(Node parent, StringBuilder text, List<Inline> into) {
    for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
      if (node instanceof org.commonmark.node.Text plain) {
        text.append(plain.getLiteral());
      } else if (node instanceof HtmlInline html && !isMarkup(html.getLiteral())) {
        text.append(html.getLiteral());
      } else if (node instanceof Delimited marks && !isMeant(node)) {
        text.append(marks.getOpeningDelimiter());
        addChildren(node, text, into);
        text.append(marks.getClosingDelimiter());
      } else if (node instanceof Link link) {
        addLink(node, link.getDestination(), link.getTitle(), text, into);
      } else if (node instanceof Image image) {
        addLink(node, image.getDestination(), image.getTitle(), text, into);
      } else {
        flush(text, into);
        into.add(convert(node));
      }
    }
  }

  /** Even with raw HTML on, a placeholder such as "file" in angle brackets would vanish. */
  private boolean isMarkup(String tag) {
    int start = Text.skip(tag, 0, "</");
    return LINE_BREAKS.contains(Text.lower(tag))
        || (rawHtml
            && (tag.contains("=")
                || tag.startsWith("<!--")
                || ELEMENTS.contains(Text.lower(tag.substring(start, Text.skipWord(tag, start))))));
  }

  /** The stars of two globs or of a product are no emphasis. */
  private static boolean isMeant(Node emphasis) {
    char before =
        emphasis.getPrevious() instanceof org.commonmark.node.Text plain
            ? Text.lastChar(plain.getLiteral())
            : ' ';
    char after =
        emphasis.getNext() instanceof org.commonmark.node.Text plain
            ? Text.at(plain.getLiteral(), 0)
            : ' ';
    char first =
        emphasis.getFirstChild() instanceof org.commonmark.node.Text plain
            ? Text.at(plain.getLiteral(), 0)
            : ' ';
    boolean strong = ((Delimited) emphasis).getOpeningDelimiter().length() > 1;
    boolean quotedMark = Text.isOneOf(before, "\"'([") && Text.isOneOf(first, "\"')]\\");
    boolean glob = !strong && (Text.isOneOf(first, "./") || Text.isAlphanumeric(after));
    boolean isName =
        ((Delimited) emphasis).getOpeningDelimiter().startsWith("_")
            && emphasis.getFirstChild() instanceof org.commonmark.node.Text inner
            && Text.isIdentifier(inner.getLiteral())
            && inner.getLiteral().contains("_");
    return !isName
        && !Text.isWordChar(before)
        && !Text.isOneOf(before, "/$.=")
        && !quotedMark
        && !glob;
  }

  private Inline convert(Node node) {
    if (node instanceof Code code) {
      return Inline.name(code.getLiteral(), inLink ? null : keys.mentionKey(code.getLiteral()));
    }
    if (node instanceof HtmlInline html) {
      return LINE_BREAKS.contains(Text.lower(html.getLiteral()))
          ? Inline.HARD_BREAK
          : new Inline.RawTag(Text.oneLine(html.getLiteral()));
    }
    if (node instanceof Delimited marks) {
      return new Inline.Emphasis(marks.getOpeningDelimiter().length() > 1, read(node));
    }
    return node instanceof HardLineBreak || !(node instanceof SoftLineBreak)
        ? Inline.HARD_BREAK
        : Inline.SOFT_BREAK;
  }

  private void addLink(
      Node link,
      String destination,
      @Nullable String title,
      StringBuilder text,
      List<Inline> into) {
    destinations.add(destination);
    String shown =
        link.getFirstChild() instanceof org.commonmark.node.Text plain ? plain.getLiteral() : "";
    String url = Urls.safe(destination);
    boolean mail = destination.equals("mailto:" + shown);
    if ((shown.equals(destination) && (url == null || url.startsWith("./"))) || mail) {
      // CommonMark takes the placeholders <host:port> and <user@host> for links.
      text.append('<').append(shown).append('>');
    } else if (url == null || (link.getFirstChild() == null && link instanceof Link)) {
      text.append(link instanceof Image ? "![" : "[");
      addChildren(link, text, into);
      text.append("](").append(destination).append(')');
    } else {
      flush(text, into);
      boolean outer = inLink;
      inLink = true;
      List<Inline> content = read(link);
      inLink = outer;
      if (outer && link instanceof Link) {
        into.addAll(content);
      } else {
        String key =
            url.startsWith("#")
                ? destination
                : link instanceof Link ? keys.pageKey(destination) : null;
        into.add(
            key == null
                ? new Inline.Link(url, content, link instanceof Image)
                : new Inline.Ref(key, content));
      }
    }
    text.append(title == null || title.isEmpty() ? "" : " (" + title + ")");
  }

  private void flush(StringBuilder text, List<Inline> into) {
    // An entity can stand for a control character or a line end.
    String plain = Text.printable(text.toString()).replace('\n', ' ');
    if (inLink && !plain.isEmpty()) {
      into.add(new Inline.Plain(plain));
    } else {
      Urls.addLinked(plain, into);
    }
    text.setLength(0);
  }
}
