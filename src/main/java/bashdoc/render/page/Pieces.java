package bashdoc.render.page;

import java.util.ArrayList;
import java.util.List;

/** A long text in pieces, so that no step has to hold a second copy of all of it. */
public final class Pieces {
  private static final int PIECE_LENGTH = 1 << 15;

  /** Takes the text that comes next. */
  public final StringBuilder out = new StringBuilder();

  private final List<String> done = new ArrayList<>();

  /** Marks a place where the text may be cut. */
  public void mayCut() {
    if (out.length() >= PIECE_LENGTH) {
      done.add(out.toString());
      out.setLength(0);
    }
  }

  public List<String> finish() {
    done.add(out.toString());
    return done;
  }
}
