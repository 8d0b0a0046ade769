package bashdoc.syntax;

import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.List;

/** Reads lists, pipelines and simple commands, and hands compound commands on. */
final class StatementReader {
  /** For {@code {log}>file}, the shell picks a number from this one on. */
  private static final int FIRST_NAMED_DESCRIPTOR = 10;

  private static final List<String> REDIRECTIONS =
      List.of("<<<", "<<-", "<<", "&>>", "&>", ">>", ">&", ">|", "<&", "<>", ">", "<");

  final WordReader words;
  private final Cursor cursor;
  private final HeredocReader heredocs;
  private final CompoundReader compounds;

  /** How many open constructs wait for each closer. A substitution starts afresh. */
  private int[] awaited = new int[Keyword.CLOSERS];

  /** A substitution's closing brace need not be a word of its own. */
  private boolean inBraces;

  StatementReader(Cursor cursor) {
    this.cursor = cursor;
    words = new WordReader(cursor, this);
    heredocs = new HeredocReader(cursor, words);
    compounds = new CompoundReader(cursor, this);
  }

  Statement.Sequence readAll() {
    Statement.Sequence all = readList(false);
    heredocs.readBodies();
    return all;
  }

  /**
   * Reads the commands of a substitution, up to its parenthesis, its brace or the cursor's limit.
   */
  Statement.Sequence readInner(boolean braces) {
    int[] outer = awaited;
    boolean outerBraces = inBraces;
    awaited = new int[outer.length];
    inBraces = braces;
    cursor.subshells++;
    Statement.Sequence body = readList(false);
    cursor.subshells--;
    awaited = outer;
    inBraces = outerBraces;
    return body;
  }

  void await(Keyword closer, int change) {
    awaited[closer.slot()] += change;
  }

  /** Whether the cursor is at something that ends the list around it. */
  boolean atCloser() {
    char c = cursor.peek();
    if (c == 0 || c == ')' || c == ';') {
      boolean endsArm =
          c == ';' && awaited[Keyword.ESAC.slot()] > 0 && Text.isOneOf(cursor.peek(1), ";&|");
      return c == 0 || endsArm || (c == ')' && cursor.subshells > 0);
    }
    if (c == '}' && inBraces) {
      return true;
    }
    Keyword keyword = c == '}' || (c >= 'd' && c <= 'f') || c == 't' ? Keyword.at(cursor) : null;
    Keyword closer = keyword == null ? null : keyword.closer();
    return closer != null && awaited[closer.slot()] > 0;
  }

  /** Steps over blanks, comments and line ends, and over the heredocs that follow those. */
  void skipLines() {
    while (true) {
      cursor.skipBlanks();
      if (cursor.peek() == '#') {
        cursor.readComment();
      } else if (cursor.peek() == '\n') {
        cursor.offset++;
        heredocs.readBodies();
      } else {
        return;
      }
    }
  }

  /**
   * Reads statements up to a closer that some open construct waits for.
   *
   * @param condition whether it also ends where a body of zsh's short forms starts
   */
  Statement.Sequence readList(boolean condition) {
    int start = cursor.offset;
    List<Statement> statements = new ArrayList<>(2);
    for (skipLines(); !atCloser(); skipLines()) {
      if (cursor.peek() == ';') {
        cursor.offset++;
        continue;
      }
      Statement statement = readStatement();
      statements.add(statement);
      if (condition
          && !Text.isOneOf(cursor.peek(), ";\n#")
          && !(statement instanceof Statement.Background)) {
        break;
      }
    }
    return sequence(start, statements);
  }

  Statement.Sequence sequence(int start, List<Statement> statements) {
    return statements.isEmpty()
        ? new Statement.Sequence(start, start, List.of())
        : new Statement.Sequence(
            statements.get(0).start(), Text.last(statements).end(), statements);
  }

  Statement readStatement() {
    Statement statement = readPipeline();
    if (atAndOr()) {
      List<Statement> parts = new ArrayList<>(2);
      parts.add(statement);
      StringBuilder operators = new StringBuilder(2);
      while (atAndOr()) {
        operators.append(cursor.peek());
        parts.add(afterOperator(2) ? readPipeline() : missing(Text.last(parts)));
      }
      statement =
          new Statement.AndOr(
              statement.start(), Text.last(parts).end(), parts, operators.toString());
    }
    if (cursor.take("&")) {
      cursor.advance(cursor.peek() == '|' || cursor.peek() == '!' ? 1 : 0);
      return new Statement.Background(statement.start(), cursor.offset, statement);
    }
    return statement;
  }

  /** Steps over an operator, and returns whether a command follows. */
  private boolean afterOperator(int length) {
    cursor.advance(length);
    skipLines();
    return !atCloser() && cursor.peek() != ';';
  }

  private static Fault missing(Node previous) {
    return new Fault(previous.end(), previous.end());
  }

  private Statement readPipeline() {
    int start = cursor.offset;
    boolean negated = false;
    while (atPrefix()) {
      negated ^= cursor.peek() == '!';
      if (!cursor.takeWord("!") && cursor.takeWord("time")) {
        cursor.skipBlanks();
        cursor.advance(cursor.atWord("-p") ? 2 : 0);
      }
      cursor.skipBlanks();
    }
    boolean prefixed = cursor.offset > start;
    if (prefixed && (atCloser() || Text.isOneOf(cursor.peek(), ";\n#"))) {
      return new Statement.Pipeline(start, cursor.offset, negated, List.of());
    }
    Statement first = readCommand();
    if (!prefixed && !atPipe()) {
      return first;
    }
    List<Statement> stages = new ArrayList<>(2);
    stages.add(first);
    while (atPipe()) {
      stages.add(
          afterOperator(cursor.peek(1) == '&' ? 2 : 1)
              ? readCommand()
              : missing(Text.last(stages)));
    }
    return new Statement.Pipeline(start, Text.last(stages).end(), negated, stages);
  }

  private boolean atPrefix() {
    char c = cursor.peek();
    return (c == '!' && cursor.atWord("!"))
        || (c == 't'
            && cursor.atWord("time")
            && cursor.findNearby("()", 4) != Text.skip(cursor.text, cursor.offset + 4, " \t"));
  }

  private boolean atAndOr() {
    char c = cursor.peek();
    return (c == '&' || c == '|') && cursor.peek(1) == c;
  }

  private boolean atPipe() {
    return cursor.peek() == '|' && cursor.peek(1) != '|';
  }

  /** Reads one command, and the blanks after it. It always moves on. */
  Statement readCommand() {
    int start = cursor.offset;
    Statement command = compounds.read();
    if (command == null) {
      command = readSimple();
    } else {
      cursor.skipBlanks();
      List<Redirection> redirections = List.of();
      for (; atRedirection() && !words.atTemplate(); cursor.skipBlanks()) {
        redirections = with(redirections, readRedirection());
      }
      command =
          redirections.isEmpty()
              ? command
              : new Statement.Redirected(
                  start, Text.last(redirections).end(), command, redirections);
    }
    if (cursor.offset == start) {
      cursor.advance(1);
      command = new Fault(start, cursor.offset);
    }
    cursor.skipBlanks();
    return command;
  }

  private Statement readSimple() {
    int start = cursor.offset;
    int end = start;
    List<Word> read = new ArrayList<>(3);
    List<Redirection> redirections = List.of();
    int nameIndex = 0;
    boolean declares = false;
    for (; !endsSimple(read); cursor.skipBlanks()) {
      if (atRedirection() && !words.atTemplate()) {
        redirections = with(redirections, readRedirection());
      } else if (cursor.atEmptyParentheses()
          && nameIndex == 0
          && (read.size() == 1 || cursor.zsh)) {
        return compounds.readFunctionRest(start, read);
      } else {
        Word word = words.read(nameIndex == read.size() || declares);
        if (word.isEmpty()) {
          // Only a pair of parentheses is left, where the grammar has no place for it.
          word = words.readPattern();
        }
        if (read.isEmpty()
            && word.onlyPart() instanceof WordPart.Template
            && !cursor.atEmptyParentheses()) {
          cursor.recovery.templated = true;
          return new SimpleCommand(start, word.end(), List.of(word), 0, redirections);
        }
        if (nameIndex == read.size()) {
          declares = SimpleCommand.declares(word);
          nameIndex +=
              word.target() != null || (word.is("builtin") && cursor.peek() == ' ') ? 1 : 0;
        }
        read.add(word);
      }
      end = cursor.offset;
    }
    return new SimpleCommand(start, end, read, nameIndex, redirections);
  }

  private boolean endsSimple(List<Word> read) {
    return switch (cursor.peek()) {
      case 0, '\n', ';', '|', ')', '#' -> true;
      case '&' -> cursor.peek(1) != '>';
      case '}' -> cursor.zsh && cursor.atWord("}");
      case '{' -> !read.isEmpty() && read.get(0).is("@test") && cursor.atWord("{");
      default -> false;
    };
  }

  private static List<Redirection> with(List<Redirection> redirections, Redirection next) {
    List<Redirection> all = redirections.isEmpty() ? new ArrayList<>(1) : redirections;
    all.add(next);
    return all;
  }

  /** The length of the number, or of the name in braces, that may stand before a redirection. */
  private int descriptorLength() {
    int ahead = 0;
    if (cursor.peek() == '{') {
      ahead = Text.skipWord(cursor.text, cursor.offset + 1) - cursor.offset;
      return ahead > 1 && cursor.peek(ahead) == '}' ? ahead + 1 : 0;
    }
    while (ahead < 9 && Text.isDigit(cursor.peek(ahead))) {
      ahead++;
    }
    return ahead;
  }

  private boolean atRedirection() {
    int ahead = descriptorLength();
    char c = cursor.peek(ahead);
    return ((c == '<' || c == '>') && cursor.peek(ahead + 1) != '(')
        || (c == '&' && ahead == 0 && cursor.peek(1) == '>');
  }

  private Redirection readRedirection() {
    int start = cursor.offset;
    boolean named = cursor.peek() == '{';
    cursor.advance(descriptorLength());
    int descriptor =
        cursor.offset == start
            ? -1
            : named
                ? FIRST_NAMED_DESCRIPTOR
                : Text.number(cursor.text.substring(start, cursor.offset));
    int next = 0;
    while (!cursor.take(REDIRECTIONS.get(next))) {
      next++;
    }
    String operator = REDIRECTIONS.get(next);
    // zsh adds a bar to overwrite a file.
    cursor.advance(operator.length() > 1 && operator.contains(">") && cursor.peek() == '|' ? 1 : 0);
    cursor.skipBlanks();
    Word target = words.read(false);
    boolean heredoc = (operator.equals("<<") || operator.equals("<<-")) && !target.isEmpty();
    return new Redirection(
        start,
        cursor.offset,
        descriptor,
        operator,
        target,
        heredoc ? heredocs.announce(start, operator, target) : null);
  }
}
