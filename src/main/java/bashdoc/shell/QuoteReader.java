package bashdoc.shell;

import bashdoc.model.Text;
import java.util.List;

/** Steps over quotes and expansions, each from its opening character to its end. */
final class QuoteReader {
  private static final int ARITHMETIC_LOOKAHEAD = 2000;

  private final ScanState state;
  private final CommandReader commands;

  QuoteReader(ScanState state, CommandReader commands) {
    this.state = state;
    this.commands = commands;
  }

  /** Steps over one quote, escape or expansion, or else over one character. */
  void step() {
    switch (state.peek()) {
      case '\\' -> state.advance(2);
      case '\'' -> readVerbatim('\'', false);
      case '"' -> readDoubleQuoted();
      case '`' -> readBackticks();
      case '$' -> readDollar(false);
      default -> state.advance(1);
    }
  }

  private void readVerbatim(char quote, boolean escapes) {
    if (state.skipIfUnclosed()) {
      return;
    }
    int start = state.offset++;
    while (state.peek() != quote) {
      failAtEnd(start, quote == '`' ? "backtick" : "quote");
      state.advance(escapes && state.peek() == '\\' ? 2 : 1);
    }
    closeQuote(start);
  }

  private void readBackticks() {
    int start = state.offset;
    readVerbatim('`', true);
    ArgumentUses.recordAll(state, start, state.scope);
  }

  private void readDoubleQuoted() {
    if (state.skipIfUnclosed()) {
      return;
    }
    int start = state.offset++;
    for (char c = state.peek(); c != '"'; c = state.peek()) {
      failAtEnd(start, "quote");
      if (c == '$') {
        readDollar(true);
      } else if (c == '\\' || c == '`') {
        step();
      } else {
        state.offset++;
      }
    }
    closeQuote(start);
  }

  /** One stray quote swaps the roles of all later ones, so the last is rarely the one to blame. */
  private void closeQuote(int start) {
    boolean seemsToOpen =
        Text.isWordChar(state.peek(1))
            || state.peek(1) == '$'
            || (state.peek(-1) == ' ' && !Text.isSpace(state.peek(1)));
    if (seemsToOpen
        && state.suspectQuote < 0
        && state.outline.source.lineAt(start) < state.outline.source.lineAt(state.offset)) {
      for (String line : Text.split(state.since(start), '\n')) {
        if (Words.looksLikeDefinition(line)) {
          state.suspectQuote = start;
        }
      }
    }
    state.offset++;
  }

  private void readDollar(boolean quoted) {
    if (state.skipIfUnclosed()) {
      return;
    }
    int start = state.offset++;
    ArgumentUses.record(state, start, state.scope);
    char next = state.peek();
    if (next == '{') {
      readBraces(start, quoted);
    } else if (next == '(' && isArithmetic()) {
      readArithmetic(start);
    } else if (next == '(') {
      commands.readSubstitution(start);
    } else if (next == '\'' && !quoted) {
      readVerbatim('\'', true);
    } else if (next == '[' && state.findNearby("]", 1) > 0) {
      readBalanced(start, '[', ']');
    } else if (next == '$' || next == '#') {
      state.offset++;
    }
  }

  private void readBraces(int start, boolean quoted) {
    state.enterWord();
    while (state.peek() != '}') {
      failAtEnd(start, "${");
      // Shells disagree on "${x:-it's}", so an apostrophe with no partner nearby is text.
      if (quoted && state.peek() == '\'' && state.findNearby("'", 1) < 0) {
        state.offset++;
      } else if (state.peek() == '$' && state.peek(1) != '\'') {
        readDollar(quoted);
      } else {
        step();
      }
    }
    state.offset++;
    state.leaveWord();
  }

  /** Tells {@code ((1 + 2))} from the two subshells of {@code ((a); b)}. */
  boolean isArithmetic() {
    if (!state.at("((")) {
      return false;
    }
    int depth = 2;
    for (int i = 2; i < ARITHMETIC_LOOKAHEAD && state.peek(i) != 0; i++) {
      char c = state.peek(i);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (depth == 1) {
        return state.peek(i + 1) == ')';
      }
    }
    return true;
  }

  /** Reads arithmetic, and records it as a statement because it may assign. */
  void readArithmetic(int start) {
    int open = state.offset;
    readBalanced(start, '(', ')');
    state.addStatement(List.of("((", state.since(open)), start, List.of());
  }

  /** Reads from an opening bracket to its partner. */
  void readBalanced(int start, char open, char close) {
    int depth = 0;
    do {
      failAtEnd(start, open == '(' ? "(" : "[");
      if (state.peek() == open) {
        depth++;
        state.enterWord();
      } else if (state.peek() == close) {
        depth--;
        state.leaveWord();
      }
      step();
    } while (depth > 0);
  }

  private void failAtEnd(int start, String construct) {
    if (state.atEnd()) {
      throw new Unterminated(start, construct);
    }
  }
}
