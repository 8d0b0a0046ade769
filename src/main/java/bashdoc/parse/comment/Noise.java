package bashdoc.parse.comment;

import bashdoc.model.Text;
import java.util.List;

/** Recognizes the comment lines that are not text: directives and decoration. */
final class Noise {
  private static final String RULE_MARKS = "-=#*~_+/.·─━═— \t";
  private static final List<String> TOOLS =
      List.of(
          "shfmt:",
          "editorconfig-checker-",
          "jscpd:",
          "cspell:",
          "cSpell:",
          "spell-checker:",
          "codespell:",
          "SHELLDOC-IGNORE",
          "nosemgrep",
          "bashsupport disable",
          "kcov(",
          "LCOV_EXCL",
          "@formatter:");

  private Noise() {}

  static boolean isDirective(CommentLine line) {
    String text = Text.trim(line.text());
    if ((line.text().startsWith("!") && (line.line() == 1 || text.startsWith("!/")))
        || (line.line() == 1 && text.startsWith("!/"))) {
      return true;
    }
    if (line.text().startsWith("compdef ") || line.text().equals("autoload")) {
      return true;
    }
    if (text.startsWith("shellcheck ") || text.startsWith("ex: ") || text.startsWith("bashdoc ")) {
      String setting = Text.firstWord(Text.afterFirstWord(text));
      return (setting.indexOf('=') > 0
              && Text.isLetter(setting.charAt(0))
              && !Text.isUpper(setting.charAt(0)))
          || text.startsWith("ex: set ");
    }
    boolean modeline =
        (text.startsWith("vim:") || text.startsWith("vi:"))
            && (text.contains("=") || text.contains("set "));
    return modeline
        || text.equals("noqa")
        || text.startsWith("noqa:")
        || Text.startsWithAny(text, TOOLS)
        || (text.startsWith("-*-") && (text.endsWith("-*-") || text.startsWith("-*- mode:")))
        || text.equals("BEGIN INIT INFO")
        || text.equals("END INIT INFO");
  }

  /** A row of dashes, hashes or the like, or an editor's fold mark. */
  static boolean isRule(String text) {
    String trimmed = Text.trim(text);
    if (trimmed.startsWith("}}}")
        || trimmed.startsWith("]]]")
        || trimmed.equals("{{{")
        || trimmed.equals("*/")) {
      return true;
    }
    return trimmed.length() >= 3
        && Text.skip(trimmed, 0, RULE_MARKS) == trimmed.length()
        && !trimmed.equals("...");
  }

  /** A title between decoration, such as "--- Helpers ---". It heads a region, not a function. */
  static boolean isBanner(String text) {
    String trimmed = Text.trim(text);
    if (trimmed.endsWith("{{{") || trimmed.endsWith("{{{1") || trimmed.endsWith("[[[")) {
      return true;
    }
    int lead = Text.skip(trimmed, 0, "-=#*~─━═");
    int tail = trimmed.length() - Text.stripEnd(trimmed, "-=#~─━═").length();
    return tail >= 2 && (lead >= 2 || tail >= 5 || trimmed.endsWith(" ###"));
  }

  static String titleOf(String banner) {
    return Text.strip(
        banner.replace("{{{1", "").replace("{{{", "").replace("[[[", ""), "-=#*~─━═ \t");
  }

  /** The text without the right-hand edge of a box of hashes, or an editor's mark. */
  static String withoutEdge(String text) {
    String trimmed = Text.trimEnd(text);
    if (trimmed.endsWith(" {{{")) {
      return trimmed.substring(0, trimmed.length() - 4);
    }
    int mode = trimmed.endsWith(" -*-") ? trimmed.indexOf(" -*- ") : -1;
    if (mode > 0) {
      return Text.trimEnd(trimmed.substring(0, mode));
    }
    String inner = Text.stripEnd(trimmed, "#");
    return inner.length() < trimmed.length()
            && (inner.endsWith("  ") || trimmed.endsWith(" ##") || trimmed.endsWith("###"))
        ? Text.trimEnd(inner)
        : text;
  }
}
