package bashdoc.syntax;

import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads parameters, substitutions and arithmetic. */
final class ExpansionReader {
  private static final int ARITHMETIC_LOOKAHEAD = 2000;
  private static final String SPECIAL_NAMES = "@*#?$!-";
  private static final String OPERATOR_MARKS = "+-*/%<>=!&|^~?:,";
  private static final List<String> OPERATORS =
      List.of(
          ":-", ":=", ":?", ":+", "##", "%%", "//", "^^", ",,", "-", "=", "?", "+", "#", "%", "/",
          "^", ",", ":", "@");

  /** There, a backtick after a backslash opens another substitution. */
  boolean inBackticks;

  private final Cursor cursor;
  private final WordReader words;
  private final StatementReader statements;

  ExpansionReader(Cursor cursor, WordReader words, StatementReader statements) {
    this.cursor = cursor;
    this.words = words;
    this.statements = statements;
  }

  /** Null for a dollar sign that is only text. */
  @Nullable WordPart readDollar(boolean quoted) {
    int start = cursor.offset;
    char next = cursor.peek(1);
    if (next == '{' || next == '(') {
      if (cursor.recovery.isCut(start)) {
        return cursor.recovery.skipLine(cursor, next == '{' ? "${" : "substitution");
      }
      cursor.offset++;
      return next == '{'
          ? atCommandsInBraces() ? readCommandsInBraces(start) : readBraces(start, quoted)
          : atArithmetic() ? (WordPart) readArithmetic(start) : readSubstitution(start);
    }
    if (next == '[' && cursor.findNearby("]", 2) > 0 && !cursor.recovery.isCut(start)) {
      cursor.offset++;
      return (WordPart) readArithmetic(start);
    }
    if (!quoted && (next == '\'' || next == '"') && !cursor.recovery.isCut(start + 1)) {
      cursor.offset++;
      return next == '"' ? words.readDoubleQuoted(start) : words.readSingleQuoted(start);
    }
    if (cursor.zsh && next == '+' && Text.isWordChar(cursor.peek(2))) {
      return readIsSet(start);
    }
    if (!Text.isWordChar(next) && !Text.isOneOf(next, SPECIAL_NAMES)) {
      return null;
    }
    cursor.offset++;
    // zsh has "$#name" for a length.
    char prefix = cursor.zsh && next == '#' && Text.isWordChar(cursor.peek(1)) ? '#' : '\0';
    cursor.advance(prefix == 0 ? 0 : 1);
    String name = readName(Text.isDigit(next));
    return new WordPart.Parameter(start, cursor.offset, prefix, name, null, "", null);
  }

  /** As in zsh's {@code $+functions[name]}, whose key is text even in arithmetic. */
  private WordPart readIsSet(int start) {
    cursor.advance(2);
    String name = readName(false);
    Word key = null;
    if (cursor.peek() == '[' && cursor.findNearby("]", 1) > 0) {
      cursor.offset++;
      key = words.read(WordReader.Mode.SUBSCRIPT);
      cursor.take("]");
    }
    return new WordPart.Parameter(start, cursor.offset, '+', name, key, "", null);
  }

  private String readName(boolean oneCharacter) {
    int start = cursor.offset;
    if (Text.isWordChar(cursor.peek()) && !oneCharacter) {
      cursor.offset = Math.min(cursor.limit, Text.skipWord(cursor.text, start));
    } else if (oneCharacter
        || (Text.isOneOf(cursor.peek(), SPECIAL_NAMES) && !cursor.at("${") && !cursor.at("$("))) {
      cursor.offset++;
    }
    return cursor.text.substring(start, cursor.offset);
  }

  /** The commands end with a separator, which Terraform's {@code ${ name }} lacks. */
  private boolean atCommandsInBraces() {
    return Text.isOneOf(cursor.peek(1), " \t\n|")
        && Text.at(cursor.text, Text.find(cursor.text, cursor.offset + 1, ";&\n{}")) != '}';
  }

  private WordPart readCommandsInBraces(int start) {
    cursor.advance(cursor.peek(1) == '|' ? 2 : 1);
    cursor.enter();
    Statement.Sequence body = statements.readInner(true);
    cursor.leave();
    return cursor.take("}")
        ? new WordPart.Substitution(start, cursor.offset, body, true)
        : cursor.recovery.ranOut(cursor, start, "${");
  }

  private WordPart readBraces(int start, boolean quoted) {
    cursor.enter();
    cursor.offset++;
    // zsh's flags, as in ${(j:,:)list} and ${=text}.
    int flagsEnd = cursor.peek() == '(' ? cursor.findNearby(")", 1) : -1;
    cursor.offset = Math.max(cursor.offset, flagsEnd + 1);
    while (Text.isOneOf(cursor.peek(), "=~^")) {
      cursor.offset++;
    }
    char prefix =
        Text.isOneOf(cursor.peek(), "#!+") && !Text.isOneOf(cursor.peek(1), "}:")
            ? cursor.peek()
            : '\0';
    cursor.advance(prefix == 0 ? 0 : 1);
    String name = readName(false);
    Word subscript = null;
    if (cursor.take("[")) {
      subscript = words.read(WordReader.Mode.SUBSCRIPT);
      cursor.take("]");
    }
    String operator = "";
    Word operand = null;
    if (cursor.peek() != '}') {
      for (int i = 0; i < OPERATORS.size() && operator.isEmpty(); i++) {
        operator = cursor.take(OPERATORS.get(i)) ? OPERATORS.get(i) : "";
      }
      operand = words.read(quoted ? WordReader.Mode.QUOTED_OPERAND : WordReader.Mode.OPERAND);
      cursor.recovery.noteOperand(cursor, start);
    }
    cursor.leave();
    return cursor.take("}")
        ? new WordPart.Parameter(start, cursor.offset, prefix, name, subscript, operator, operand)
        : cursor.recovery.ranOut(cursor, start, "${");
  }

  /** Reads from the parenthesis, or from the one character before it. */
  WordPart readSubstitution(int start) {
    if (cursor.recovery.isCut(start)) {
      return cursor.recovery.skipLine(cursor, "substitution");
    }
    cursor.advance(cursor.peek() == '(' ? 1 : 2);
    cursor.enter();
    Statement.Sequence body = statements.readInner(false);
    cursor.leave();
    return cursor.take(")")
        ? new WordPart.Substitution(start, cursor.offset, body, false)
        : cursor.recovery.ranOut(cursor, start, "substitution");
  }

  /**
   * The shell finds the closing backtick first, and parses what lies between only when it runs it.
   */
  WordPart readBackticks() {
    int start = cursor.offset;
    if (cursor.recovery.isCut(start)) {
      return cursor.recovery.skipLine(cursor, "backtick");
    }
    String mark = cursor.peek() == '`' ? "`" : "\\`";
    for (cursor.advance(mark.length());
        !cursor.at(mark);
        cursor.advance(cursor.peek() == '\\' ? 2 : 1)) {
      if (cursor.atEnd()) {
        return cursor.recovery.ranOut(cursor, start, "backtick");
      }
    }
    cursor.recovery.noteString(cursor, start);
    int close = cursor.offset;
    int limit = cursor.limit;
    boolean deferred = cursor.deferred;
    boolean nested = inBackticks;
    cursor.offset = start + mark.length();
    cursor.limit = close;
    cursor.deferred = true;
    inBackticks = true;
    cursor.enter();
    Statement.Sequence body = statements.readInner(false);
    cursor.leave();
    inBackticks = nested;
    cursor.deferred = deferred;
    cursor.limit = limit;
    cursor.offset = close + mark.length();
    return new WordPart.Substitution(start, cursor.offset, body, false);
  }

  /** Tells {@code ((1 + 2))} from the two subshells of {@code ((a); b)}. */
  boolean atArithmetic() {
    if (!cursor.at("((")) {
      return false;
    }
    int depth = 2;
    for (int i = 2; i < ARITHMETIC_LOOKAHEAD && cursor.peek(i) != 0; i++) {
      char c = cursor.peek(i);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (depth == 1) {
        return cursor.peek(i + 1) == ')';
      }
    }
    return true;
  }

  /** Reads from a bracket to its partner. The result is a word part too. */
  Statement readArithmetic(int start) {
    char open = cursor.peek();
    char close = open == '(' ? ')' : ']';
    List<WordPart> tokens = new ArrayList<>();
    int depth = 0;
    cursor.enter();
    do {
      char c = cursor.peek();
      if (cursor.atEnd()) {
        cursor.leave();
        return cursor.recovery.ranOut(cursor, start, "arithmetic");
      }
      depth += c == open ? 1 : c == close ? -1 : 0;
      WordPart token = readToken(c, tokens);
      if (token != null) {
        tokens.add(token);
      }
    } while (depth > 0);
    cursor.leave();
    return new Arithmetic(start, cursor.offset, tokens);
  }

  /** Blanks and brackets give no token. */
  private @Nullable WordPart readToken(char c, List<WordPart> earlier) {
    int start = cursor.offset;
    WordPart part =
        switch (c) {
          case '$' -> readDollar(false);
          case '`' -> readBackticks();
          case '"' -> words.readDoubleQuoted(start);
          default -> null;
        };
    if (part != null) {
      return part;
    }
    if (Text.isWordChar(c)) {
      cursor.offset = Math.min(cursor.limit, Text.skipWord(cursor.text, start));
      boolean digitsOfBase = Text.at(cursor.text, start - 1) == '#';
      if (!Text.isDigit(c) && !digitsOfBase) {
        boolean stepped =
            !earlier.isEmpty()
                && Text.last(earlier) instanceof WordPart.Literal sign
                && isStep(sign.text());
        return new WordPart.Name(
            start,
            cursor.offset,
            cursor.text.substring(start, cursor.offset),
            stepped || assignmentFollows());
      }
    } else if (Text.isOneOf(c, OPERATOR_MARKS)) {
      cursor.offset = Math.min(cursor.limit, Text.skip(cursor.text, start, OPERATOR_MARKS));
    } else {
      cursor.advance(c == '\\' ? 2 : 1);
      return null;
    }
    return new WordPart.Literal(start, cursor.offset, cursor.text);
  }

  private static boolean isStep(String operator) {
    return operator.endsWith("++") || operator.endsWith("--");
  }

  private boolean assignmentFollows() {
    int subscriptEnd = cursor.peek() == '[' ? cursor.findNearby("]", 1) + 1 : 0;
    int start = Text.skip(cursor.text, Math.max(cursor.offset, subscriptEnd), " \t");
    int equals = Text.skip(cursor.text, start, "+-*/%&|^<>");
    String before = cursor.text.substring(start, Math.min(equals, start + 2));
    boolean compares =
        before.equals("<") || before.equals(">") || Text.at(cursor.text, equals + 1) == '=';
    return isStep(before) || (Text.at(cursor.text, equals) == '=' && !compares);
  }
}
