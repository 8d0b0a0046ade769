package bashdoc.shell;

import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.List;

/** Reads the words and redirections of one simple command. */
final class SimpleCommandReader {
  private final ScanState state;
  private final WordReader words;
  private final Heredocs heredocs;

  SimpleCommandReader(ScanState state, WordReader words, Heredocs heredocs) {
    this.state = state;
    this.words = words;
    this.heredocs = heredocs;
  }

  /** Reads on from a first word, which is "" if the command starts with a redirection. */
  void read(String first, int start) {
    List<String> read = new ArrayList<>(4);
    List<String> bodies = new ArrayList<>(0);
    addWord(read, first);
    for (state.skipBlanks(); !endsCommand(first); state.skipBlanks()) {
      if (state.peek() == '(') {
        words.readPattern();
      } else {
        String word = words.read();
        if (word.isEmpty()) {
          readRedirection(bodies);
        } else {
          addWord(read, word);
        }
      }
    }
    if (!read.isEmpty()) {
      state.addStatement(read, start, bodies);
    }
  }

  private void addWord(List<String> read, String word) {
    boolean descriptor = (state.peek() == '<' || state.peek() == '>') && Text.number(word) >= 0;
    if (!word.isEmpty() && !descriptor) {
      read.add(word);
    }
  }

  private boolean endsCommand(String first) {
    return switch (state.peek()) {
      case 0, '\n', ';', '|', ')', '#' -> true;
      case '&' -> state.peek(1) != '>';
      case '}' -> state.zsh && Text.isOneOf(state.peek(1), " \t\n;&|)\0");
      case '{' -> (state.zsh || first.equals("@test")) && Text.isSpace(state.peek(1));
      default -> false;
    };
  }

  private void readRedirection(List<String> bodies) {
    int start = state.offset;
    boolean heredoc = !state.take("<<<") && state.take("<<");
    boolean stripsTabs = heredoc && state.take("-");
    if (state.offset == start) {
      state.advance(state.peek() == '&' ? 2 : 1);
      state.advance(state.peek() == '>' && state.peek(1) != '(' ? 1 : 0);
      state.advance(state.peek() == '&' || state.peek() == '|' ? 1 : 0);
    }
    state.skipBlanks();
    String target = words.read();
    if (heredoc && !target.isEmpty()) {
      heredocs.announce(target, stripsTabs, start, bodies);
    }
  }
}
