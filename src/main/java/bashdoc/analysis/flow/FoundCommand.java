package bashdoc.analysis.flow;

import bashdoc.analysis.Definition;
import bashdoc.syntax.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A program or a subcommand, as its code shows it.
 *
 * @param names its name, and then its aliases
 * @param place the arm or the function that it leads to; null for a program
 * @param handler the function that does its work, or null
 * @param description what the help text says of it, or ""
 * @param synopsis its usage lines from the help text, or ""
 */
public record FoundCommand(
    List<String> names,
    @Nullable Node place,
    @Nullable Definition handler,
    String description,
    String synopsis,
    List<FoundOption> options,
    List<Operand> operands,
    List<FoundCommand> subcommands) {

  /** A positional argument, named after the variable that takes it. */
  public record Operand(
      String name,
      boolean required,
      @Nullable String fallback,
      List<String> choices,
      String description) {}
}
