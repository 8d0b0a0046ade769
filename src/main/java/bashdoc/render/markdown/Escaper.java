package bashdoc.render.markdown;

import bashdoc.model.Text;
import bashdoc.render.page.Inline;
import bashdoc.render.page.Site;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Escapes text for GitHub and pandoc, and no more than they need, so that it reads well raw. */
final class Escaper {
  /** Whether the text is in a table, in the brackets of a link, or in a heading. */
  boolean inCell;

  boolean inLink;
  boolean inHeading;

  private final @Nullable Site site;

  private List<Inline> line = List.of();
  private @Nullable String paired;
  private boolean underscoreOpen;

  Escaper(@Nullable Site site) {
    this.site = site;
  }

  void startLine(List<Inline> content) {
    line = content;
    paired = null;
    underscoreOpen = false;
  }

  /** An underscore is only markup if it could end what an earlier one began. */
  private boolean closesEmphasis(char before, char next) {
    boolean closes = underscoreOpen && before != ' ' && !Text.isAlphanumeric(next);
    underscoreOpen |= !Text.isAlphanumeric(before) && next != ' ';
    return closes;
  }

  /** These marks only mean something in pairs. */
  private boolean isPaired(char mark) {
    if (paired == null) {
      String text = Inline.textOf(line);
      // A dollar sign before a digit cannot end a formula.
      boolean formula = false;
      for (int at = text.indexOf('$', text.indexOf('$') + 1);
          at > 0;
          at = text.indexOf('$', at + 1)) {
        formula |= !Text.isDigit(Text.at(text, at + 1));
      }
      paired =
          (formula ? "$" : "")
              + (Text.count(text, '~') > 1 ? "~" : "")
              + (Text.count(text, '^') > 1 ? "^" : "");
    }
    return paired.indexOf(mark) >= 0;
  }

  /**
   * Appends text.
   *
   * @param last whether nothing follows on its line, so that a final "!" or "]" is harmless
   */
  void append(StringBuilder out, String text, boolean lineStart, boolean last) {
    int numberEnd = lineStart ? Text.skipDigits(text, 0) : 0;
    int done = 0;
    // MDX takes such a line for JavaScript.
    if (site == Site.DOCUSAURUS
        && lineStart
        && List.of("import", "export").contains(Text.firstWord(text))) {
      out.append(entity(text.charAt(done++)));
    }
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == ' ' || Text.isAlphanumeric(c)) {
        continue;
      }
      char before = i > 0 ? text.charAt(i - 1) : lineStart ? ' ' : Text.lastChar(out);
      boolean opensBlock =
          lineStart && i == numberEnd && opensBlock(c, Text.at(text, i + 1), i > 0);
      if (opensBlock
          || (lineStart && i == 0 && text.startsWith("___"))
          || isMarkup(text, i, before, last)
          || (site == Site.MKDOCS && lineStart && i == 0 && c == '[' && text.contains("]:"))
          || (site != null && isSiteMarkup(text, i, before))) {
        out.append(text, done, i).append(takesBackslash(c) ? "\\" + c : entity(c));
        // An empty element parts ":x:", which would become an emoji whatever its escapes.
        out.append(site == Site.DOCUSAURUS && !inHeading && namesEmoji(text, i) ? "<wbr />" : "");
        done = i + 1;
      }
    }
    out.append(text, done, text.length());
  }

  /** The older parsers know fewer backslash escapes. */
  private boolean takesBackslash(char c) {
    if (site == null || site == Site.DOCUSAURUS) {
      return c != '&';
    }
    // In a table, kramdown takes minutes to find that escaped backticks do not pair up.
    return Text.isOneOf(c, site == Site.JEKYLL ? "\\*_[]>#+-.!|\"'{}$:()" : "\\`*_[]>#+-.!|");
  }

  private static String entity(char c) {
    return c == '&' ? "&amp;" : c == '<' ? "&lt;" : "&#" + (int) c + ";";
  }

  /**
   * MDX has expressions and directives. Jekyll's kramdown has attributes, tables and typography.
   */
  private boolean isSiteMarkup(String text, int index, char before) {
    char c = text.charAt(index);
    char next = Text.at(text, index + 1);
    if (site == Site.DOCUSAURUS) {
      return c == '{'
          || c == '<'
          || (c == ':' && (Character.isLetterOrDigit(next) || namesEmoji(text, index)));
    }
    return site == Site.JEKYLL
        && (Text.isOneOf(c, "\"'|{<")
            || (c == '_' && !Text.isAlphanumeric(before))
            || (Text.isOneOf(c, "-.>$") && (next == c || before == c)));
  }

  private static boolean namesEmoji(String text, int index) {
    int end = index + 1;
    while (Text.isWordChar(Text.at(text, end)) || Text.isOneOf(Text.at(text, end), "+-")) {
      end++;
    }
    return text.charAt(index) == ':' && end > index + 1 && Text.at(text, end) == ':';
  }

  private static boolean opensBlock(char c, char next, boolean afterNumber) {
    if (afterNumber) {
      return (c == '.' || c == ')') && Text.isOneOf(next, " \t\0");
    }
    return Text.isOneOf(c, "#>=:|*")
        || (Text.isOneOf(c, "-+") && !Text.isAlphanumeric(next))
        || (c == '_' && !Text.isAlphanumeric(next) && next != '_');
  }

  private boolean isMarkup(String text, int index, char before, boolean last) {
    char c = text.charAt(index);
    char next = last && index + 1 == text.length() ? ' ' : Text.at(text, index + 1);
    return switch (c) {
      case '\\', '`' -> true;
      case '*' -> before != ' ' || next != ' ';
      case '_' -> closesEmphasis(before, next);
      case '<' -> next != ' ' && next != '=';
      case '&' -> next == '#' || Text.at(text, Text.skipWord(text, index + 1)) == ';';
      case '[' -> inLink || before == '!';
      case ']' -> inLink || Text.isOneOf(next, "([:{\0");
      case '(' -> index == 0 && before == ']';
      case '!' -> next == 0;
      case '|' -> inCell;
      case '#' -> inHeading;
      case '{' -> inHeading || before == '`';
      case '~', '^' -> isPaired(c);
      // pandoc lets a formula run on from an earlier cell.
      case '$' -> isPaired(c) || (inCell && before != ' ' && !Text.isDigit(next));
      // pandoc would set the dashes of an option as one long dash.
      case '-' -> next == '-' && before != '-' && Text.isLetter(Text.at(text, index + 2));
      default -> false;
    };
  }

  static String fence(String code, int shortest) {
    int longest = 0;
    for (int start = code.indexOf('`'); start >= 0; ) {
      int end = Text.skip(code, start, "`");
      longest = Math.max(longest, end - start);
      start = code.indexOf('`', end);
    }
    return "`".repeat(Math.max(shortest, longest + 1));
  }

  /** No two generators agree on a bar in a cell's code span, but all know HTML. */
  private static void appendCodeElement(StringBuilder out, String code) {
    out.append("<code>");
    for (int i = 0; i < code.length(); i++) {
      char c = code.charAt(i);
      boolean harmless = c >= 0x80 || Text.isAlphanumeric(c) || Text.isOneOf(c, " ,/=()");
      out.append(harmless ? String.valueOf(c) : entity(c));
    }
    out.append("</code>");
  }

  void appendCode(StringBuilder out, String code) {
    boolean breaksTable =
        inCell && (code.contains("|") || (site != Site.DOCUSAURUS && code.endsWith("\\")));
    // For kramdown, a backtick before a space opens nothing.
    if ((site != null && breaksTable) || (site == Site.JEKYLL && code.startsWith(" "))) {
      appendCodeElement(out, code);
      return;
    }
    String fence = code.indexOf('`') < 0 ? "`" : fence(code, 1);
    boolean padded =
        code.startsWith("`")
            || code.endsWith("`")
            || (code.startsWith(" ") && code.endsWith(" ") && !Text.isBlank(code));
    String edge = padded || code.isEmpty() ? " " : "";
    // Two spans that touch would read as one longer fence.
    out.append(
        Text.lastChar(out) == '`' && (out.length() < 2 || out.charAt(out.length() - 2) != '\\')
            ? " "
            : "");
    out.append(fence)
        .append(edge)
        .append(inCell ? code.replace("|", "\\|") : code)
        .append(edge)
        .append(fence);
  }
}
