package bashdoc.parse.doc;

import bashdoc.model.Diagnostic;
import bashdoc.model.Position;
import bashdoc.model.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Collects the diagnostics of one file. */
public final class Findings {
  private final String path;
  private final List<Diagnostic> all = new ArrayList<>();
  private final BitSet invalidLines = new BitSet();

  public Findings(String path) {
    this.path = path;
  }

  /** Adds a diagnostic, unless its line is already reported as being outside the grammar. */
  public void report(Position position, Rule rule, String message) {
    if (!invalidLines.get(position.line())) {
      all.add(new Diagnostic(path, position, rule, message));
    }
    if (rule == Rule.INVALID_TAG) {
      invalidLines.set(position.line());
    }
  }

  public List<Diagnostic> all() {
    return all;
  }
}
