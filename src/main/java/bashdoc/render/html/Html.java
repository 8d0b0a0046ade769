package bashdoc.render.html;

import bashdoc.model.Text;

/** Escapes text for HTML. */
final class Html {
  private Html() {}

  static void append(StringBuilder out, String raw) {
    String text = Text.printable(raw);
    int done = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '<' || c == '>' || c == '&' || c == '"') {
        out.append(text, done, i)
            .append(c == '<' ? "&lt;" : c == '>' ? "&gt;" : c == '&' ? "&amp;" : "&quot;");
        done = i + 1;
      }
    }
    out.append(text, done, text.length());
  }

  static String escaped(String text) {
    StringBuilder out = new StringBuilder();
    append(out, text);
    return out.toString();
  }
}
