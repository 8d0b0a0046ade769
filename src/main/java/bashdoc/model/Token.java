package bashdoc.model;

/**
 * A stretch of a listing that gets a colour. Its offsets count from 0, and its end is exclusive.
 */
public record Token(Kind kind, int start, int end) {
  /** What the stretch is. */
  public enum Kind {
    COMMENT,
    STRING,
    VARIABLE,
    OPTION,
    KEYWORD
  }
}
