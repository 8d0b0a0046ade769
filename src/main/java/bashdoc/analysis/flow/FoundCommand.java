package bashdoc.analysis.flow;

import bashdoc.analysis.Definition;
import bashdoc.analysis.help.HelpRow;
import bashdoc.syntax.Node;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A program or a subcommand, as its code shows it.
 *
 * @param names its name, and then its aliases
 * @param place the arm or the function that it leads to; null for a program
 * @param handler the function that does its work, or null
 * @param help its row of the help text, or null
 * @param helpShown the functions that it calls to print help
 * @param sharesOptions whether its options may also follow a subcommand
 */
public record FoundCommand(
    List<String> names,
    @Nullable Node place,
    @Nullable Definition handler,
    @Nullable HelpRow help,
    Set<String> helpShown,
    boolean sharesOptions,
    List<FoundOption> options,
    List<Operand> operands,
    List<FoundCommand> subcommands) {

  /** A positional argument, named after the variable that takes it, or "". */
  public record Operand(
      String name, boolean required, @Nullable String fallback, List<String> choices) {}

  /** One that only a help text or a framework tells of. */
  public static FoundCommand named(String name) {
    return new FoundCommand(
        List.of(name), null, null, null, Set.of(), false, List.of(), List.of(), List.of());
  }
}
