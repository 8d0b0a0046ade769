package bashdoc.render.html;

import bashdoc.model.Text;
import java.util.Set;

/** Colours shell code. A wrong guess changes only a colour, so it needs no grammar. */
final class Highlighter {
  private static final Set<String> KEYWORDS =
      Set.copyOf(
          Text.words(
              "if then elif else fi for select while until do done case esac in function return exit local declare typeset export readonly"));

  private Highlighter() {}

  static void append(StringBuilder out, String code) {
    int done = 0;
    int start = 0;
    while (start < code.length()) {
      char c = code.charAt(start);
      boolean wordStart = start == 0 || Text.isOneOf(code.charAt(start - 1), " \t\n;(|");
      int end = tokenEnd(code, start, wordStart);
      String kind =
          end == start + 1
              ? null
              : c == '#'
                  ? "comment"
                  : c == '"' || c == '\''
                      ? "string"
                      : c == '$'
                          ? "variable"
                          : c == '-'
                              ? "option"
                              : wordStart
                                      && Text.isOneOf(Text.at(code, end), " ;\n\0")
                                      && KEYWORDS.contains(code.substring(start, end))
                                  ? "keyword"
                                  : null;
      if (kind != null) {
        Html.append(out, code.substring(done, start));
        out.append("<span class=\"").append(kind).append("\">");
        Html.append(out, code.substring(start, end));
        out.append("</span>");
        done = end;
      }
      start = end;
    }
    Html.append(out, Text.from(code, done));
  }

  private static int tokenEnd(String code, int start, boolean wordStart) {
    char c = code.charAt(start);
    if (c == '#' && wordStart) {
      return Text.find(code, start, "\n");
    }
    if (c == '"' || (c == '\'' && !Text.isLetter(Text.at(code, start - 1)))) {
      int end = start + 1;
      while (end < code.length() && code.charAt(end) != c) {
        end += c == '"' && code.charAt(end) == '\\' ? 2 : 1;
      }
      return Math.min(end + 1, code.length());
    }
    if (c == '$') {
      char next = Text.at(code, start + 1);
      if (next == '{') {
        return Math.min(Text.find(code, start, "}\n") + 1, code.length());
      }
      return Text.isOneOf(next, "@*#?$!") ? start + 2 : Text.skipWord(code, start + 1);
    }
    int end = start;
    while (Text.isWordChar(Text.at(code, end))
        || (Text.at(code, end) == '-' && (wordStart || end > start))) {
      end++;
    }
    return c == '\\' ? Math.min(start + 2, code.length()) : Math.max(end, start + 1);
  }
}
