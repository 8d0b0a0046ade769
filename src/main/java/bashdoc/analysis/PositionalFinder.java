package bashdoc.analysis;

import bashdoc.model.Positional;
import bashdoc.model.Text;
import bashdoc.syntax.Node;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Statement;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a function's signature off its body, as {@code local from=$1} shows it. */
final class PositionalFinder {
  private static final int MOST = 20;

  private final List<@Nullable Positional> found = new ArrayList<>();

  /** For each variable that holds an argument, its index. */
  private final Map<String, Integer> variables = new HashMap<>();

  private @Nullable String rest;
  private int shifted;

  /** Whether the step that is being read runs only if an argument is given. */
  private boolean guarded;

  private PositionalFinder() {}

  /**
   * The arguments in order. It stops where it can no longer tell which one {@code $1} is.
   *
   * @param hasOptions whether a loop takes options, after which {@code $1} is the first operand
   */
  static List<Positional> of(Definition function, boolean hasOptions) {
    PositionalFinder finder = new PositionalFinder();
    for (Statement step : function.statements()) {
      if (!finder.read(step, hasOptions)) {
        break;
      }
    }
    List<Positional> all = new ArrayList<>();
    finder.found.forEach(
        each -> all.add(each == null ? new Positional("", false, "", false) : each));
    if (finder.rest != null) {
      all.add(new Positional(finder.rest, true, "", true));
    }
    return all;
  }

  private boolean read(Statement step, boolean hasOptions) {
    if (step instanceof Statement.AndOr chain
        && !chain.operators().contains("|")
        && chain.parts().get(0) instanceof SimpleCommand first
        && first.assigns()) {
      return chain.parts().stream().allMatch(part -> read(part, hasOptions));
    }
    Statement head = step instanceof Statement.AndOr chain ? chain.parts().get(0) : step;
    if (head instanceof SimpleCommand command && command.name().equals("shift")) {
      int count = command.arguments().isEmpty() ? 1 : Words.number(command.arguments().get(0));
      shifted += Math.max(0, count);
      return count >= 0 || hasOptions;
    }
    boolean isLoop = step instanceof Statement.While || step instanceof Statement.For;
    boolean moves = movesArguments(step);
    if (isLoop && hasOptions && (moves || step instanceof Statement.For)) {
      return true;
    }
    if (moves) {
      rest = rest == null && isLoop ? "" : rest;
      return false;
    }
    noteLaterDefault(step);
    guarded = isForGivenArgument(step);
    step.walk(this::note);
    if (step instanceof SimpleCommand command && command.assigns()) {
      command.words().forEach(this::name);
    } else if (guarded) {
      step.walk(
          node -> {
            if (node instanceof SimpleCommand command && command.assigns()) {
              command.words().forEach(this::name);
            }
            return !(node instanceof SimpleCommand);
          });
    }
    return true;
  }

  /** Such as {@code if [ -n "$2" ]} or {@code [ $# -ge 2 ] &&}, with nothing for the other case. */
  private static boolean isForGivenArgument(Statement step) {
    Statement test = null;
    if (step instanceof Statement.If choice && choice.branches().size() == 1) {
      List<Statement> condition = choice.branches().get(0).condition().statements();
      test = condition.size() == 1 ? condition.get(0) : null;
    } else if (step instanceof Statement.AndOr chain && !chain.operators().contains("|")) {
      test = chain.parts().get(0);
    }
    List<Word> words = test == null ? List.of() : Words.ofTest(test);
    WordPart.Parameter tested =
        words.size() == 2 && words.get(0).is("-n") ? words.get(1).parameter() : null;
    return (tested != null && tested.number() > 0)
        || (words.size() == 3
            && ArgumentCollector.isCount(words.get(0).onlyPart())
            && (words.get(1).is("-ge") || words.get(1).is("-gt")));
  }

  /** As in {@code to=${to:-out}} or {@code [ -z "$to" ] && to=out}, after {@code to=$2}. */
  private void noteLaterDefault(Statement step) {
    Statement test =
        step instanceof Statement.AndOr chain
            ? chain.parts().get(0)
            : step instanceof Statement.If choice
                    && choice.branches().get(0).condition().statements().size() == 1
                ? choice.branches().get(0).condition().statements().get(0)
                : step;
    List<Word> tested = Words.ofTest(test);
    WordPart.Parameter empty =
        tested.isEmpty() || tested.size() > 2 ? null : Text.last(tested).parameter();
    if (variables.isEmpty() || !(step instanceof SimpleCommand || empty != null)) {
      return;
    }
    boolean whenEmpty =
        empty != null
            && tested.get(0).is("-z")
                != (step instanceof Statement.AndOr chain && chain.operators().startsWith("|"));
    step.walk(
        node -> {
          WordPart.Target target = node instanceof Word word ? word.target() : null;
          WordPart.Parameter read = node instanceof Word word ? word.value().parameter() : null;
          if (read != null
              && read.hasDefault()
              && (read.assignsDefault() || (target != null && target.name().equals(read.name())))) {
            giveDefault(read.name(), Objects.requireNonNullElse(read.operand(), (Word) node));
          } else if (whenEmpty
              && empty != null
              && target != null
              && target.name().equals(empty.name())) {
            giveDefault(target.name(), ((Word) node).value());
          }
          return !(node instanceof Word);
        });
  }

  private void giveDefault(String variable, Word value) {
    Integer index = variables.get(variable);
    Positional known = index == null ? null : found.get(index);
    if (index != null && known != null && known.fallback().isEmpty()) {
      found.set(index, new Positional(known.name(), true, value.written(), false));
    }
  }

  private static boolean movesArguments(Statement step) {
    return step.has(
        node ->
            node instanceof SimpleCommand command
                && (command.name().equals("shift")
                    || command.name().equals("zparseopts")
                    || (command.name().equals("set") && Words.setsArguments(command.arguments()))),
        node -> !(node instanceof Statement.Function || node instanceof Word));
  }

  private boolean note(Node node) {
    if (node instanceof Statement.For loop && loop.items() == null && rest == null) {
      rest = "";
    }
    if (node instanceof WordPart.Parameter parameter) {
      int number = parameter.number() + shifted;
      if (parameter.number() > 0 && number <= MOST) {
        while (found.size() < number) {
          found.add(null);
        }
        Positional known = found.get(number - 1);
        // In ${!1-x}, the default is that of the variable which $1 names.
        boolean direct = parameter.prefix() != '!';
        Word fallback = direct && parameter.hasDefault() ? parameter.operand() : null;
        boolean optional =
            direct && (guarded || parameter.hasDefault() || parameter.operator().endsWith("+"));
        // A later bare read may well stand behind a test, so the first one decides.
        found.set(
            number - 1,
            known != null
                ? known
                : new Positional("", optional, fallback == null ? "" : fallback.written(), false));
      } else if (parameter.isAllArguments()
          && rest == null
          && (found.size() <= shifted || parameter.operator().equals(":"))) {
        rest = "";
      }
    }
    return !(node instanceof Statement.Function);
  }

  private void name(Word assignment) {
    WordPart.Target target = assignment.target();
    Word value =
        assignment.value().onlyPart() instanceof WordPart.ArrayValue array
                && array.elements().size() == 1
            ? array.elements().get(0)
            : assignment.value();
    WordPart.Parameter parameter = target == null ? null : value.parameter();
    if (target == null
        || parameter == null
        || parameter.prefix() != 0
        || target.appends()
        || target.subscript() != null) {
      return;
    }
    String name = Text.strip(Text.lower(target.name()), "_");
    int index = parameter.number() + shifted - 1;
    Positional known = parameter.number() > 0 && index < found.size() ? found.get(index) : null;
    if (known != null && known.name().isEmpty()) {
      variables.put(target.name(), index);
      found.set(index, new Positional(name, known.optional(), known.fallback(), false));
    } else if (parameter.isAllArguments() && "".equals(rest)) {
      rest = name;
    }
  }
}
