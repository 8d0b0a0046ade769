package bashdoc.syntax;

import bashdoc.model.Diagnostic;
import bashdoc.model.Rule;
import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the passes over one stretch of a script have learnt about its faults.
 *
 * <p>A missing {@code fi} shows at the next closer, and is mended on the spot. A missing quote or
 * brace shows only at the end of the text, after it has swallowed sound code. Then the pass ends,
 * and the next one knows to cut that construct short.
 */
final class Recovery {
  final List<Diagnostic> problems = new ArrayList<>();

  /** Whether the pass must come to an end, whatever it meets. */
  boolean lastPass;

  /** Whether the script has template tags, which may hold two openers for one closer. */
  boolean templated;

  private final BitSet cut = new BitSet();
  private int suspectQuote = -1;

  /** For each kind of closer, the last opener that took one meant for an outer construct. */
  private final Map<Keyword, Integer> thieves = new HashMap<>();

  void startPass(boolean last) {
    lastPass = last;
    suspectQuote = -1;
    problems.clear();
    thieves.clear();
  }

  void cut(int opener) {
    cut.set(opener);
  }

  boolean isCut(int opener) {
    return cut.get(opener);
  }

  /** Gives up the rest of the line, for a quote or an expansion that is known to have no end. */
  Fault skipLine(Cursor cursor, String construct) {
    int start = cursor.offset;
    cursor.offset = cursor.lineEnd();
    report(cursor, start, start + 1, "this " + construct + " is never closed");
    return new Fault(start, cursor.offset);
  }

  /** For a quote or an expansion that has met the end of the text. */
  Fault ranOut(Cursor cursor, int opener, String construct) {
    retry(cursor, suspectQuote >= 0 ? Math.min(suspectQuote, opener) : opener);
    report(cursor, opener, opener + 1, "this " + construct + " is never closed");
    return new Fault(opener, cursor.offset);
  }

  /** For a compound command whose closer is missing. */
  Fault lacksCloser(Cursor cursor, int opener, String construct, @Nullable Keyword closer) {
    Integer thief = closer == null ? null : thieves.remove(closer);
    if (suspectQuote >= 0) {
      retry(cursor, suspectQuote);
    }
    if (thief != null && thief > opener) {
      retry(cursor, thief);
    }
    if (!templated || closer == null || closer == Keyword.CLOSE_BRACE) {
      String missing = closer == null ? ")" : closer.text;
      report(
          cursor,
          opener,
          Math.max(opener + 1, Text.skipWord(cursor.text, opener)),
          "this " + construct + " is never closed; its '" + missing + "' is missing");
    }
    return new Fault(cursor.offset, cursor.offset);
  }

  /** Starts a new pass that cuts this construct short, if another pass may come. */
  void retry(Cursor cursor, int opener) {
    if (!lastPass && !cursor.deferred && !cut.get(opener)) {
      throw new Unclosed(opener);
    }
  }

  /** Whether a construct must leave the closer at the cursor to one further out. */
  boolean mustLeave(Cursor cursor, int opener, Keyword closer) {
    SourceFile source = cursor.source;
    boolean outdented =
        Layout.startsLine(cursor.text, cursor.offset)
            && Layout.indentAt(source, cursor.offset) < Layout.indentAt(source, opener);
    if (outdented && !cut.get(opener) && !cursor.deferred) {
      thieves.put(closer, opener);
    }
    return outdented && cut.get(opener);
  }

  /**
   * Takes note of a string that ends at the cursor. One stray quote swaps the roles of all later
   * ones, so the last is rarely the one to blame. The likely one has swallowed a definition, and
   * ends where another string seems to start.
   */
  void noteString(Cursor cursor, int opener) {
    char before = cursor.peek(-1);
    char after = cursor.peek(1);
    boolean seemsToOpen =
        Text.isWordChar(after)
            || after == '$'
            || (before == ' ' && !Text.isSpace(after) && after != 0);
    if (!seemsToOpen
        || cursor.deferred
        || Layout.nextDefinition(cursor.text, opener, cursor.offset, Integer.MAX_VALUE)
            == cursor.offset) {
      return;
    }
    boolean bothOpen =
        Text.isOneOf(before, " =")
            && Text.isLetter(after)
            && Text.isOneOf(Text.at(cursor.text, opener - 1), " =")
            && Text.isLetter(Text.at(cursor.text, opener + 1));
    if (bothOpen) {
      retry(cursor, opener);
    }
    suspectQuote = suspectQuote < 0 ? opener : suspectQuote;
  }

  /** An open <code>${</code> would take the brace that ends its function, on a line of its own. */
  void noteOperand(Cursor cursor, int opener) {
    if (cursor.peek() == '}'
        && Layout.startsLine(cursor.text, cursor.offset)
        && cursor.function >= 0
        && !cursor.deferred) {
      thieves.put(Keyword.CLOSE_BRACE, opener);
    }
  }

  void report(Cursor cursor, int start, int end, String message) {
    if (!cursor.deferred) {
      problems.add(
          new Diagnostic(
              cursor.source.path(), cursor.source.range(start, end), Rule.UNTERMINATED, message));
    }
  }
}
