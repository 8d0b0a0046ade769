package bashdoc.shell;

import bashdoc.model.Position;
import bashdoc.model.SourceFile;
import bashdoc.model.Text;

/** Finds the definitions and comments of a Runfile, whose bodies need not be shell. */
public final class RunfileScanner {
  private final SourceFile source;
  private final Outline outline;
  private int offset;

  private RunfileScanner(SourceFile source) {
    this.source = source;
    outline = new Outline(source);
  }

  public static Outline scan(SourceFile source) {
    RunfileScanner scanner = new RunfileScanner(source);
    int number = 1;
    while (number <= source.lineCount()) {
      int last = scanner.readItem(number);
      scanner.offset += source.lines(number, last).length() + 1;
      number = last + 1;
    }
    return scanner.outline;
  }

  /** Reads what starts on a line, and returns the line on which it ends. */
  private int readItem(int number) {
    String line = source.line(number);
    int indent = Text.indent(line);
    Position position = new Position(number, indent + 1);
    if (Text.at(line, indent) == '#') {
      outline.comments.add(new Comment(line.substring(indent), position, false, outline.root));
      return number;
    }
    boolean keyword = line.startsWith("function ", indent);
    int start = keyword ? Text.skipSpaces(line, indent + "function ".length()) : indent;
    int end = Text.find(line, start, " \t({");
    String name = line.substring(start, end);
    int open = Text.skipSpaces(line, end);
    int close = Text.at(line, open) == '(' ? closingParenthesis(line, open) : -1;
    String body = Text.trim(Text.from(line, close < 0 ? open : close + 1));
    if (body.isEmpty() && Text.trim(source.line(number + 1)).equals("{")) {
      body = "{";
    }
    // With nothing after it, name(...) is a call.
    if (!Text.isName(name, ":-.") || (close < 0 && !keyword) || body.isEmpty()) {
      return continuedTo(number);
    }
    int last =
        body.startsWith("{")
            ? endOfBlock(number, Math.max(close, open - 1) + 1, indent)
            : continuedTo(number);
    Scope scope = new Scope(Scope.Kind.FUNCTION, outline.root, offset + indent, 0);
    outline.definitions.add(
        new Definition(
            name, position, last, scope, close < 0 ? "" : line.substring(open + 1, close)));
    return last;
  }

  private static int closingParenthesis(String line, int open) {
    for (int i = open; i < line.length(); i = afterToken(line, i)) {
      if (line.charAt(i) == ')') {
        return i;
      }
    }
    return -1;
  }

  /** The index after one character, or after a string that closes on the same line. */
  public static int afterToken(String line, int index) {
    char c = line.charAt(index);
    if (c == '"' || c == '\'') {
      for (int i = index + 1; i < line.length(); i += line.charAt(i) == '\\' ? 2 : 1) {
        if (line.charAt(i) == c) {
          return i + 1;
        }
      }
    }
    return index + (c == '\\' ? 2 : 1);
  }

  private int continuedTo(int number) {
    int last = number;
    while (last < source.lineCount() && source.line(last).endsWith("\\")) {
      last++;
    }
    return last;
  }

  /**
   * Quoting differs between the languages of bodies, so layout decides where it can: an indented
   * body ends at the first brace that is not indented. Otherwise braces are counted.
   */
  private int endOfBlock(int first, int from, int indent) {
    int depth = 0;
    boolean indented = Text.indent(source.line(first + 1)) > indent;
    String heredoc = "";
    for (int number = first; number <= source.lineCount(); number++) {
      String line = number == first ? Text.from(source.line(number), from) : source.line(number);
      if (!heredoc.isEmpty()) {
        heredoc = Text.trim(line).equals(heredoc) ? "" : heredoc;
        continue;
      }
      depth += braceBalance(line);
      boolean outdented = Text.indent(line) <= indent;
      boolean closes =
          line.startsWith("}", Text.indent(line)) || (depth <= 0 && line.endsWith("}"));
      boolean byLayout = number > first && indented;
      boolean beforeGap =
          depth == 0
              && Text.trimEnd(line).endsWith("}")
              && Text.isBlank(source.line(number + 1))
              && Text.indent(source.line(number + 2)) <= indent;
      if (beforeGap
          || (byLayout && outdented && closes)
          || (!byLayout && depth <= 0 && line.contains("}"))) {
        return number;
      }
      heredoc = heredocDelimiter(line);
    }
    outline.reportUnterminated(offset + indent, "this function is never closed");
    return source.lineCount();
  }

  private static int braceBalance(String line) {
    int balance = 0;
    for (int i = 0; i < line.length(); i = afterToken(line, i)) {
      char c = line.charAt(i);
      if (c == '#' && (i == 0 || Text.isSpace(line.charAt(i - 1)))) {
        break;
      }
      balance += c == '{' ? 1 : c == '}' ? -1 : 0;
    }
    return balance;
  }

  /** Only capitals count, and no space, since {@code a << b} is a shift in most languages. */
  private static String heredocDelimiter(String line) {
    int operator = line.indexOf("<<");
    if (operator < 0) {
      return "";
    }
    int start = Text.skip(line, operator + 2, "-~'\"");
    String word = line.substring(start, Text.skipWord(line, start));
    return Text.isIdentifier(word) && word.equals(Text.upper(word)) ? word : "";
  }
}
