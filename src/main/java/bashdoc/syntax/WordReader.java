package bashdoc.syntax;

import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads words, with their quotes, assignments and arrays. */
final class WordReader {
  /** What ends a run of parts. */
  enum Mode {
    /** A blank or an operator. */
    WORD,
    /** The same, but a group in parentheses may come first, as in a pattern of {@code case}. */
    ALTERNATIVE,
    /** The same, but a bar is text too, as in a regular expression. */
    PATTERN,
    DOUBLE_QUOTES,
    /** The brace that closes a parameter. */
    OPERAND,
    /** The same within double quotes. */
    QUOTED_OPERAND,
    /** The bracket that closes a subscript. */
    SUBSCRIPT,
    /** Only the cursor's limit. */
    HEREDOC;

    boolean isBare() {
      return this == WORD || this == ALTERNATIVE || this == PATTERN;
    }
  }

  final ExpansionReader expansions;
  private final Cursor cursor;
  private final StatementReader statements;

  WordReader(Cursor cursor, StatementReader statements) {
    this.cursor = cursor;
    this.statements = statements;
    expansions = new ExpansionReader(cursor, this, statements);
  }

  /** Reads one word, which is empty at an operator. */
  Word read(boolean mayAssign) {
    int start = cursor.offset;
    return read(Mode.WORD, start, mayAssign ? readTarget(false) : null);
  }

  Word readAlternative() {
    return read(Mode.ALTERNATIVE);
  }

  Word readPattern() {
    return read(Mode.PATTERN);
  }

  Word read(Mode mode) {
    return read(mode, cursor.offset, null);
  }

  private Word read(Mode mode, int start, @Nullable WordPart first) {
    List<WordPart> parts = first == null ? null : add(null, first);
    int plain = cursor.offset;
    int groups = 0;
    int braces = 0;
    while (true) {
      char c = cursor.skipPlain(!mode.isBare());
      int before = cursor.offset;
      WordPart part = c == 0 ? null : readPart(c, mode, start);
      if (part != null) {
        parts =
            add(
                plain < before
                    ? add(parts, new WordPart.Literal(plain, before, cursor.text))
                    : parts,
                part);
        plain = cursor.offset;
      } else if (c == 0
          || (mode.isBare()
              ? endsBare(c, mode, start, groups, braces)
              : ends(c, mode, groups, cursor.zsh ? braces : 0))) {
        break;
      } else {
        groups += c == (mode.isBare() ? '(' : '[') ? 1 : c == (mode.isBare() ? ')' : ']') ? -1 : 0;
        braces += c == '{' ? 1 : c == '}' ? -1 : 0;
        cursor.offset++;
      }
    }
    if (parts != null && plain < cursor.offset) {
      parts.add(new WordPart.Literal(plain, cursor.offset, cursor.text));
    }
    return new Word(cursor.text, start, cursor.offset, parts);
  }

  private static List<WordPart> add(@Nullable List<WordPart> parts, WordPart part) {
    List<WordPart> all = parts == null ? new ArrayList<>(2) : parts;
    all.add(part);
    return all;
  }

  /** An extended glob holds blanks and bars, but if it is unbalanced it ends with its line. */
  private boolean endsBare(char c, Mode mode, int start, int groups, int braces) {
    if (groups > 0) {
      return c == '\n';
    }
    return switch (c) {
      case '(' -> mode == Mode.WORD && (cursor.offset == start || cursor.atEmptyParentheses());
      case '|', '<', '>' -> mode != Mode.PATTERN && (c == '|' || mode == Mode.WORD);
      case '}' ->
          cursor.zsh
              && mode == Mode.WORD
              && braces == 0
              && cursor.offset > start
              && cursor.atWord("}");
      default -> Cursor.endsWord(c);
    };
  }

  private static boolean ends(char c, Mode mode, int brackets, int braces) {
    return switch (mode) {
      case DOUBLE_QUOTES -> c == '"';
      case OPERAND, QUOTED_OPERAND -> c == '}' && braces == 0;
      case SUBSCRIPT -> (c == ']' && brackets == 0) || c == '}' || c == '\n';
      default -> false;
    };
  }

  /** Reads the part that starts with this character, or gives null if the character is plain. */
  private @Nullable WordPart readPart(char c, Mode mode, int wordStart) {
    boolean inText = mode == Mode.DOUBLE_QUOTES || mode == Mode.HEREDOC;
    return switch (c) {
      case '$' -> expansions.readDollar(inText || mode == Mode.QUOTED_OPERAND);
      case '`' -> expansions.readBackticks();
      case '\\' -> readEscape(mode, inText);
      case '"' -> inText ? null : readDoubleQuoted(cursor.offset);
      // Shells disagree on "${x:-it's}", so an apostrophe with no partner nearby is text.
      case '\'' ->
          inText || (mode == Mode.QUOTED_OPERAND && cursor.findNearby("'", 1) < 0)
              ? null
              : readSingleQuoted(cursor.offset);
      case '(' ->
          mode == Mode.WORD && cursor.offset > wordStart && cursor.peek(-1) == '='
              ? readEquals(wordStart)
              : null;
      case '<', '>', '{' -> mode.isBare() ? readTemplateOrProcess() : null;
      default -> null;
    };
  }

  private @Nullable WordPart readEscape(Mode mode, boolean inText) {
    char next = cursor.peek(1);
    if (next == '`' && expansions.inBackticks) {
      return expansions.readBackticks();
    }
    if (next == 0
        || (inText && !Text.isOneOf(next, mode == Mode.HEREDOC ? "$`\\\n" : "$`\\\n\""))) {
      return null;
    }
    cursor.advance(2);
    return new WordPart.Quoted(cursor.offset - 2, cursor.offset, cursor.text);
  }

  /** zsh's {@code =(command)} starts a word. Elsewhere the parenthesis opens an array. */
  private WordPart readEquals(int wordStart) {
    return cursor.offset == wordStart + 1
        ? expansions.readSubstitution(cursor.offset)
        : readArray();
  }

  private @Nullable WordPart readTemplateOrProcess() {
    int start = cursor.offset;
    int end = templateEnd();
    if (end >= 0) {
      cursor.offset = end;
      return new WordPart.Template(start, end);
    }
    return cursor.peek() != '{' && cursor.peek(1) == '('
        ? expansions.readSubstitution(start)
        : null;
  }

  boolean atTemplate() {
    return templateEnd() >= 0;
  }

  private int templateEnd() {
    if (!Text.isOneOf(cursor.peek(1), "{%#")) {
      return -1;
    }
    String closer =
        cursor.at("{{")
            ? "}}"
            : cursor.at("{%") ? "%}" : cursor.at("<%") ? "%>" : cursor.at("{# ") ? "#}" : null;
    int end = closer == null ? -1 : cursor.findNearby(closer, 2);
    boolean braceExpansion =
        cursor.at("{{") && !Text.isOneOf(cursor.peek(2), " -") && cursor.findNearby("}", 2) != end;
    return end < 0 || braceExpansion ? -1 : end + 2;
  }

  /** Reads from the quote at the cursor. The part starts earlier if a dollar sign leads it. */
  WordPart readSingleQuoted(int start) {
    int quote = cursor.offset;
    if (cursor.recovery.isCut(quote)) {
      return cursor.recovery.skipLine(cursor, "quote");
    }
    for (cursor.offset++;
        cursor.peek() != '\'';
        cursor.advance(start < quote && cursor.peek() == '\\' ? 2 : 1)) {
      if (cursor.atEnd()) {
        return cursor.recovery.ranOut(cursor, quote, "quote");
      }
    }
    cursor.recovery.noteString(cursor, quote);
    return new WordPart.Quoted(start, ++cursor.offset, cursor.text);
  }

  WordPart readDoubleQuoted(int start) {
    int quote = cursor.offset;
    if (cursor.recovery.isCut(quote)) {
      return cursor.recovery.skipLine(cursor, "quote");
    }
    cursor.offset++;
    Word inner = read(Mode.DOUBLE_QUOTES);
    if (cursor.atEnd()) {
      return cursor.recovery.ranOut(cursor, quote, "quote");
    }
    cursor.recovery.noteString(cursor, quote);
    return new WordPart.DoubleQuoted(start, ++cursor.offset, inner.parts());
  }

  /** In {@code a[1 << 2]=x}, neither the blanks nor the shift end the word. */
  private WordPart.@Nullable Target readTarget(boolean inArray) {
    int start = cursor.offset;
    int nameEnd = inArray ? start : Math.min(cursor.limit, Text.skipWord(cursor.text, start));
    if ((nameEnd == start && !inArray) || Text.isDigit(cursor.peek())) {
      return null;
    }
    int end = cursor.peek(nameEnd - start) == '[' ? subscriptEnd(nameEnd) : inArray ? -1 : nameEnd;
    boolean appends = end >= 0 && cursor.peek(end - start) == '+';
    if (end < 0 || cursor.peek(end - start + (appends ? 1 : 0)) != '=') {
      return null;
    }
    Word subscript = null;
    if (end > nameEnd) {
      int limit = cursor.limit;
      boolean deferred = cursor.deferred;
      cursor.offset = nameEnd + 1;
      cursor.limit = end - 1;
      cursor.deferred = true;
      subscript = read(Mode.SUBSCRIPT);
      cursor.limit = limit;
      cursor.deferred = deferred;
    }
    cursor.offset = end + (appends ? 2 : 1);
    return new WordPart.Target(
        start, cursor.offset, cursor.text.substring(start, nameEnd), subscript, appends);
  }

  private int subscriptEnd(int open) {
    int depth = 0;
    for (int i = open;
        i < Math.min(cursor.limit, open + 200) && cursor.text.charAt(i) != '\n';
        i++) {
      char c = cursor.text.charAt(i);
      depth += c == '[' ? 1 : c == ']' ? -1 : 0;
      if (depth == 0) {
        return i + 1;
      }
    }
    return -1;
  }

  /** Reads a list of words in parentheses, which may span lines and hold comments. */
  WordPart readArray() {
    int start = cursor.offset;
    if (cursor.recovery.isCut(start)) {
      return cursor.recovery.skipLine(cursor, "array");
    }
    List<Word> elements = new ArrayList<>();
    cursor.offset++;
    cursor.enter();
    for (statements.skipLines(); !cursor.atEnd() && cursor.peek() != ')'; statements.skipLines()) {
      int before = cursor.offset;
      Word element =
          cursor.peek() == '(' ? readPattern() : read(Mode.WORD, before, readTarget(true));
      if (element.isEmpty()) {
        cursor.advance(1);
      } else {
        elements.add(element);
      }
    }
    cursor.leave();
    return cursor.take(")")
        ? new WordPart.ArrayValue(start, cursor.offset, elements)
        : cursor.recovery.ranOut(cursor, start, "array");
  }
}
