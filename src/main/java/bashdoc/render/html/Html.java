package bashdoc.render.html;

import bashdoc.model.Text;
import bashdoc.model.Token;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** Escapes text for HTML. */
final class Html {
  private static final Map<Token.Kind, String> OPENINGS = new EnumMap<>(Token.Kind.class);

  static {
    for (Token.Kind kind : Token.Kind.values()) {
      OPENINGS.put(kind, "<span class=\"" + Text.lower(kind.name()) + "\">");
    }
  }

  private Html() {}

  static void append(StringBuilder out, String text) {
    append(out, text, 0, text.length());
  }

  /** For a part of a text, with no copy of it. */
  static void append(StringBuilder out, String text, int start, int end) {
    int done = start;
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (c <= '>'
          ? c == '<' || c == '>' || c == '&' || c == '"' || Text.isControl(c)
          : c > '~' && Text.isControl(c)) {
        out.append(text, done, i)
            .append(
                c == '<'
                    ? "&lt;"
                    : c == '>' ? "&gt;" : c == '&' ? "&amp;" : c == '"' ? "&quot;" : "\ufffd");
        done = i + 1;
      }
    }
    out.append(text, done, end);
  }

  /** The tag that opens a stretch of code with a colour. */
  static String opening(Token.Kind kind) {
    return Objects.requireNonNull(OPENINGS.get(kind));
  }

  static String escaped(String text) {
    StringBuilder out = new StringBuilder();
    append(out, text);
    return out.toString();
  }
}
