package bashdoc.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One function definition, documented or not.
 *
 * @param handler whether it implements a command, and so is not listed again as a function
 * @param hidden whether the user has left it out by its name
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
    boolean hidden,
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
    return !internal && !hidden && !nested && !name.startsWith("_");
  }

  public ShellFunction asHidden() {
    return new ShellFunction(
        name, range, nameRange, section, documented, internal, nested, handler, true, doc, facts);
  }

  /** An underscore starts the name, or the part after its namespace. */
  public static boolean looksPrivate(String name) {
    return name.startsWith("_") || Text.containsAny(name, List.of(":_", "._", "/_"));
  }
}
