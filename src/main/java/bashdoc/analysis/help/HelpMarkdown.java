package bashdoc.analysis.help;

import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.List;

/** Turns the plain text of a help into Markdown that shows the same. */
public final class HelpMarkdown {
  private HelpMarkdown() {}

  /** Prose and lists flow. Any other paragraph is fenced, so that it keeps its lines. */
  static List<String> blocks(List<String> typed) {
    List<String> lines = new ArrayList<>(typed);
    lines.replaceAll(line -> isArt(line) ? "" : line);
    lines = dedented(lines);
    List<String> blocks = new ArrayList<>();
    for (int start = 0, end; start < lines.size(); start = end + 1) {
      end = start;
      while (end < lines.size() && !Text.isBlank(lines.get(end))) {
        end++;
      }
      List<String> paragraph = lines.subList(start, end);
      boolean isSentence =
          !paragraph.isEmpty()
              && (Text.isUpper(Text.trim(paragraph.get(0)).charAt(0))
                  || Text.last(paragraph).endsWith("."))
              && !Text.firstWord(paragraph.get(0)).contains("=");
      addParagraph(isSentence ? dedented(paragraph) : paragraph, blocks);
    }
    return blocks;
  }

  private static void addParagraph(List<String> lines, List<String> blocks) {
    if (lines.stream().noneMatch(HelpMarkdown::hasWord)) {
      return;
    }
    int prose = 0;
    while (prose < lines.size()
        && Text.indent(lines.get(prose)) == 0
        && isProse(lines.get(prose))) {
      prose++;
    }
    // Lines in lower case that run into code are code too.
    if (prose > 0
        && prose < lines.size()
        && !Text.isUpper(lines.get(0).charAt(0))
        && !lines.get(prose - 1).endsWith(":")
        && Text.indent(lines.get(prose)) == 0) {
      prose = 0;
    }
    List<String> rest = dedented(lines.subList(prose, lines.size()));
    boolean hangs =
        prose > 0
            && Text.isLetter(Text.lastChar(lines.get(prose - 1)))
            && rest.stream().anyMatch(line -> line.endsWith("."))
            && rest.stream()
                .allMatch(
                    line ->
                        Text.indent(line) == 0 && isProse(line) && Text.isLetter(line.charAt(0)));
    List<String> flowing = new ArrayList<>(lines.subList(0, prose));
    flowing.addAll(hangs ? rest : List.of());
    if (!flowing.isEmpty()) {
      blocks.add(inline(String.join("\n", flowing)));
    }
    if (!hangs && !rest.isEmpty()) {
      boolean isList =
          isItem(rest.get(0))
              && rest.stream()
                  .allMatch(
                      line ->
                          !Text.trim(line).contains("   ")
                              && (isItem(Text.trim(line)) || Text.indent(line) > 0));
      rest.replaceAll(
          line ->
              isList && isItem(Text.trim(line))
                  ? line.substring(0, Text.indent(line) + 2)
                      + inline(Text.from(line, Text.indent(line) + 2))
                  : isList ? inline(line) : line);
      String text = String.join("\n", rest);
      String fence = text.contains("```") ? "~~~~~~~~" : "```";
      blocks.add(isList ? text : fence + "\n" + text + "\n" + fence);
    }
  }

  private static boolean isArt(String line) {
    return Text.trim(line).length() > 8 && line.chars().noneMatch(Character::isLetterOrDigit);
  }

  /** A logo has none. */
  private static boolean hasWord(String line) {
    for (int i = 1; i < line.length(); i++) {
      if (Character.isLetterOrDigit(line.charAt(i))
          && Character.isLetterOrDigit(line.charAt(i - 1))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isItem(String line) {
    return line.startsWith("- ") || line.startsWith("* ");
  }

  private static boolean isProse(String line) {
    int gap = line.indexOf("  ", Text.indent(line));
    return !Text.isOneOf(line.charAt(0), "-*+#>|=_~/\\.$[")
        && !Text.startsWithAny(line, List.of("```", "export "))
        && (gap < 0 || (Text.isOneOf(line.charAt(gap - 1), ".,:;?!") && !line.contains("   ")));
  }

  static List<String> dedented(List<String> lines) {
    int margin =
        lines.stream().filter(line -> !Text.isBlank(line)).mapToInt(Text::indent).min().orElse(0);
    List<String> dedented = new ArrayList<>(lines);
    dedented.replaceAll(line -> Text.from(line, margin));
    return dedented;
  }

  /** Outside backticks, stars that could pair up and backslashes before a mark are escaped. */
  public static String inline(String text) {
    boolean starsPair = Text.count(text.replace("\n* ", ""), '*') > 1;
    if (!starsPair && text.indexOf('\\') < 0) {
      return text;
    }
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int close = c == '`' ? text.indexOf('`', i + 1) : -1;
      char next = Text.at(text, i + 1);
      boolean isBullet = Text.at(text, i - 1) == '\n' && next == ' ';
      escaped.append(
          (c == '*' && starsPair && !isBullet)
                  || (c == '\\' && !Text.isAlphanumeric(next) && next != ' ')
              ? "\\"
              : "");
      escaped.append(text, i, Math.max(i, close) + 1);
      i = Math.max(i, close);
    }
    return escaped.toString();
  }
}
