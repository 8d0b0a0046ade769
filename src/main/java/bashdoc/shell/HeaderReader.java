package bashdoc.shell;

import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.List;

/** Reads what opens a function, a {@code for}, a {@code case} or one of its arms. */
final class HeaderReader {
  private final ScanState state;
  private final WordReader words;
  private final QuoteReader quotes;

  HeaderReader(ScanState state, WordReader words, QuoteReader quotes) {
    this.state = state;
    this.words = words;
    this.quotes = quotes;
  }

  /** Reads what follows the keyword {@code function}. zsh allows several names, or none. */
  void readFunction(int start) {
    List<String> names = new ArrayList<>();
    for (state.skipBlanks();
        !Text.isOneOf(state.peek(), "({#") || state.at("{{");
        state.skipBlanks()) {
      String name = words.read();
      if (name.isEmpty()) {
        break;
      }
      names.add(name);
      if (!state.zsh && !hasMoreNames()) {
        break;
      }
    }
    state.skipBlanks();
    openFunction(names, start);
  }

  private boolean hasMoreNames() {
    int brace = state.findNearby("{", 0);
    String between = brace < 0 ? "" : Text.trim(state.text.substring(state.offset, brace));
    return Text.isName(between, " .:-");
  }

  /** Opens a function's scope. Names that are computed or templated give no definition. */
  void openFunction(List<String> names, int start) {
    if (words.atEmptyParentheses()) {
      state.offset = state.text.indexOf(')', state.offset) + 1;
    }
    Scope open = state.scope.function;
    if (open != null && state.isUnclosed(open.offset) && column(start) <= column(open.offset)) {
      int resume = state.offset;
      state.offset = start;
      state.closeThrough(open);
      state.offset = resume;
    }
    while (state.scope.kind == Scope.Kind.FUNCTION) {
      state.close();
    }
    Scope function = state.open(Scope.Kind.FUNCTION, start);
    function.endsWithNextCommand = true;
    function.words = new ArrayList<>();
    for (String name : names) {
      if (!Text.hasAny(name, "$`'\"\\(<") && !name.contains("{{") && !name.contains("{%")) {
        function.words.add(name);
      }
    }
    state.outline.functions.add(function);
  }

  private int column(int offset) {
    return state.outline.source.positionAt(offset).column();
  }

  void readFor(String keyword, int start) {
    List<String> header = new ArrayList<>(List.of(keyword));
    for (state.skipBlanks(); state.peek() != '#'; state.skipBlanks()) {
      int before = state.offset;
      if (state.peek() == '(') {
        if (!state.at("((")) {
          words.readArray();
        } else if (!state.skipIfUnclosed()) {
          quotes.readArithmetic(before);
        }
        header.add("in");
        break;
      }
      String word = words.read();
      if (word.isEmpty() || (word.equals("do") && header.size() == 2)) {
        state.offset = before;
        break;
      }
      header.add(word);
    }
    state.addStatement(header, start, List.of());
    Scope loop = state.open(Scope.Kind.LOOP, start);
    loop.words = header;
    loop.endsWithNextCommand = true;
  }

  void readCase(int start) {
    if (state.isUnclosed(start)) {
      state.skipToLineEnd();
      return;
    }
    state.skipBlanks();
    String subject = words.read();
    state.open(Scope.Kind.CASE, start).words = List.of(subject);
    int next = Text.skipSpaces(state.text, state.offset);
    if (state.text.startsWith("in", next) && !Text.isWordChar(Text.at(state.text, next + 2))) {
      state.offset = next + 2;
    }
  }

  /** Reads an arm's patterns. A line with no closing parenthesis, as in a template, is passed. */
  void readArm() {
    int start = state.offset;
    List<String> patterns = new ArrayList<>();
    state.take("(");
    for (state.skipBlanks(); !state.atEnd() && state.peek() != '\n'; state.skipBlanks()) {
      if (state.take(")")) {
        state.open(Scope.Kind.ARM, start).words = patterns;
        return;
      }
      int before = state.offset;
      if (state.peek() == '(') {
        words.readPattern();
      }
      words.read();
      if (state.offset == before) {
        state.advance(1);
      } else {
        patterns.add(state.since(before));
      }
    }
  }
}
