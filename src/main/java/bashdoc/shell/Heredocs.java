package bashdoc.shell;

import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.List;

/** Holds the heredocs that a line announces, and reads their bodies once the line ends. */
final class Heredocs {
  private record Pending(
      String delimiter,
      boolean stripsTabs,
      boolean expands,
      int offset,
      Scope scope,
      List<String> bodies) {}

  private final ScanState state;
  private final List<Pending> pending = new ArrayList<>();

  Heredocs(ScanState state) {
    this.state = state;
  }

  void announce(String word, boolean stripsTabs, int offset, List<String> bodies) {
    pending.add(
        new Pending(
            Words.unquote(word),
            stripsTabs,
            !Text.hasAny(word, "'\"\\"),
            offset,
            state.scope,
            bodies));
  }

  /** Steps over a line end, and over the bodies that follow it. */
  void passLineEnd() {
    state.advance(1);
    if (!pending.isEmpty()) {
      for (Pending heredoc : pending) {
        readBody(heredoc);
      }
      pending.clear();
    }
  }

  private void readBody(Pending heredoc) {
    StringBuilder body = new StringBuilder();
    while (!state.atEnd()) {
      int start = heredoc.stripsTabs ? Text.skip(state.text, state.offset, "\t") : state.offset;
      state.offset = start;
      if (state.take(heredoc.delimiter) && endsHere(heredoc)) {
        heredoc.bodies.add(body.toString());
        return;
      }
      state.offset = start;
      state.skipToLineEnd();
      if (heredoc.expands) {
        ArgumentUses.recordAll(state, start, heredoc.scope);
      }
      body.append(state.since(start)).append('\n');
      state.advance(1);
    }
    state.outline.reportUnterminated(
        heredoc.offset,
        "this heredoc never ends: no line is exactly '" + Text.abbreviate(heredoc.delimiter) + "'");
  }

  private boolean endsHere(Pending heredoc) {
    return state.atEnd() || state.take("\n") || (state.peek() == ')' && heredoc.scope.inSubshell);
  }
}
