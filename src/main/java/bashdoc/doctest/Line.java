package bashdoc.doctest;

import bashdoc.host.Utf8;
import bashdoc.model.Text;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * A line of output.
 *
 * @param bytes one character for each byte, without the line feed
 * @param ended whether a line feed follows
 */
record Line(String bytes, boolean ended) {
  static final String NO_END = " (no-eol)";
  static final String ESCAPED = " (esc)";

  /** Blank lines at the end are left out, as a comment cannot be relied on to keep them. */
  static List<Line> in(String bytes) {
    List<String> pieces = Text.split(bytes, '\n');
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      lines.add(new Line(pieces.get(i), i + 1 < pieces.size()));
    }
    while (!lines.isEmpty() && Text.last(lines).text().isEmpty()) {
      lines.remove(lines.size() - 1);
    }
    return lines;
  }

  String whole() {
    return Utf8.decode(bytes.getBytes(StandardCharsets.ISO_8859_1));
  }

  /** Without the space and the carriage return at its end. */
  String text() {
    return Text.trimEnd(Text.stripEnd(whole(), "\r"));
  }

  /** As a block would have to write it. */
  String shown() {
    String text = text();
    boolean plain = text.equals(Text.printable(text)) && text.indexOf('\ufffd') < 0;
    return plain ? text + (ended ? "" : NO_END) : escaped() + (ended ? "" : NO_END) + ESCAPED;
  }

  private String escaped() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < bytes.length(); i++) {
      char c = bytes.charAt(i);
      int named = "\t\r\\".indexOf(c);
      if (named >= 0) {
        text.append('\\').append("tr\\".charAt(named));
      } else if (c < ' ' || c > '~') {
        text.append(c < 16 ? "\\x0" : "\\x").append(Integer.toHexString(c));
      } else {
        text.append(c);
      }
    }
    return text.toString();
  }
}
