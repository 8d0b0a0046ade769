package bashdoc.shell;

import bashdoc.model.Limits;
import bashdoc.model.RefusedInput;
import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import java.util.BitSet;
import java.util.List;

/** The place and the open scopes of one pass over a script. */
final class ScanState {
  final Outline outline;
  final String text;
  final boolean zsh;
  int offset;
  Scope scope;

  /** The first string that swallows a definition and ends where another seems to start. */
  int suspectQuote = -1;

  private final int length;
  private final BitSet unclosed;
  private int wordDepth;

  /**
   * Starts a pass.
   *
   * @param unclosed the offsets of the openers that earlier passes found to have no end
   */
  ScanState(SourceFile source, boolean zsh, BitSet unclosed) {
    outline = new Outline(source);
    text = source.text();
    length = text.length();
    this.zsh = zsh;
    this.unclosed = unclosed;
    scope = outline.root;
  }

  boolean atEnd() {
    return offset >= length;
  }

  /** The current character, or NUL at the end. */
  char peek() {
    return offset < length ? text.charAt(offset) : '\0';
  }

  char peek(int ahead) {
    int index = offset + ahead;
    return index >= 0 && index < length ? text.charAt(index) : '\0';
  }

  boolean at(String token) {
    return text.startsWith(token, offset);
  }

  boolean take(String token) {
    boolean found = at(token);
    offset += found ? token.length() : 0;
    return found;
  }

  void advance(int count) {
    offset = Math.min(offset + count, length);
  }

  String since(int start) {
    return text.substring(start, offset);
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

  void skipToLineEnd() {
    int end = text.indexOf('\n', offset);
    offset = end < 0 ? length : end;
  }

  /** Where a token next stands on this line, or -1. The look is short, to keep the scan linear. */
  int findNearby(String token, int ahead) {
    int limit = Math.min(length, offset + 200);
    for (int i = offset + ahead; i < limit && text.charAt(i) != '\n'; i++) {
      if (text.charAt(i) == token.charAt(0) && text.startsWith(token, i)) {
        return i;
      }
    }
    return -1;
  }

  boolean isUnclosed(int opener) {
    return unclosed.get(opener);
  }

  /** Gives up the rest of the line if the construct that starts here is known to have no end. */
  boolean skipIfUnclosed() {
    boolean known = unclosed.get(offset);
    if (known) {
      skipToLineEnd();
    }
    return known;
  }

  void readComment() {
    int start = offset;
    int before = start - 1;
    while (before >= 0 && text.charAt(before) != '\n' && Text.isSpace(text.charAt(before))) {
      before--;
    }
    skipToLineEnd();
    boolean trailing = before >= 0 && text.charAt(before) != '\n';
    outline.comments.add(
        new Comment(since(start), outline.source.positionAt(start), trailing, scope));
  }

  void addStatement(List<String> words, int start, List<String> heredocs) {
    outline.statements.add(new Statement(words, start, scope, heredocs));
  }

  Scope open(Scope.Kind kind, int start) {
    Scope opened = new Scope(kind, scope, start, outline.statements.size());
    scope.children.add(opened);
    scope = opened;
    checkDepth();
    return opened;
  }

  /** Closes the innermost scope. */
  void close() {
    scope.end = outline.statements.size();
    scope.endOffset = offset;
    scope = scope.parent == null ? scope : scope.parent;
  }

  /** Closes a scope, with any that were left open inside it. */
  void closeThrough(Scope outer) {
    while (!scope.equals(outer)) {
      close();
    }
    close();
  }

  void enterWord() {
    wordDepth++;
    checkDepth();
  }

  void leaveWord() {
    wordDepth--;
  }

  private void checkDepth() {
    if (scope.depth + wordDepth > Limits.NESTING) {
      throw RefusedInput.tooDeep(outline.source.path(), outline.source.lineAt(offset));
    }
  }
}
