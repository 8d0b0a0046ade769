package bashdoc.render.page;

import bashdoc.model.Text;
import java.util.HashMap;
import java.util.Map;

/** Gives the headings of one page the anchors that GitHub gives them. */
public final class Anchors {
  private final Map<String, Integer> repeats = new HashMap<>();

  /** The anchor of the next heading. One that is taken gets a number. */
  public String next(String heading) {
    String base = slug(heading);
    String anchor = base;
    while (repeats.containsKey(anchor)) {
      anchor = base + "-" + repeats.merge(base, 1, Integer::sum);
    }
    repeats.put(anchor, 0);
    return anchor;
  }

  public static String slug(String heading) {
    StringBuilder slug = new StringBuilder(heading.length());
    for (int i = 0; i < heading.length(); ) {
      char first = heading.charAt(i);
      int c = first < 0x80 ? first : heading.codePointAt(i);
      i += Character.charCount(c);
      if (c == ' ' || c == '-') {
        slug.append('-');
      } else if (Text.isWordChar(first)) {
        slug.append(Text.isUpper(first) ? (char) (first | ' ') : first);
      } else if (c >= 0x80 && isWordPart(c)) {
        slug.appendCodePoint(Character.toLowerCase(c));
      }
    }
    return slug.toString();
  }

  private static boolean isWordPart(int c) {
    int type = Character.getType(c);
    return Character.isLetterOrDigit(c)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }
}
