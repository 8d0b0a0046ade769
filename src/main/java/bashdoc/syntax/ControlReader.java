package bashdoc.syntax;

import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code if}, loops and {@code case}, from after their first word. Each has zsh's short forms
 * too.
 */
final class ControlReader {
  private final Cursor cursor;
  private final StatementReader statements;
  private final WordReader words;

  ControlReader(Cursor cursor, StatementReader statements) {
    this.cursor = cursor;
    this.statements = statements;
    words = statements.words;
  }

  /** Steps over a construct's closer, or ends its body with a fault. */
  Statement.Sequence close(Statement.Sequence body, int opener, String construct, Keyword closer) {
    return takeCloser(opener, closer)
        ? body
        : ending(body, cursor.recovery.lacksCloser(cursor, opener, construct, closer));
  }

  private boolean takeCloser(int opener, Keyword closer) {
    return cursor.atWord(closer.text)
        && !cursor.recovery.mustLeave(cursor, opener, closer)
        && cursor.takeWord(closer.text);
  }

  Statement.Sequence ending(Statement.Sequence body, Fault fault) {
    List<Statement> all = new ArrayList<>(body.statements());
    all.add(fault);
    return statements.sequence(body.start(), all);
  }

  boolean endsInFault(Statement.Sequence body) {
    return !body.statements().isEmpty()
        && Text.last(body.statements()) instanceof Fault fault
        && fault.start() == fault.end();
  }

  Statement readIf(int start) {
    List<Statement.Branch> branches = new ArrayList<>(1);
    statements.await(Keyword.FI, 1);
    int branchStart = start;
    boolean tests = true;
    boolean needsCloser = false;
    while (true) {
      Statement.Sequence condition =
          tests ? statements.readList(true) : statements.sequence(cursor.offset, List.of());
      cursor.skipBlanks();
      needsCloser =
          tests
              ? cursor.takeWord("then") || statements.atCloser()
              : needsCloser || cursor.peek() != '{';
      Statement.Sequence body = needsCloser ? statements.readList(false) : readShortBody();
      int nextStart = cursor.offset;
      boolean mayGoOn =
          tests
              && !(cursor.recovery.isCut(start)
                  && cursor.recovery.mustLeave(cursor, start, Keyword.FI));
      tests = mayGoOn && cursor.takeWord("elif");
      boolean goesOn = tests || (mayGoOn && cursor.takeWord("else"));
      if (!goesOn && needsCloser) {
        body = close(body, start, "if", Keyword.FI);
      }
      branches.add(new Statement.Branch(branchStart, body.end(), condition, body));
      if (!goesOn) {
        statements.await(Keyword.FI, -1);
        return new Statement.If(start, cursor.offset, branches);
      }
      branchStart = nextStart;
    }
  }

  /** One statement, or one group, in place of the words that would enclose a body. */
  private Statement.Sequence readShortBody() {
    statements.skipLines();
    if (statements.atCloser()) {
      return statements.sequence(cursor.offset, List.of());
    }
    return statements.sequence(
        cursor.offset,
        List.of(cursor.peek() == '{' ? statements.readCommand() : statements.readStatement()));
  }

  Statement readWhile(int start) {
    statements.await(Keyword.DONE, 1);
    Statement.Sequence condition = statements.readList(true);
    statements.await(Keyword.DONE, -1);
    Statement.Sequence body = readLoopBody(start);
    return new Statement.While(start, cursor.offset, condition, body);
  }

  private Statement.Sequence readLoopBody(int start) {
    if (!cursor.takeWord("do") && !statements.atCloser() && !cursor.atWord("done")) {
      return readShortBody();
    }
    statements.await(Keyword.DONE, 1);
    Statement.Sequence body = statements.readList(false);
    statements.await(Keyword.DONE, -1);
    return close(body, start, "loop", Keyword.DONE);
  }

  Statement readFor(int start) {
    List<Word> variables = new ArrayList<>(1);
    List<Word> items = null;
    for (cursor.skipBlanks();
        cursor.peek() != '#'
            && (variables.isEmpty() || (!cursor.atWord("in") && !cursor.atWord("do")));
        cursor.skipBlanks()) {
      Word variable = words.read(false);
      if (variable.isEmpty()) {
        break;
      }
      variables.add(variable);
    }
    if (cursor.peek() == '(') {
      int open = cursor.offset;
      WordPart list =
          cursor.recovery.isCut(open)
              ? cursor.recovery.skipLine(cursor, "(")
              : cursor.at("((")
                  ? (WordPart) words.expansions.readArithmetic(open)
                  : words.readArray();
      items =
          list instanceof WordPart.ArrayValue array
              ? array.elements()
              : List.of(new Word(cursor.text, open, cursor.offset, List.of(list)));
    } else {
      statements.skipLines();
      if (cursor.takeWord("in")) {
        items = readItems();
      }
    }
    return readForBody(start, variables, items);
  }

  /** zsh's {@code repeat COUNT}. */
  Statement readRepeat(int start) {
    cursor.skipBlanks();
    return readForBody(start, List.of(), List.of(words.read(false)));
  }

  private Statement readForBody(int start, List<Word> variables, @Nullable List<Word> items) {
    statements.skipLines();
    if (cursor.peek() == ';' && cursor.peek(1) != ';') {
      cursor.offset++;
      statements.skipLines();
    }
    Statement.Sequence body = readLoopBody(start);
    return new Statement.For(start, cursor.offset, variables, items, body);
  }

  private List<Word> readItems() {
    List<Word> items = new ArrayList<>(2);
    for (cursor.skipBlanks(); cursor.peek() != '#'; cursor.skipBlanks()) {
      Word item = cursor.peek() == '(' ? words.readPattern() : words.read(false);
      if (item.isEmpty()) {
        break;
      }
      items.add(item);
    }
    return items;
  }

  Statement readCase(int start) {
    cursor.skipBlanks();
    Word subject = words.read(false);
    statements.skipLines();
    Keyword closer =
        !cursor.takeWord("in") && cursor.takeWord("{") ? Keyword.CLOSE_BRACE : Keyword.ESAC;
    List<Statement.Arm> arms = new ArrayList<>();
    statements.await(Keyword.ESAC, 1);
    statements.await(closer, 1);
    for (statements.skipLines(); !endsArms(); statements.skipLines()) {
      int armStart = cursor.offset;
      List<Word> patterns = readPatterns();
      if (patterns != null) {
        Statement.Sequence body = statements.readList(false);
        boolean ended =
            cursor.take(";;&") || cursor.take(";;") || cursor.take(";&") || cursor.take(";|");
        arms.add(new Statement.Arm(armStart, ended ? cursor.offset : body.end(), patterns, body));
      }
    }
    statements.await(closer, -1);
    statements.await(Keyword.ESAC, -1);
    Fault fault =
        takeCloser(start, closer)
            ? null
            : cursor.recovery.lacksCloser(cursor, start, "case", closer);
    return new Statement.Case(start, cursor.offset, subject, arms, fault);
  }

  /**
   * A reserved word such as "done" may be a pattern, and then a parenthesis or a bar follows it.
   */
  private boolean endsArms() {
    char next =
        Text.at(
            cursor.text, Text.skip(cursor.text, Text.skipWord(cursor.text, cursor.offset), " \t"));
    boolean pattern =
        Text.isLetter(cursor.peek()) && (next == ')' || next == '|') && !cursor.atWord("esac");
    return Layout.isDefinitionAt(cursor.text, cursor.offset)
        || (!pattern && cursor.peek() != ';' && statements.atCloser());
  }

  /** Null for a line with no closing parenthesis, as in a template, which is passed over. */
  private @Nullable List<Word> readPatterns() {
    List<Word> patterns = new ArrayList<>(2);
    if (cursor.peek() == '(' && !(cursor.zsh && opensGroup())) {
      cursor.offset++;
    }
    for (cursor.skipBlanks(); !cursor.atEnd() && cursor.peek() != '\n'; cursor.skipBlanks()) {
      if (cursor.take(")")) {
        return patterns;
      }
      Word pattern = words.readAlternative();
      if (pattern.isEmpty()) {
        cursor.advance(1);
      } else {
        patterns.add(pattern);
      }
    }
    return null;
  }

  /** In zsh's {@code (a|b)c)}, the first parenthesis belongs to the pattern. */
  private boolean opensGroup() {
    int depth = 0;
    for (int i = 0; i < 200 && cursor.peek(i) != 0 && cursor.peek(i) != '\n'; i++) {
      char c = cursor.peek(i);
      i += c == '\\' ? 1 : 0;
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (depth == 0) {
        return !Text.isOneOf(cursor.peek(i + 1), " \t\n;\0")
            || Text.isOneOf(cursor.peek(i + 2), "|)");
      }
    }
    return false;
  }
}
