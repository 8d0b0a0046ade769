package bashdoc.analysis;

import bashdoc.model.PathNames;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Statement;
import bashdoc.syntax.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Follows the {@code cd} commands that a script's top level is sure to run. */
final class WorkingFolder {
  /** More than a script has that only finds its own folder. It keeps the work linear. */
  private static final int MOST_CHANGES = 8;

  private final Outline outline;
  private final List<SimpleCommand> changes = new ArrayList<>(0);

  /** From here on, the folder depends on which way the script has gone. */
  private int knownUpTo = Integer.MAX_VALUE;

  WorkingFolder(Outline outline) {
    this.outline = outline;
    for (Statement statement : outline.root().statements()) {
      Statement first =
          statement instanceof Statement.AndOr chain ? chain.parts().get(0) : statement;
      if (first instanceof SimpleCommand command
          && command.name().equals("cd")
          && changes.size() < MOST_CHANGES) {
        changes.add(command);
      } else if (!changes.isEmpty() && mayChange(statement)) {
        knownUpTo = statement.start();
        break;
      }
    }
  }

  private static boolean mayChange(Statement statement) {
    return statement.has(
        node ->
            node instanceof SimpleCommand command
                && List.of("cd", "pushd", "popd").contains(command.name()),
        node ->
            !(node instanceof Word
                || node instanceof Statement.Function
                || node instanceof Statement.Subshell));
  }

  /** The absolute path of the folder in which some code runs, or null if that is not known. */
  @Nullable String at(int offset, Function<SimpleCommand, @Nullable String> operandOf) {
    String folder = null;
    for (int i = 0;
        i < changes.size() && changes.get(i).end() <= offset && offset < knownUpTo;
        i++) {
      String operand = operandOf.apply(changes.get(i));
      boolean known =
          operand != null
              && !operand.startsWith("~")
              && (folder != null || operand.startsWith("/"));
      folder =
          known
              ? PathNames.resolve(
                  Objects.requireNonNullElse(folder, ""), Objects.requireNonNull(operand))
              : null;
    }
    return folder == null || isInFunction(offset) ? null : PathNames.normalize(folder);
  }

  private boolean isInFunction(int offset) {
    return outline.definitions().stream()
        .anyMatch(function -> function.node().start() <= offset && offset < function.node().end());
  }
}
