package bashdoc.shell;

import bashdoc.model.Position;

/**
 * A function definition.
 *
 * @param parameters the text between the parentheses of a Runfile function
 */
public record Definition(
    String name, Position position, int endLine, Scope scope, String parameters) {
  public int line() {
    return position.line();
  }

  public boolean nested() {
    return scope.parent != null && (scope.parent.function != null || scope.parent.inSubshell);
  }
}
