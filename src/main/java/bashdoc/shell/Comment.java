package bashdoc.shell;

import bashdoc.model.Position;

/**
 * One comment, from its {@code #} to the end of its line.
 *
 * @param trailing whether code stands before it on the line
 */
public record Comment(String text, Position position, boolean trailing, Scope scope) {
  public int line() {
    return position.line();
  }
}
