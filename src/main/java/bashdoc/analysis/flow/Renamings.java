package bashdoc.analysis.flow;

import bashdoc.analysis.Words;
import bashdoc.model.Text;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Statement;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sees the arms that only put another spelling in the place of the word that matched. */
final class Renamings {
  private Renamings() {}

  static void note(Sighting arm, Word subject, Statement body) {
    List<Statement> steps = Endings.stepsOf(body);
    if (steps.size() == 1 && steps.get(0) instanceof SimpleCommand command) {
      if (!arm.verbs.isEmpty()) {
        rename(arm, newVerb(command, subject));
      } else if (arm.options.size() == 1 && arm.options.get(0).startsWith("--")) {
        arm.becomes = appendedLetter(command);
      }
    }
  }

  private static void rename(Sighting arm, @Nullable String name) {
    if (name != null) {
      arm.add(new Pattern(name, Pattern.Tail.NOTHING, 0), Value.of(Value.Kind.WORD, arm.index));
      arm.renames = arm.verbs.remove(name);
      arm.verbs.addAll(0, arm.renames ? List.of(name) : List.of());
    }
  }

  /** As in {@code co) verb=checkout}. */
  private static @Nullable String newVerb(SimpleCommand command, Word subject) {
    Word assignment = command.words().size() == 1 ? command.words().get(0) : null;
    WordPart.Target target = assignment == null ? null : assignment.target();
    WordPart.Parameter variable = subject.parameter();
    return assignment != null
            && target != null
            && variable != null
            && target.name().equals(variable.name())
        ? assignment.value().literal()
        : null;
  }

  /** As in {@code --force) set -- "$@" -f} and {@code --force) args="$args -f"}. */
  private static @Nullable String appendedLetter(SimpleCommand command) {
    if (command.words().isEmpty() || !(command.assigns() || command.name().equals("set"))) {
      return null;
    }
    Word last = Text.last(command.words());
    Word value = command.assigns() ? last.value() : last;
    if (value.onlyPart() instanceof WordPart.ArrayValue array && !array.elements().isEmpty()) {
      value = Text.last(array.elements());
    }
    String text = Text.trim(Words.fixedText(value));
    return text.length() == 2 && text.startsWith("-") && Text.isAlphanumeric(text.charAt(1))
        ? text
        : null;
  }
}
