package bashdoc.shell;

import bashdoc.model.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows the structure of a list of commands. It is tolerant by design: a closing word ends the
 * nearest scope of its kind, and is passed over if there is none.
 */
final class CommandReader {
  private final ScanState state;
  private final Heredocs heredocs;
  private final QuoteReader quotes;
  private final WordReader words;
  private final HeaderReader headers;
  private final SimpleCommandReader simpleCommands;

  CommandReader(ScanState state) {
    this.state = state;
    heredocs = new Heredocs(state);
    quotes = new QuoteReader(state, this);
    words = new WordReader(state, quotes, this, heredocs);
    headers = new HeaderReader(state, words, quotes);
    simpleCommands = new SimpleCommandReader(state, words, heredocs);
  }

  void readFile() {
    for (state.skipBlanks(); !state.atEnd(); state.skipBlanks()) {
      readNext();
    }
    heredocs.passLineEnd();
  }

  /** Reads from the opening parenthesis of a substitution to its end. */
  void readSubstitution(int start) {
    state.advance(1);
    Scope outer = state.scope;
    state.open(Scope.Kind.SUBSTITUTION, start);
    while (!state.scope.equals(outer)) {
      state.skipBlanks();
      if (state.atEnd()) {
        throw new Unterminated(start, "substitution");
      }
      readNext();
    }
  }

  private void readNext() {
    char c = state.peek();
    if (c == '\n') {
      heredocs.passLineEnd();
    } else if (c == '#') {
      state.readComment();
    } else if (state.scope.kind == Scope.Kind.CASE
        && !(state.at("esac") && !Text.isWordChar(state.peek(4)))) {
      headers.readArm();
    } else if (c == ';') {
      boolean endsArm =
          state.take(";;&") || state.take(";;") || state.take(";&") || state.take(";|");
      if (endsArm) {
        closeNearest(Scope.Kind.ARM);
      } else {
        state.advance(1);
      }
    } else if (c == '|' || (c == '&' && state.peek(1) != '>')) {
      state.advance(1);
    } else if (c == ')') {
      state.advance(1);
      closeParenthesis();
    } else if (c == '(') {
      readParenthesis();
    } else {
      readCommand();
    }
  }

  private void readParenthesis() {
    int start = state.offset;
    if (state.skipIfUnclosed()) {
      return;
    }
    if (words.atEmptyParentheses()) {
      headers.openFunction(List.of(), start);
    } else if (quotes.isArithmetic()) {
      quotes.readArithmetic(start);
      endCondition();
    } else {
      state.advance(1);
      state.open(Scope.Kind.SUBSHELL, start);
    }
  }

  private void readCommand() {
    int start = state.offset;
    if (words.skipTemplate() && Text.isSpace(state.peek())) {
      return;
    }
    state.offset = start;
    String word = words.read();
    if (readKeyword(word, start)) {
      return;
    }
    int end = state.offset;
    state.skipBlanks();
    if (words.atEmptyParentheses() && Words.assignedName(word) == null) {
      headers.openFunction(List.of(word), start);
      return;
    }
    state.offset = end;
    simpleCommands.read(word, start);
    endCommand();
  }

  private boolean readKeyword(String word, int start) {
    switch (word) {
      case "{" -> state.open(Scope.Kind.GROUP, start);
      case "}" -> closeNearest(Scope.Kind.GROUP);
      case "if" -> state.open(Scope.Kind.BRANCH, start);
      case "elif", "else" -> nextBranch(start);
      case "fi" -> closeNearest(Scope.Kind.BRANCH);
      case "while", "until" -> state.open(Scope.Kind.LOOP, start);
      case "for", "select" -> headers.readFor(word, start);
      case "then", "do" -> startBody();
      case "done" -> closeNearest(Scope.Kind.LOOP);
      case "case" -> headers.readCase(start);
      case "esac" -> closeNearest(Scope.Kind.CASE);
      case "function" -> headers.readFunction(start);
      case "[[" -> {
        state.addStatement(words.readTest(start), start, List.of());
        endCondition();
      }
      default -> {
        return word.equals("!") || (word.equals("time") && !words.atEmptyParentheses());
      }
    }
    return true;
  }

  private void startBody() {
    if (state.scope.kind == Scope.Kind.BRANCH || state.scope.kind == Scope.Kind.LOOP) {
      state.scope.conditionEnd = state.outline.statements.size();
      state.scope.endsWithNextCommand = false;
    }
  }

  private void nextBranch(int start) {
    Scope branch = nearest(Scope.Kind.BRANCH);
    if (branch != null) {
      state.closeThrough(branch);
      state.open(Scope.Kind.BRANCH, start);
    }
  }

  /** In zsh, {@code if [[ x ]] { ... }} has neither {@code then} nor {@code fi}. */
  private void endCondition() {
    state.skipBlanks();
    if (state.peek() == '{'
        && (state.scope.kind == Scope.Kind.BRANCH || state.scope.kind == Scope.Kind.LOOP)) {
      state.scope.endsWithNextCommand = true;
    } else {
      endCommand();
    }
  }

  private void endCommand() {
    while (state.scope.endsWithNextCommand) {
      state.close();
    }
  }

  private void closeNearest(Scope.Kind kind) {
    Scope found = nearest(kind);
    if (found != null) {
      state.closeThrough(found);
      endCommand();
    }
  }

  private @Nullable Scope nearest(Scope.Kind kind) {
    for (Scope scope = state.scope; scope != null; scope = scope.parent) {
      if (scope.kind == kind) {
        return scope;
      }
      if (scope.kind == Scope.Kind.SUBSTITUTION || scope.kind == Scope.Kind.FUNCTION) {
        break;
      }
    }
    return null;
  }

  private void closeParenthesis() {
    for (Scope scope = state.scope;
        scope != null && scope.kind != Scope.Kind.ARM;
        scope = scope.parent) {
      if (scope.kind == Scope.Kind.SUBSTITUTION || scope.kind == Scope.Kind.SUBSHELL) {
        state.closeThrough(scope);
        if (scope.kind == Scope.Kind.SUBSHELL) {
          endCommand();
        }
        return;
      }
    }
  }
}
