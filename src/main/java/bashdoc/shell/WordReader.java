package bashdoc.shell;

import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds where a word ends. */
final class WordReader {
  private static final Set<String> KEYWORDS_BEFORE_PARENTHESIS =
      Set.of("if", "elif", "then", "else", "while", "until", "do", "for", "in", "time", "{", "!");

  private final ScanState state;
  private final QuoteReader quotes;
  private final CommandReader commands;
  private final Heredocs heredocs;

  WordReader(ScanState state, QuoteReader quotes, CommandReader commands, Heredocs heredocs) {
    this.state = state;
    this.quotes = quotes;
    this.commands = commands;
    this.heredocs = heredocs;
  }

  /** Reads one word, which is empty at an operator. */
  String read() {
    int start = state.offset;
    while (true) {
      char c = state.peek();
      if (Text.isWordChar(c)) {
        state.offset++;
      } else if (!readPunctuation(c, start)) {
        return state.since(start);
      }
    }
  }

  /** Steps over what starts with this character, unless it ends the word. */
  private boolean readPunctuation(char c, int start) {
    switch (c) {
      case 0, ' ', '\t', '\n', ';', '&', '|', ')' -> {
        return false;
      }
      case '<', '>' -> {
        return skipTemplate() || readProcessSubstitution();
      }
      case '(' -> {
        return readParentheses(start);
      }
      case '{' -> state.advance(skipTemplate() ? 0 : 1);
      case '[' -> readSubscript(start);
      default -> quotes.step();
    }
    return true;
  }

  /** Steps over a Jinja, Go or ERB tag, whose contents are not shell. */
  boolean skipTemplate() {
    String closer =
        state.at("{{")
            ? "}}"
            : state.at("{%") ? "%}" : state.at("<%") ? "%>" : state.at("{# ") ? "#}" : null;
    int end = closer == null ? -1 : state.findNearby(closer, 2);
    state.offset = end < 0 ? state.offset : end + 2;
    return end >= 0;
  }

  private boolean readProcessSubstitution() {
    if (state.peek(1) != '(') {
      return false;
    }
    if (!state.skipIfUnclosed()) {
      commands.readSubstitution(state.offset++);
    }
    return true;
  }

  /** In {@code a[1 << 2]=x}, neither the spaces nor the shift end the word. */
  private void readSubscript(int start) {
    int close = Text.isWordChar(state.peek(-1)) ? state.findNearby("]", 1) : -1;
    boolean assigns =
        close > 0 && (state.text.startsWith("]=", close) || state.text.startsWith("]+=", close));
    if (assigns && Text.skipWord(state.text, start) == state.offset) {
      while (state.offset < close) {
        quotes.step();
      }
    } else {
      state.offset++;
    }
  }

  private boolean readParentheses(int start) {
    if (state.peek(-1) == '=' && state.offset > start) {
      readArray();
      return true;
    }
    boolean keyword =
        state.offset - start < 6 && KEYWORDS_BEFORE_PARENTHESIS.contains(state.since(start));
    if (state.offset == start || keyword || atEmptyParentheses()) {
      return false;
    }
    readPattern();
    return true;
  }

  boolean atEmptyParentheses() {
    return state.peek() == '('
        && Text.at(state.text, Text.skip(state.text, state.offset + 1, " \t")) == ')';
  }

  /** Reads an extended glob or a zsh qualifier. Unbalanced, it ends with its line. */
  void readPattern() {
    int depth = 0;
    do {
      depth += state.peek() == '(' ? 1 : state.peek() == ')' ? -1 : 0;
      quotes.step();
    } while (depth > 0 && !state.atEnd() && state.peek() != '\n');
  }

  /** Reads a parenthesized list of words, which may span lines and hold comments. */
  void readArray() {
    if (state.skipIfUnclosed()) {
      return;
    }
    int start = state.offset++;
    state.enterWord();
    for (state.skipBlanks(); state.peek() != ')'; state.skipBlanks()) {
      if (state.atEnd()) {
        throw new Unterminated(start, "array");
      }
      if (state.peek() == '(') {
        readPattern();
      } else {
        readOrSkip();
      }
    }
    state.offset++;
    state.leaveWord();
  }

  /** Reads the words of {@code [[ ]]}, where operators and parentheses have no structure. */
  List<String> readTest(int start) {
    List<String> words = new ArrayList<>(List.of("[["));
    if (state.isUnclosed(start)) {
      state.skipToLineEnd();
      return words;
    }
    for (state.skipBlanks();
        !state.at("]]") || !Text.isOneOf(state.peek(2), " \t\n;&|)<>}\\\0");
        state.skipBlanks()) {
      if (state.atEnd()) {
        throw new Unterminated(start, "[[");
      }
      String word = readOrSkip();
      if (!word.isEmpty()) {
        words.add(word);
      }
    }
    state.advance(2);
    return words;
  }

  /** Reads a word, or steps over a comment, a line end or an operator and returns "". */
  private String readOrSkip() {
    if (state.peek() == '\n') {
      heredocs.passLineEnd();
      return "";
    }
    if (state.peek() == '#' && Text.isSpace(state.peek(-1))) {
      state.readComment();
      return "";
    }
    String word = read();
    state.advance(word.isEmpty() ? 1 : 0);
    return word;
  }
}
