package bashdoc.model;

import java.util.List;

/** All that one run has read: the scripts in input order, and one root command per program. */
public record Project(List<Script> scripts, List<Command> commands, List<Diagnostic> diagnostics) {
  public Project {
    scripts = Frozen.list(scripts);
    commands = Frozen.list(commands);
    diagnostics = Frozen.list(diagnostics);
  }

  public Project withDiagnostics(List<Diagnostic> others) {
    return new Project(scripts, commands, others);
  }
}
