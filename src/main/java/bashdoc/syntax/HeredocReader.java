package bashdoc.syntax;

import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.List;

/** Holds the heredocs that a line announces, and reads their bodies once the line ends. */
final class HeredocReader {
  /** Each search in vain runs to the end of the text, so after these they are kept short. */
  private static final int MOST_VAIN_SEARCHES = 12;

  private record Pending(
      Heredoc heredoc, int opener, Word delimiter, boolean inSubshell, int function) {}

  private final Cursor cursor;
  private final WordReader words;
  private List<Pending> pending = new ArrayList<>();
  private int vainSearches;

  HeredocReader(Cursor cursor, WordReader words) {
    this.cursor = cursor;
    this.words = words;
  }

  Heredoc announce(int opener, String operator, Word delimiter) {
    Heredoc heredoc = new Heredoc(operator.endsWith("-"), cursor.plainWord(cursor.offset));
    pending.add(new Pending(heredoc, opener, delimiter, cursor.subshells > 0, cursor.function));
    return heredoc;
  }

  void readBodies() {
    if (!pending.isEmpty()) {
      List<Pending> due = pending;
      pending = new ArrayList<>();
      due.forEach(this::readBody);
    }
  }

  private void readBody(Pending next) {
    String delimiter =
        String.valueOf(
            next.delimiter.text(part -> cursor.text.substring(part.start(), part.end())));
    int start = cursor.offset;
    int limit = vainSearches < MOST_VAIN_SEARCHES ? cursor.limit : nextDefinition(start);
    int end =
        findLine(
            start,
            limit,
            delimiter,
            next.heredoc.stripsTabs() ? "\t" : "",
            next.inSubshell ? "\n)" : "\n");
    if (end < 0) {
      vainSearches++;
      cursor.recovery.report(
          cursor,
          next.opener,
          next.delimiter.end(),
          "this heredoc never ends: no line is exactly '" + Text.abbreviate(delimiter) + "'");
      end = findLine(start, nextDefinition(start), delimiter, " \t", " \t\n");
    }
    int resume = end < 0 ? -1 : cursor.text.indexOf(delimiter, end) + delimiter.length();
    if (end < 0) {
      // Its function most likely ends at the first brace in the margin.
      end = next.function < 0 ? -1 : findLine(start, nextDefinition(start), "}", "", "\n");
      end = end < 0 ? nextDefinition(start) : end;
      resume = end;
    }
    next.heredoc.fill(
        next.delimiter.is(delimiter)
            ? readExpanding(start, end)
            : new Word(cursor.text, start, end, null));
    cursor.offset = resume;
    cursor.advance(resume > end && cursor.peek() == '\n' ? 1 : 0);
  }

  private int nextDefinition(int start) {
    return Layout.nextDefinition(cursor.text, Math.max(0, start - 1), cursor.limit, 0);
  }

  /** The start of the first line that holds only this word, or -1. */
  private int findLine(int from, int limit, String word, String before, String after) {
    String text = cursor.text;
    int line = from;
    while (line < limit) {
      int first = Text.skip(text, line, before);
      int end = first + word.length();
      if (end <= cursor.limit
          && text.startsWith(word, first)
          && (end == cursor.limit || Text.isOneOf(text.charAt(end), after))) {
        return line;
      }
      int lineEnd = text.indexOf('\n', line);
      line = lineEnd < 0 ? limit : lineEnd + 1;
    }
    return -1;
  }

  private Word readExpanding(int start, int end) {
    int limit = cursor.limit;
    boolean deferred = cursor.deferred;
    cursor.offset = start;
    cursor.limit = Math.max(start, end);
    cursor.deferred = true;
    cursor.enter();
    Word body = words.read(WordReader.Mode.HEREDOC);
    cursor.leave();
    pending.clear();
    cursor.limit = limit;
    cursor.deferred = deferred;
    return body;
  }
}
