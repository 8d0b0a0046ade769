package bashdoc.model;

/** A place in a script. Lines and columns count from 1. */
public record Position(int line, int column) {
  public static final Position START = new Position(1, 1);
}
