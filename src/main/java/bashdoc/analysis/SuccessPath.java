package bashdoc.analysis;

import bashdoc.model.PathNames;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Statement;
import bashdoc.syntax.WordPart;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The commands of a substitution that run when none fails. */
final class SuccessPath {
  private SuccessPath() {}

  static List<Statement> of(Statement.Sequence body) {
    List<Statement> steps = new ArrayList<>(2);
    for (Statement statement : body.statements()) {
      if (statement instanceof Statement.AndOr chain) {
        for (int i = 0; i < chain.parts().size(); i++) {
          if (i == 0 || chain.operators().charAt(i - 1) == '&') {
            steps.add(chain.parts().get(i));
          }
        }
      } else {
        steps.add(statement);
      }
    }
    return steps;
  }

  /** The folder that these change to and then print, or null if they do anything else. */
  static @Nullable String printedFolder(
      List<Statement> steps, Function<SimpleCommand, @Nullable String> operandOf) {
    String folder = null;
    for (Statement step : steps) {
      if (!(step instanceof SimpleCommand command)) {
        return null;
      }
      String name = PathNames.fileName(command.name());
      if (name.equals("cd") || name.equals("pushd")) {
        String operand = operandOf.apply(command);
        if (operand == null) {
          return null;
        }
        folder = folder == null ? operand : PathNames.resolve(folder, operand);
      } else if (name.equals("pwd") || printsPwd(command)) {
        return folder;
      } else if (!name.equals("set") && !name.equals("unset") && command.nameWord() != null) {
        return null;
      }
    }
    return null;
  }

  private static boolean printsPwd(SimpleCommand command) {
    WordPart.Parameter only =
        command.arguments().size() == 1 ? command.arguments().get(0).parameter() : null;
    return command.name().equals("echo")
        && only != null
        && only.name().equals("PWD")
        && only.operand() == null;
  }
}
