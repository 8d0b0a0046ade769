package bashdoc.render.page;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A piece of a line, in no particular format. */
public sealed interface Inline {
  Inline SOFT_BREAK = new Break(false);
  Inline HARD_BREAK = new Break(true);

  /** Text, with no line end in it. */
  record Plain(String text) implements Inline {}

  /** A code span. */
  record Code(String text) implements Inline {}

  /** Italics or bold. */
  record Emphasis(boolean strong, List<Inline> content) implements Inline {}

  /** A link to a safe address. */
  record Link(String url, List<Inline> content, boolean image) implements Inline {
    /** The text and then the address, for formats in which nothing can be clicked. */
    public List<Inline> spelledOut() {
      List<Inline> shown = new ArrayList<>(content);
      if (!textOf(content).equals(url)) {
        shown.add(new Plain(" <" + url + ">"));
      }
      return shown;
    }
  }

  /** A link to a topic or a row. It is plain text if no page shows that key. */
  record Ref(String key, List<Inline> content) implements Inline {}

  /** A line end. A soft one may be rewrapped. */
  record Break(boolean hard) implements Inline {}

  /** A tag that {@code --raw-html} lets through. */
  record RawTag(String html) implements Inline {}

  static Inline plain(String text) {
    return new Plain(text.replace('\n', ' '));
  }

  static Inline code(String text) {
    return new Code(text.replace('\n', ' '));
  }

  static Inline strong(String text) {
    return new Emphasis(true, List.of(plain(text)));
  }

  /** A name that links to its definition, if it has one. */
  static Inline name(String text, @Nullable String key) {
    return key == null ? code(text) : new Ref(key, List.of(code(text)));
  }

  static List<Inline> joined(List<Inline> items, String separator) {
    List<Inline> joined = new ArrayList<>();
    for (Inline item : items) {
      if (!joined.isEmpty()) {
        joined.add(new Plain(separator));
      }
      joined.add(item);
    }
    return joined;
  }

  /** The visible text, on one line. */
  static String textOf(List<Inline> inlines) {
    if (inlines.size() == 1 && inlines.get(0) instanceof Plain only) {
      return only.text();
    }
    StringBuilder text = new StringBuilder();
    for (Inline inline : inlines) {
      if (inline instanceof Plain plain) {
        text.append(plain.text());
      } else if (inline instanceof Code code) {
        text.append(code.text());
      } else if (inline instanceof Emphasis emphasis) {
        text.append(textOf(emphasis.content()));
      } else if (inline instanceof Link link) {
        text.append(textOf(link.content()));
      } else if (inline instanceof Ref ref) {
        text.append(textOf(ref.content()));
      } else if (inline instanceof Break) {
        text.append(' ');
      }
    }
    return text.toString();
  }
}
