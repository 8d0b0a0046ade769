package bashdoc.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A program or one of its subcommands. It holds what it declares, not what it inherits.
 *
 * @param invokedAs what users type for a program, such as "install.sh" for the name "install"
 * @param file the script that defines it, or the folder that implies it
 * @param line where it is defined, or 0 for a group that is only implied
 * @param inferred whether it was worked out from code rather than from tags
 * @param isDefault whether it runs when no subcommand is named
 * @param sharesOptions whether the commands below it accept its options too
 * @param toolDescription what an agent is told about it, or "" if it is not offered as a tool
 */
public record Command(
    String name,
    String invokedAs,
    String file,
    int line,
    Dialect dialect,
    List<String> aliases,
    Doc doc,
    boolean inferred,
    boolean isDefault,
    boolean sharesOptions,
    @Nullable String manSection,
    String toolDescription,
    HelpLayout layout,
    List<Command> subcommands) {
  public Command {
    aliases = Frozen.list(aliases);
    subcommands = Frozen.list(subcommands);
  }

  public Command withSubcommands(List<Command> others) {
    return new Command(
        name,
        invokedAs,
        file,
        line,
        dialect,
        aliases,
        doc,
        inferred,
        isDefault,
        sharesOptions,
        manSection,
        toolDescription,
        layout,
        others);
  }
}
