package bashdoc.analysis.flow;

import bashdoc.analysis.help.HelpPage;
import java.util.List;

/** What the code shows of a program, and the texts that may be its help. */
public record FoundProgram(FoundCommand command, List<HelpPage> pages) {
  /** Whether the code itself picks out options or subcommands. */
  public boolean parsesWords() {
    return !command.options().isEmpty() || !command.subcommands().isEmpty();
  }
}
