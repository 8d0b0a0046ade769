package bashdoc.syntax;

import bashdoc.model.Limits;
import bashdoc.model.RefusedInput;
import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The place of one pass over a stretch of a script, and what the pass has gathered. */
final class Cursor {
  final SourceFile source;
  final String text;
  final boolean zsh;
  final List<Statement.Function> functions = new ArrayList<>();
  final List<Comment> comments = new ArrayList<>();
  final Recovery recovery;

  /** Null unless the places of reserved words are wanted. */
  final @Nullable BitSet keywords;

  int offset;

  /** Where the text seems to end. Backticks and heredocs are read under a nearer limit. */
  int limit;

  /** The offset of the innermost open function, or -1. */
  int function = -1;

  /** How many subshells and substitutions are open. */
  int subshells;

  /** Whether this is text that the shell parses only when it runs it. Faults there are not told. */
  boolean deferred;

  private int depth;

  Cursor(
      SourceFile source,
      int from,
      int to,
      boolean zsh,
      Recovery recovery,
      @Nullable BitSet keywords) {
    this.source = source;
    this.zsh = zsh;
    this.recovery = recovery;
    this.keywords = keywords;
    text = source.text();
    offset = from;
    limit = to;
  }

  boolean atEnd() {
    return offset >= limit;
  }

  /** The current character, or NUL at the end. */
  char peek() {
    return offset < limit ? text.charAt(offset) : '\0';
  }

  char peek(int ahead) {
    int index = offset + ahead;
    return index >= 0 && index < limit ? text.charAt(index) : '\0';
  }

  boolean at(String token) {
    return offset + token.length() <= limit && text.startsWith(token, offset);
  }

  /** Whether this text stands here as a whole word. */
  boolean atWord(String word) {
    if (!at(word)) {
      return false;
    }
    char next = peek(word.length());
    return endsWord(next)
        || (next == '\\' && peek(word.length() + 1) == '\n')
        || (zsh && next == '}');
  }

  static boolean endsWord(char c) {
    return switch (c) {
      case 0, ' ', '\t', '\n', ';', '&', '|', '(', ')', '<', '>' -> true;
      default -> false;
    };
  }

  boolean take(String token) {
    boolean found = at(token);
    offset += found ? token.length() : 0;
    return found;
  }

  /** Steps over a reserved word, if it stands here. */
  boolean takeWord(String word) {
    if (!atWord(word)) {
      return false;
    }
    if (keywords != null && Text.isLetter(word.charAt(0))) {
      keywords.set(offset, offset + word.length());
    }
    offset += word.length();
    return true;
  }

  void advance(int count) {
    offset = Math.min(offset + count, limit);
  }

  void skipBlanks() {
    while (true) {
      char c = peek();
      if (c == ' ' || c == '\t' || c == '\u00a0' || c == '\f') {
        offset++;
      } else if (c == '\\' && peek(1) == '\n') {
        offset += 2;
      } else {
        return;
      }
    }
  }

  /** Steps over characters that mean nothing in a word, or in text, and returns the next. */
  char skipPlain(boolean inText) {
    String script = text;
    int end = limit;
    for (int i = offset; i < end; i++) {
      char c = script.charAt(i);
      if (!Text.isWordChar(c)
          && c != '-'
          && c != '.'
          && c != '/'
          && c != ':'
          && !(inText && c == ' ')) {
        offset = i;
        return c;
      }
    }
    offset = Math.max(offset, end);
    return '\0';
  }

  int lineEnd() {
    int end = text.indexOf('\n', offset);
    return end < 0 || end > limit ? limit : end;
  }

  /** Where a token next stands on this line, or -1. The look is short, to keep the pass linear. */
  int findNearby(String token, int ahead) {
    int last = Math.min(limit - token.length(), offset + 200);
    for (int i = offset + ahead; i <= last && text.charAt(i) != '\n'; i++) {
      if (text.charAt(i) == token.charAt(0) && text.startsWith(token, i)) {
        return i;
      }
    }
    return -1;
  }

  boolean atEmptyParentheses() {
    return peek() == '(' && peek(Text.skip(text, offset + 1, " \t") - offset) == ')';
  }

  void readComment() {
    int start = offset;
    offset = lineEnd();
    if (!deferred) {
      int line = source.lineAt(start);
      int lineStart = source.lineStart(line);
      boolean trailing = Text.skipSpaces(text, lineStart) < start;
      comments.add(
          new Comment(
              text.substring(start, offset),
              start,
              line,
              start - lineStart + 1,
              trailing,
              function));
    }
  }

  Word plainWord(int start) {
    return new Word(text, start, offset, null);
  }

  void enter() {
    if (++depth > Limits.NESTING) {
      throw RefusedInput.tooDeep(source.path(), source.lineAt(offset));
    }
  }

  void leave() {
    depth--;
  }
}
