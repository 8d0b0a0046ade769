package bashdoc.model;

import org.jspecify.annotations.Nullable;

/**
 * One function definition, documented or not.
 *
 * @param handler whether it implements a command, and so is not listed again as a function
 */
public record ShellFunction(
    String name,
    Range range,
    Range nameRange,
    @Nullable Section section,
    boolean documented,
    boolean internal,
    boolean nested,
    boolean handler,
    Doc doc,
    CodeFacts facts) {

  public int line() {
    return range.line();
  }

  public int endLine() {
    return range.endLine();
  }

  /** Whether coverage counts it. */
  public boolean isPublic() {
    return !internal && !nested && !name.startsWith("_");
  }
}
