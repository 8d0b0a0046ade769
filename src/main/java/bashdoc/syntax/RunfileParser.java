package bashdoc.syntax;

import bashdoc.model.Diagnostic;
import bashdoc.model.Rule;
import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Finds the definitions and comments of a Runfile, whose bodies need not be shell. */
public final class RunfileParser {
  private final SourceFile source;
  private final List<Statement.Function> functions = new ArrayList<>();
  private final List<Statement> statements = new ArrayList<>();
  private final List<Comment> comments = new ArrayList<>();
  private final List<Diagnostic> problems = new ArrayList<>();

  private RunfileParser(SourceFile source) {
    this.source = source;
  }

  /** Its statements are functions, whose bodies are left empty, and {@code source} commands. */
  public static Tree parse(SourceFile source) {
    RunfileParser parser = new RunfileParser(source);
    int number = 1;
    while (number <= source.lineCount()) {
      number = parser.readItem(number) + 1;
    }
    Statement.Sequence root = new Statement.Sequence(0, source.text().length(), parser.statements);
    return new Tree(source, root, parser.functions, parser.comments, new BitSet(), parser.problems);
  }

  /** Reads what starts on a line, and returns the line on which it ends. */
  private int readItem(int number) {
    String line = source.line(number);
    int indent = Text.indent(line);
    int offset = source.lineStart(number);
    if (Text.at(line, indent) == '#') {
      comments.add(
          new Comment(line.substring(indent), offset + indent, number, indent + 1, false, -1));
      return number;
    }
    if (line.startsWith("source ", indent)) {
      readSource(line, indent, offset);
      return number;
    }
    return readFunction(number, indent);
  }

  /** All the rest of the line is the path, with or without quotes. */
  private void readSource(String line, int indent, int offset) {
    int nameEnd = indent + "source".length();
    int start = Text.skipSpaces(line, nameEnd);
    int end = Text.trimEnd(line).length();
    int quote =
        end > start + 1
                && Text.isOneOf(line.charAt(start), "\"'")
                && line.charAt(end - 1) == line.charAt(start)
            ? 1
            : 0;
    if (end - quote > start + quote) {
      Word name = new Word(source.text(), offset + indent, offset + nameEnd, null);
      Word path = new Word(source.text(), offset + start + quote, offset + end - quote, null);
      statements.add(
          new SimpleCommand(name.start(), offset + end, List.of(name, path), 0, List.of()));
    }
  }

  private int readFunction(int number, int indent) {
    int offset = source.lineStart(number);
    int joined = continuedTo(number);
    // The joined lines keep their length, so that an index in them is an offset in the file.
    StringBuilder text = new StringBuilder(source.line(number));
    for (int next = number + 1; next <= joined; next++) {
      text.setCharAt(text.lastIndexOf("\\"), ' ');
      text.append(' ').append(source.line(next));
    }
    String line = text.toString();
    boolean keyword = line.startsWith("function ", indent);
    int start = keyword ? Text.skipSpaces(line, indent + "function ".length()) : indent;
    int end = Text.find(line, start, " \t({");
    String name = line.substring(start, end);
    int open = Text.skipSpaces(line, end);
    int close = Text.at(line, open) == '(' ? closingParenthesis(line, open) : -1;
    int bodyStart = Text.skipSpaces(line, close < 0 ? open : close + 1);
    String body = Text.from(line, bodyStart);
    if (body.isEmpty() && Text.trim(source.line(joined + 1)).equals("{")) {
      body = "{";
    }
    // With nothing after it, name(...) is a call.
    if (!Text.isName(name, ":-.") || (close < 0 && !keyword) || body.isEmpty()) {
      return joined;
    }
    int bodyLine = source.lineAt(offset + bodyStart);
    int last =
        body.startsWith("{")
            ? endOfBlock(bodyLine, offset + bodyStart - source.lineStart(bodyLine), indent)
            : joined;
    int bodyEnd = source.lineStart(last) + source.line(last).length();
    functions.add(
        new Statement.Function(
            offset + indent,
            bodyEnd,
            List.of(new Word(source.text(), offset + start, offset + end, null)),
            new Statement.Sequence(bodyEnd, bodyEnd, List.of()),
            false,
            close < 0 ? List.of() : parameters(line.substring(open + 1, close))));
    statements.add(Text.last(functions));
    return last;
  }

  private static List<String> parameters(String list) {
    List<String> parameters = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < list.length(); i = Text.afterString(list, i)) {
      if (list.charAt(i) == ',') {
        parameters.add(Text.trim(list.substring(start, i)));
        start = i + 1;
      }
    }
    parameters.add(Text.trim(list.substring(start)));
    parameters.removeIf(String::isEmpty);
    return parameters;
  }

  private static int closingParenthesis(String line, int open) {
    for (int i = open; i < line.length(); i = Text.afterString(line, i)) {
      if (line.charAt(i) == ')') {
        return i;
      }
    }
    return -1;
  }

  private int continuedTo(int number) {
    int last = number;
    while (last < source.lineCount() && Text.trimEnd(source.line(last)).endsWith("\\")) {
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
    int opener = source.lineStart(first) + indent;
    problems.add(
        new Diagnostic(
            source.path(),
            source.range(opener, opener + 1),
            Rule.UNTERMINATED,
            "this function is never closed"));
    return source.lineCount();
  }

  private static int braceBalance(String line) {
    int balance = 0;
    for (int i = 0; i < line.length(); i = Text.afterString(line, i)) {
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
