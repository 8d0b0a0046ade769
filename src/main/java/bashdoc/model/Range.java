package bashdoc.model;

/**
 * A stretch of a script. Lines and columns count from 1, columns in UTF-16 units, and the end is
 * exclusive: in a file of "ls -l", the option is at (1, 4, 1, 6).
 */
public record Range(int line, int column, int endLine, int endColumn) {
  /** For what has no place of its own. */
  public static final Range START = new Range(1, 1, 1, 1);

  /** From the start of this range to the end of a later one. */
  public Range through(Range last) {
    return new Range(line, column, last.endLine, last.endColumn);
  }
}
