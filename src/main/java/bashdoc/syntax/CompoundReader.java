package bashdoc.syntax;

import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the commands that start with a reserved word or a parenthesis, and function definitions.
 */
final class CompoundReader {
  private final Cursor cursor;
  private final StatementReader statements;
  private final WordReader words;
  private final ControlReader controls;

  /** Where the body of the innermost open function starts. */
  private int bodyStart = -1;

  CompoundReader(Cursor cursor, StatementReader statements) {
    this.cursor = cursor;
    this.statements = statements;
    words = statements.words;
    controls = new ControlReader(cursor, statements);
  }

  /** Null if a simple command starts here. */
  @Nullable Statement read() {
    int start = cursor.offset;
    char first = cursor.peek();
    if (cursor.atEmptyParentheses()) {
      return readFunctionRest(start, List.of());
    }
    if (first == '(' && words.expansions.atArithmetic()) {
      return cursor.recovery.isCut(start)
          ? cursor.recovery.skipLine(cursor, "((")
          : words.expansions.readArithmetic(start);
    }
    Keyword keyword =
        first == '{' && cursor.zsh && !words.atTemplate() ? Keyword.OPEN_BRACE : Keyword.at(cursor);
    if (keyword == Keyword.FUNCTION) {
      return readFunction();
    }
    if ((first != '(' && keyword == null) || keyword == Keyword.TIME || keyword == Keyword.NOT) {
      return null;
    }
    cursor.enter();
    Statement command = keyword == null ? readSubshell() : read(keyword, start);
    cursor.leave();
    return command;
  }

  private Statement read(Keyword keyword, int start) {
    if (!cursor.takeWord(keyword.text)) {
      cursor.advance(keyword.text.length());
    }
    return switch (keyword) {
      case OPEN_BRACE -> readGroup(start);
      case IF -> controls.readIf(start);
      case WHILE, UNTIL -> controls.readWhile(start);
      case FOR, SELECT -> controls.readFor(start);
      case REPEAT -> controls.readRepeat(start);
      case CASE -> controls.readCase(start);
      case TEST -> readTest(start);
      case COPROC -> readCoprocess(start);
      // A closer that nothing waits for.
      default -> new Fault(start, cursor.offset);
    };
  }

  private Statement readGroup(int start) {
    statements.await(Keyword.CLOSE_BRACE, 1);
    Statement.Sequence body = statements.readList(false);
    statements.await(Keyword.CLOSE_BRACE, -1);
    boolean isBody = cursor.function >= 0 && start == bodyStart;
    body =
        controls.close(
            body, isBody ? cursor.function : start, isBody ? "function" : "{", Keyword.CLOSE_BRACE);
    int end = cursor.offset;
    cursor.skipBlanks();
    if (!cursor.zsh || !cursor.takeWord("always")) {
      cursor.offset = end;
    }
    return new Statement.Group(start, end, body);
  }

  private Statement readSubshell() {
    int start = cursor.offset++;
    int limit = cursor.limit;
    cutShort(start);
    cursor.subshells++;
    Statement.Sequence body = statements.readList(false);
    cursor.subshells--;
    if (!cursor.take(")")) {
      body = controls.ending(body, cursor.recovery.lacksCloser(cursor, start, "subshell", null));
      retryIfItSwallowed(start);
    }
    cursor.limit = limit;
    return new Statement.Subshell(start, cursor.offset, body);
  }

  /** A construct that is known to have no end stops at the next definition beside it. */
  private void cutShort(int opener) {
    if (cursor.recovery.isCut(opener)) {
      cursor.limit = nextDefinition(opener, cursor.limit);
    }
  }

  private void retryIfItSwallowed(int opener) {
    if (nextDefinition(opener, cursor.offset) < cursor.offset) {
      cursor.recovery.retry(cursor, opener);
    }
  }

  private int nextDefinition(int opener, int limit) {
    return Layout.nextDefinition(
        cursor.text, opener, limit, Layout.indentAt(cursor.source, opener));
  }

  private Statement readTest(int start) {
    List<Word> read = new ArrayList<>(3);
    boolean complete = false;
    while (true) {
      int end = cursor.offset;
      cursor.skipBlanks();
      boolean lineEnds = cursor.peek() == '\n' || cursor.peek() == '#';
      statements.skipLines();
      if (cursor.at("]]")
          && (Cursor.endsWord(cursor.peek(2)) || Text.isOneOf(cursor.peek(2), "}\\"))) {
        cursor.offset += 2;
        return new Statement.Test(start, cursor.offset, read);
      }
      if (cursor.atEnd()
          || cursor.peek() == ';'
          || (lineEnds && complete && !Text.isOneOf(cursor.peek(), "&|)"))) {
        cursor.recovery.report(
            cursor, start, start + 2, "this [[ is never closed; its ']]' is missing");
        return new Fault(start, end);
      }
      Word last = read.isEmpty() ? null : Text.last(read);
      boolean pattern =
          last != null && (last.is("=~") || last.is("==") || last.is("=") || last.is("!="));
      Word word = pattern ? words.readPattern() : words.read(false);
      if (word.isEmpty()) {
        cursor.advance(cursor.at("&&") || cursor.at("||") ? 2 : 1);
        word = cursor.plainWord(word.start());
      }
      complete = !(word.is("&&") || word.is("||") || word.is("(") || word.is("!"));
      read.add(word);
    }
  }

  /** Whether a word and then a compound command follow. The word is only skimmed, not read. */
  private boolean hasName() {
    int start = cursor.offset;
    if (Keyword.at(cursor) != null || cursor.peek() == '(') {
      return false;
    }
    boolean quoted = false;
    for (int depth = 0; !cursor.atEnd() && cursor.peek() != '\n'; cursor.offset++) {
      char c = cursor.peek();
      boolean opens = Text.isOneOf(c, "({") && cursor.peek(-1) == '$';
      if (!quoted && depth == 0 && !opens && Text.isOneOf(c, " \t(;&|<>")) {
        break;
      }
      quoted ^= c == '"' && depth == 0;
      depth += opens ? 1 : depth > 0 && Text.isOneOf(c, ")}") ? -1 : 0;
    }
    boolean hasWord = cursor.offset > start;
    cursor.skipBlanks();
    boolean named = hasWord && (cursor.peek() == '(' || Keyword.at(cursor) != null);
    cursor.offset = start;
    return named;
  }

  /** It has a name only before a compound command. */
  private Statement readCoprocess(int start) {
    cursor.skipBlanks();
    int nameStart = cursor.offset;
    Word name = hasName() ? words.read(false) : null;
    cursor.skipBlanks();
    if (statements.atCloser() || cursor.peek() == '\n') {
      return new Fault(start, nameStart);
    }
    Statement body = statements.readCommand();
    return new Statement.Coprocess(start, body.end(), name, body);
  }

  /** zsh allows several names after the keyword, or none. */
  private Statement readFunction() {
    int start = cursor.offset;
    cursor.takeWord("function");
    List<Word> names = new ArrayList<>(1);
    for (cursor.skipBlanks();
        !Text.isOneOf(cursor.peek(), "({#") || cursor.at("{{") || atBracedNames();
        cursor.skipBlanks()) {
      Word name = words.read(false);
      if (name.isEmpty()) {
        break;
      }
      names.add(name);
      int brace = cursor.findNearby("{", 0);
      if (!cursor.zsh
          && (brace < 0
              || !Text.isName(Text.trim(cursor.text.substring(cursor.offset, brace)), " .:-"))) {
        break;
      }
    }
    cursor.skipBlanks();
    return readFunctionRest(start, names);
  }

  /** As in zsh's {@code function {start,stop}_all}. */
  private boolean atBracedNames() {
    return cursor.peek() == '{'
        && cursor.peek(Text.skipWord(cursor.text, cursor.offset + 1) - cursor.offset) == ',';
  }

  /** Reads the parentheses, if there are any, and the body. With no body it defines nothing. */
  Statement readFunctionRest(int start, List<Word> names) {
    if (cursor.atEmptyParentheses()) {
      cursor.offset = cursor.text.indexOf(')', cursor.offset) + 1;
    }
    int headerEnd = cursor.offset;
    int outer = cursor.function;
    int limit = cursor.limit;
    int index = cursor.functions.size();
    cutShort(start);
    cursor.function = start;
    statements.skipLines();
    Statement defined = new Fault(start, headerEnd);
    if (!statements.atCloser()
        && cursor.peek() != ';'
        && !Layout.isDefinitionAt(cursor.text, cursor.offset)) {
      int outerBody = bodyStart;
      bodyStart = cursor.offset;
      Statement body = cursor.peek() == '{' ? statements.readCommand() : readUnbracedBody();
      bodyStart = outerBody;
      if (body instanceof Statement.Group group && controls.endsInFault(group.body())) {
        retryIfItSwallowed(start);
      }
      Statement.Function function =
          new Statement.Function(
              start, body.end(), names, body, outer >= 0 || cursor.subshells > 0, List.of());
      cursor.functions.add(index, function);
      defined = function;
    }
    cursor.function = outer;
    cursor.limit = limit;
    return defined;
  }

  /** It may be another definition, so it counts as a level of its own. */
  private Statement readUnbracedBody() {
    cursor.enter();
    Statement body = statements.readCommand();
    cursor.leave();
    return body;
  }
}
