package bashdoc.render.markdown;

import bashdoc.model.Spelling;
import bashdoc.model.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of the two comments around a region that bashdoc fills.
 *
 * @param region its name, or "" for the plain pair
 * @param line counted from 0
 * @param isMdx whether it is a comment of MDX, which has none of HTML's kind
 */
public record Marker(boolean opens, String region, int line, boolean isMdx) {
  private static final List<String> VERBS = List.of("begin", "start", "end", "stop");
  private static final String TOOL = "bashdoc";

  public static String text(boolean opens, String region) {
    return "<!-- "
        + (opens ? "BEGIN" : "END")
        + " BASHDOC "
        + region
        + (region.isEmpty() ? "-->" : " -->");
  }

  public static String text(boolean opens, String region, boolean isMdx) {
    String html = text(opens, region);
    return isMdx ? html.replace("<!--", "{/*").replace("-->", "*/}") : html;
  }

  /**
   * A line with the comments of MDX as those of HTML. Prettier turns their stars into underscores.
   */
  private static String asHtml(String line) {
    return line.replace("{/*", "<!--")
        .replace("*/}", "-->")
        .replace("{/_", "<!--")
        .replace("_/}", "-->");
  }

  public static boolean isRegionName(String name) {
    return Text.isName(name, "-.") && Text.isAlphanumeric(name.charAt(0)) && !name.contains("--");
  }

  /** The markers that a line consists of: one, or a pair with nothing between. Else none. */
  static List<Marker> onLine(String text, int line) {
    String rest = asHtml(Text.trim(text));
    boolean isMdx = Text.trim(text).startsWith("{");
    int split = rest.indexOf("-->") + "-->".length();
    Marker first = read(rest.substring(0, Math.min(split, rest.length())), line, isMdx);
    if (first == null || split == rest.length()) {
      return first == null ? List.of() : List.of(first);
    }
    Marker second = read(Text.trim(rest.substring(split)), line, isMdx);
    return second != null && first.opens && !second.opens ? List.of(first, second) : List.of();
  }

  private static @Nullable Marker read(String comment, int line, boolean isMdx) {
    String packed = comment.replace(" ", "");
    boolean opens = packed.startsWith("<!--BEGINBASHDOC");
    if ((!opens && !packed.startsWith("<!--ENDBASHDOC")) || !packed.endsWith("-->")) {
      return null;
    }
    String region = packed.substring(packed.indexOf("DOC") + 3, packed.length() - "-->".length());
    return region.isEmpty()
            || (isRegionName(region) && comment.contains("DOC ") && comment.contains(" " + region))
        ? new Marker(opens, region, line, isMdx)
        : null;
  }

  /** Whether a line has a comment of a few words that was surely meant as a marker. */
  static boolean isNearMiss(String line) {
    String text = asHtml(line);
    boolean inCode = false;
    for (int at = 0; at < text.length(); at++) {
      inCode ^= text.charAt(at) == '`' && Text.at(text, at - 1) != '`';
      boolean opensComment =
          text.charAt(at) == '<'
              && Text.at(text, at - 1) != '\\'
              && Text.isOneOf(Text.at(text, at + 1), "!-–—");
      if (opensComment
          && !inCode
          && hasMarkerWords(
              Text.before(text.substring(at + 1, Math.min(text.length(), at + 80)), "<>"))) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasMarkerWords(String comment) {
    String lower =
        Text.lower(comment)
            .replace("bash doc", TOOL)
            .replace("bash-doc", TOOL)
            .replace("bash_doc", TOOL);
    List<String> words = Text.tokens(lower.replace(TOOL, " " + TOOL), " \t\u00a0!-–—_:/");
    int tool = -1;
    int verb = -1;
    for (int i = words.size() - 1; i >= 0; i--) {
      tool = Spelling.near(words.get(i), List.of(TOOL), 1).isEmpty() ? tool : i;
      verb = Spelling.near(words.get(i), VERBS, 1).isEmpty() ? verb : i;
    }
    boolean sentence = words.size() > 4 || Math.min(tool, verb) > 0;
    return tool >= 0 && (verb >= 0 || words.size() == 1) && !sentence;
  }
}
