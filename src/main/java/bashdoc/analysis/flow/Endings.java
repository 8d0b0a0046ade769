package bashdoc.analysis.flow;

import bashdoc.analysis.Definition;
import bashdoc.analysis.Outline;
import bashdoc.analysis.Words;
import bashdoc.analysis.help.HelpCalls;
import bashdoc.model.Text;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Statement;
import bashdoc.syntax.Word;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells how a piece of code ends. */
record Endings(Outline outline, HelpCalls help) {
  private static final int DEEPEST_CALL = 3;
  private static final List<String> PRINTERS = List.of("echo", "printf", "print", "cat");

  /** What a helper that ends the script is called, for one that is defined in another file. */
  private static final List<String> FATAL_NAMES = List.of("die", "fatal", "abort", "fail");

  Endings(Outline outline) {
    this(outline, outline.helpCalls());
  }

  boolean isHelp(String command) {
    return HelpCalls.isHelpName(command)
        && (outline.function(command) == null || help.prints(command));
  }

  /** Whether it may end the loop around it. */
  static boolean mayStop(Statement body) {
    return body.has(
        node ->
            node instanceof SimpleCommand command
                && List.of("break", "return", "exec").contains(command.name()),
        node -> !(node instanceof SimpleCommand));
  }

  /** The statements of a body, with any braces around them taken off. */
  static List<Statement> stepsOf(Statement body) {
    if (body instanceof Statement.Redirected redirected) {
      return stepsOf(redirected.body());
    }
    if (body instanceof Statement.Group group) {
      return stepsOf(group.body());
    }
    if (body instanceof Statement.AndOr chain
        && !chain.operators().contains("|")
        && Words.ofTest(chain.parts().get(0)).isEmpty()) {
      return chain.parts();
    }
    if (!(body instanceof Statement.Sequence sequence)) {
      return List.of(body);
    }
    return sequence.statements().size() == 1
        ? stepsOf(sequence.statements().get(0))
        : sequence.statements();
  }

  private static @Nullable SimpleCommand lastOf(Statement body) {
    List<Statement> steps = stepsOf(body);
    List<Statement> last = steps.isEmpty() ? steps : stepsOf(Text.last(steps));
    return !last.isEmpty() && Text.last(last) instanceof SimpleCommand command ? command : null;
  }

  /** Whether it ends with an error, or with the help text. */
  boolean fails(Statement body) {
    return fails(body, 0);
  }

  private boolean fails(Statement body, int depth) {
    SimpleCommand last = lastOf(body);
    if (last == null || depth > DEEPEST_CALL) {
      return false;
    }
    String name = last.name();
    if (name.equals("exit") || (name.equals("return") && depth == 0)) {
      Word code = last.arguments().isEmpty() ? null : last.arguments().get(0);
      return showsHelp(body) || (code != null && !code.is("0") && !code.is("$?"));
    }
    Definition called = outline.function(name);
    return isHelp(name)
        || (called == null ? FATAL_NAMES.contains(name) : fails(called.node().body(), depth + 1));
  }

  /** Whether the code after it is not reached. */
  boolean leaves(Statement body) {
    SimpleCommand last = lastOf(body);
    return last != null && (List.of("exit", "return", "exec").contains(last.name()) || fails(body));
  }

  boolean showsHelp(Statement body) {
    for (Statement step : stepsOf(body)) {
      if (step instanceof SimpleCommand command
          && (isHelp(command.name()) || HelpCalls.printsUsage(command))) {
        return true;
      }
    }
    return false;
  }

  /** Whether it does nothing but print a message of its own and fail. */
  boolean refuses(Statement body) {
    List<Statement> steps = stepsOf(body);
    boolean speaks = false;
    for (int i = 0; i < steps.size(); i++) {
      if (!(steps.get(i) instanceof SimpleCommand command)) {
        return false;
      }
      boolean message =
          !command.arguments().isEmpty() && Words.isMessage(Text.last(command.arguments()));
      boolean prints =
          PRINTERS.contains(command.name())
              || (message && command.nameIndex() == 0 && !command.isDeclaration());
      speaks |= prints && !HelpCalls.printsUsage(command);
      if (!prints && i < steps.size() - 1 && !isHelp(command.name())) {
        return false;
      }
    }
    SimpleCommand last = lastOf(body);
    boolean failsAtOnce =
        steps.size() == 1
            && last != null
            && outline.function(last.name()) != null
            && !showsHelp(body)
            && refuses(last.name());
    return (speaks && fails(body)) || failsAtOnce;
  }

  private boolean refuses(String function) {
    Definition called = outline.function(function);
    List<Statement> steps = called == null ? List.of() : stepsOf(called.node().body());
    return called != null && steps.size() > 1 && refuses(called.node().body());
  }

  /** Whether it only lets a word pass. */
  static boolean isIdle(Statement body) {
    for (Statement step : stepsOf(body)) {
      if (!(step instanceof SimpleCommand command
          && List.of(":", "true", "shift", "break", "continue").contains(command.name()))) {
        return false;
      }
    }
    return true;
  }

  /** Whether it sets variables, and runs nothing. */
  static boolean onlyAssigns(Statement body) {
    boolean assigns = false;
    for (Statement step : stepsOf(body)) {
      boolean assignment = step instanceof SimpleCommand command && command.assigns();
      if (!assignment && !isIdle(step)) {
        return false;
      }
      assigns |= assignment;
    }
    return assigns;
  }

  static boolean has(Statement body, String builtin) {
    for (Statement step : stepsOf(body)) {
      if (step instanceof SimpleCommand command && command.name().equals(builtin)) {
        return true;
      }
    }
    return false;
  }
}
