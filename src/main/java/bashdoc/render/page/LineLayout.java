package bashdoc.render.page;

import bashdoc.model.Text;
import java.util.List;
import java.util.Set;

/**
 * Keeps the layout of comments that were not written as Markdown, which would run their lists and
 * columns together into one paragraph.
 */
final class LineLayout {
  /** A line this short was not ended for want of room. */
  private static final int SHORT_LINE = 50;

  /** From here on, most characters fill two columns. */
  private static final char FIRST_WIDE = '\u2e80';

  private static final int LONGEST_WIDE_LABEL = 8;

  private static final Set<String> OPENERS =
      Text.wordSet("The This These If It In When Use Uses Note See Returns Otherwise For");

  private LineLayout() {}

  /**
   * The text with a fence around what is indented as code, and a hard break before each list-like
   * line. Where its author has written a fence, it is Markdown, and only code is set apart.
   */
  static String keep(String text) {
    if (text.indexOf('\n') < 0) {
      return text;
    }
    boolean isMarkdown = text.contains("```") || text.contains("~~~");
    List<String> lines = Text.split(text, '\n');
    StringBuilder kept = new StringBuilder(lines.get(0));
    boolean inList = isListItem(lines.get(0));
    boolean inCode = Text.indent(lines.get(0)) >= 4;
    boolean inFence = isFence(lines.get(0));
    for (int i = 1; i < lines.size(); i++) {
      String previous = lines.get(i - 1);
      String line = lines.get(i);
      inList = isListItem(line) || (inList && !(previous.isEmpty() && Text.indent(line) == 0));
      inCode = (inCode || previous.isEmpty()) && Text.indent(line) >= 4;
      inFence ^= isFence(line);
      int end = inList || inCode || inFence || isMarkdown ? i : columnsEnd(lines, i);
      end = end > i || inList || inCode || inFence ? end : displayEnd(lines, i, isMarkdown);
      if (end > i) {
        kept.append("\n```");
        for (String row : lines.subList(i, end)) {
          kept.append('\n').append(Text.from(row, Math.min(Text.indent(row), Text.indent(line))));
        }
        kept.append("\n```");
        i = end - 1;
      } else {
        boolean breaks =
            !inCode
                && !inFence
                && (isMarkdown
                    ? isRow(line) && !previous.isEmpty()
                    : breaksBetween(previous, line));
        kept.append(breaks && !previous.endsWith("\\") ? "  \n" : "\n").append(line);
      }
    }
    return kept.toString();
  }

  private static boolean isFence(String line) {
    String text = Text.trim(line);
    return (text.startsWith("```") && text.lastIndexOf("```") < 3) || text.startsWith("~~~");
  }

  private static boolean breaksBetween(String previous, String line) {
    return !previous.isEmpty()
        && !Text.isBlank(line)
        && !isListItem(line)
        && ((isRow(line) && (Text.indent(line) > 0 || isRow(previous)))
            || (line.contains("|") ? hasGutter(line) : startsItem(previous, line))
            || (isRow(previous) && Text.indent(line) < Text.indent(previous)));
  }

  /** As in "$2: the depth". */
  private static boolean isRow(String line) {
    int start = Text.indent(line);
    int end = Text.at(line, start) == '$' ? Text.skip(line, start + 1, "0123456789@*") : 0;
    return end > start + 1
        && Text.isOneOf(Text.at(line, Text.skipSpaces(line, end)), ":-=")
        && Text.isSpace(Text.at(line, Text.skipSpaces(line, end) + 1));
  }

  /**
   * The end of an indented run that is no prose, if its lines would else run together or into the
   * text around them; or its start.
   */
  private static int displayEnd(List<String> lines, int start, boolean isMarkdown) {
    String above = lines.get(start - 1);
    if (Text.indent(lines.get(start)) < 2
        || Text.indent(above.isEmpty() && start > 1 ? lines.get(start - 2) : above) > 0) {
      return start;
    }
    int end = start;
    boolean hasCode = false;
    boolean terse = true;
    boolean joins = false;
    for (; end < lines.size() && Text.indent(lines.get(end)) > 0; end++) {
      String line = Text.trim(lines.get(end));
      if (line.isEmpty()
          || isListItem(line)
          || isRow(line)
          || Text.firstWord(line).contains("://")
          || Text.isOneOf(line.charAt(0), "|>`~")) {
        return start;
      }
      hasCode |=
          (isCode(line) || endsLikeCode(line))
              && !line.contains("`")
              && !line.endsWith(".")
              && !Text.isUpper(line.charAt(0));
      terse &=
          line.length() < SHORT_LINE
              && !Text.isUpper(line.charAt(0))
              && !Text.isOneOf(Text.lastChar(line), ".,");
      joins |=
          !lines.get(end - 1).isEmpty()
              && (isMarkdown || !breaksBetween(lines.get(end - 1), lines.get(end)));
    }
    String below = end < lines.size() ? lines.get(end) : "";
    joins |=
        !below.isEmpty()
            && !isListItem(below)
            && !isFence(below)
            && (isMarkdown || !breaksBetween(lines.get(end - 1), below));
    // Below a full line, or a label, indented words only go on with its sentence.
    boolean mayHang =
        above.length() >= SHORT_LINE
            || Text.before(above, ":-").length() + 1 < Text.indent(lines.get(start)) + 2;
    boolean inSentence =
        !hasColumns(above) && Text.isLetter(Text.at(below, 0)) && !Text.isUpper(below.charAt(0));
    return joins
            && (above.isEmpty() ? hasCode || terse : (hasCode || terse) && (inSentence || !mayHang))
        ? end
        : start;
  }

  /** A bar before a label sets off an item. A table's row has more bars, or no label. */
  private static boolean hasGutter(String line) {
    return line.startsWith("| ")
        && !line.endsWith("|")
        && Text.firstWord(line.substring(1)).endsWith(":");
  }

  /** The end of an indented run that is introduced, and is columns or commands; else its start. */
  private static int columnsEnd(List<String> lines, int start) {
    String before =
        lines.get(start - 1).isEmpty() && start > 1 ? lines.get(start - 2) : lines.get(start - 1);
    int margin = Text.indent(before);
    if (!before.endsWith(":") || margin > 1 || Text.indent(lines.get(start)) <= margin) {
      return start;
    }
    int end = start;
    boolean verbatim = Text.indent(lines.get(start)) >= margin + 4;
    for (; end < lines.size() && Text.indent(lines.get(end)) > margin; end++) {
      String line = Text.trim(lines.get(end));
      if (line.startsWith("|") || line.startsWith("`")) {
        return start;
      }
      verbatim |=
          hasColumns(line)
              || isCode(line)
              || endsLikeCode(line)
              || (end == start && isSynopsis(line));
    }
    return verbatim ? end : start;
  }

  private static boolean startsItem(String previous, String line) {
    String text = Text.trim(line);
    String first = Text.firstWord(text);
    boolean named =
        (first.endsWith(":") && opensSentence(first.charAt(0)))
            || isWideLabel(text)
            || (Text.isName(first, "$-<>[]") && text.startsWith(" - ", first.length()))
            || (Text.isIdentifier(first)
                && first.contains("_")
                && text.startsWith(" : ", first.length()));
    boolean afterStop =
        Text.isOneOf(Text.lastChar(previous), ".:。：") || previous.length() < SHORT_LINE;
    boolean capital = Text.isUpper(Text.at(text, 0));
    boolean code =
        Text.indent(line) >= 2 && Text.indent(previous) >= 2 && (isCode(text) || isCode(previous));
    // Where the words are not English, only the length of a line shows why it ended.
    boolean foreign =
        text.charAt(0) >= 0x80 && opensSentence(text.charAt(0)) && width(previous) < SHORT_LINE;
    return Text.isOneOf(Text.lastChar(previous), ":：")
        || foreign
        || (first.equals("Returns") && previous.startsWith("Returns "))
        || named
        || code
        || hasColumns(text)
        || (afterStop && Text.isOneOf(Text.at(text, 0), "-$"))
        || (capital
            && (Text.indent(line) < Text.indent(previous) || lacksFullStop(previous, first)));
  }

  /** A capital, or a letter of a script that has none. */
  private static boolean opensSentence(char c) {
    return Text.isUpper(c) || (c >= 0x80 && Character.isLetter(c) && !Character.isLowerCase(c));
  }

  /** Chinese and Japanese put no space after a label's colon. */
  private static boolean isWideLabel(String text) {
    int colon = text.charAt(0) < FIRST_WIDE ? text.indexOf('：') : Text.find(text, 0, "：:");
    return colon > 0 && colon < text.length() && colon <= LONGEST_WIDE_LABEL;
  }

  private static int width(String line) {
    int width = line.length();
    for (int i = 0; i < line.length(); i++) {
      width += line.charAt(i) >= FIRST_WIDE ? 1 : 0;
    }
    return width;
  }

  /** Many comments end a sentence with nothing but the end of its line. */
  private static boolean lacksFullStop(String previous, String nextWord) {
    char last = Text.lastChar(previous);
    boolean capitalized = nextWord.length() > 1 && !Text.isUpper(nextWord.charAt(1));
    return (Text.isAlphanumeric(last) || last == ')' || (last >= 0x80 && Character.isLetter(last)))
        && (OPENERS.contains(nextWord)
            || (capitalized && previous.length() + nextWord.length() < SHORT_LINE));
  }

  private static boolean isCode(String line) {
    return line.startsWith("$ ")
        || line.contains("\"$")
        || line.contains("$(")
        || line.contains("  # ");
  }

  /** As in "mo [OPTIONS] files...". */
  private static boolean isSynopsis(String line) {
    return Text.isName(Text.firstWord(line), "-./:")
        && Text.isOneOf(Text.at(Text.afterFirstWord(line), 0), "[<")
        && !line.contains("](");
  }

  private static boolean endsLikeCode(String line) {
    return line.endsWith(" {")
        || line.endsWith(";;")
        || line.endsWith("; then")
        || line.endsWith("; do")
        || isCallWithString(line);
  }

  /** As in {@code assert "it"}. A sentence has words before its first quote. */
  private static boolean isCallWithString(String line) {
    return !Text.isUpper(line.charAt(0))
        && Text.isName(Text.firstWord(line), ":.")
        && Text.afterFirstWord(line).startsWith("\"")
        && !line.endsWith(".");
  }

  private static boolean hasColumns(String text) {
    int gap = text.indexOf("  ");
    return text.indexOf('\t') > 0
        || (gap > 0
            && (text.startsWith("   ", gap) || !Text.isOneOf(text.charAt(gap - 1), ".,?!"))
            && gap < 40
            && !Text.isBlank(text.substring(gap)));
  }

  private static boolean isListItem(String line) {
    int start = Text.indent(line);
    int digits = Text.skipDigits(line, start);
    return Text.isOneOf(Text.at(line, digits), digits > start ? ".)" : "-*+")
        && Text.at(line, digits + 1) == ' ';
  }
}
