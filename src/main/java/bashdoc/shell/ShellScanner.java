package bashdoc.shell;

import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the definitions, comments and statements of a script.
 *
 * <p>A sound script takes one pass. When a pass ends inside a construct, its opener is reported and
 * the next pass steps over it, so that later functions are still found.
 */
public final class ShellScanner {
  /** The number of passes is bounded, which keeps the time linear. */
  private static final int MOST_PASSES = 12;

  private ShellScanner() {}

  public static Outline scan(SourceFile source) {
    boolean zsh = isZsh(source);
    boolean triedZsh = zsh;
    BitSet unclosed = new BitSet();
    List<Unterminated> faults = new ArrayList<>();
    while (true) {
      ScanState state = new ScanState(source, zsh, unclosed);
      Unterminated fault = pass(state);
      if (fault != null && !triedZsh && faults.isEmpty()) {
        // A script may be zsh without saying so, and close a brace with no semicolon before it.
        triedZsh = true;
        ScanState lenient = new ScanState(source, true, unclosed);
        if (pass(lenient) == null) {
          return finish(lenient, faults);
        }
      }
      if (fault != null) {
        faults.add(fault);
        unclosed.set(fault.offset);
      }
      if (fault == null || faults.size() == MOST_PASSES) {
        return finish(state, faults);
      }
    }
  }

  private static boolean isZsh(SourceFile source) {
    String first = source.line(1);
    return source.fileName().contains("zsh")
        || (first.startsWith("#!") && first.contains("zsh"))
        || first.startsWith("#compdef");
  }

  /** Scans the file, and returns the construct to blame if it does not come out even. */
  private static @Nullable Unterminated pass(ScanState state) {
    try {
      new CommandReader(state).readFile();
    } catch (Unterminated fault) {
      return state.suspectQuote >= 0 && state.suspectQuote < fault.offset
          ? new Unterminated(state.suspectQuote, "quote")
          : fault;
    }
    for (Scope open = state.scope; open != null; open = open.parent) {
      if (!state.isUnclosed(open.offset)
          && (open.kind == Scope.Kind.FUNCTION
              || open.kind == Scope.Kind.CASE
              || open.kind == Scope.Kind.SUBSHELL)) {
        return new Unterminated(open.offset, Text.lower(open.kind.name()));
      }
    }
    return null;
  }

  private static Outline finish(ScanState state, List<Unterminated> faults) {
    Outline outline = state.outline;
    state.closeThrough(outline.root);
    for (Unterminated fault : faults) {
      outline.reportUnterminated(fault.offset, "this " + fault.construct + " is never closed");
    }
    for (Scope function : outline.functions) {
      int endLine = outline.source.lineAt(Math.max(function.offset, function.endOffset - 1));
      // A name and parentheses with no body after them define nothing.
      if (function.end > function.first || !function.children.isEmpty()) {
        for (String name : function.words) {
          outline.definitions.add(
              new Definition(
                  name, outline.source.positionAt(function.offset), endLine, function, ""));
        }
      }
    }
    return outline;
  }
}
