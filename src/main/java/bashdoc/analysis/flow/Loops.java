package bashdoc.analysis.flow;

import bashdoc.analysis.Words;
import bashdoc.model.Text;
import bashdoc.syntax.Node;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Statement;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The part of the walk that sees loops, and tells those that go over the user's words. */
final class Loops {
  private final ArgumentFlow flow;

  Loops(ArgumentFlow flow) {
    this.flow = flow;
  }

  void walk(Statement.While loop, Context context) {
    List<String> commands = new ArrayList<>();
    loop.walk(
        node ->
            !(node instanceof Word)
                && (!(node instanceof SimpleCommand command) || commands.add(command.name())));
    boolean overWords =
        context.state().arguments.all() != null
            && (commands.contains("shift") || commands.contains("getopts"));
    Set<String> counters = overWords ? Set.of() : countersOf(loop.condition());
    if (overWords || (!counters.isEmpty() && indexesWords(loop.body(), context.state()))) {
      walkOptionLoop(loop.condition(), loop.body(), counters, context, turn -> {});
    } else {
      flow.walk(loop.condition(), context);
      flow.walkBranch(loop.body(), context.inBranch());
    }
  }

  void walk(Statement.For loop, Context context) {
    List<Word> items = loop.items();
    Value all =
        items == null
            ? context.state().arguments.all()
            : items.size() == 1 ? context.state().valueOf(items.get(0)) : null;
    String variable = loop.variables().isEmpty() ? "" : loop.variables().get(0).written();
    Statement none = new Statement.Sequence(loop.start(), loop.start(), List.of());
    if (all != null && all.kind() == Value.Kind.REST) {
      walkOptionLoop(
          none,
          loop.body(),
          Set.of(),
          context,
          turn ->
              turn.set(
                  variable,
                  Value.of(
                      all.stripped().isEmpty() ? Value.Kind.WORD : Value.Kind.LETTER_OR_NAME,
                      turn.loopIndex())));
    } else if (items != null && !items.isEmpty() && indexesWords(loop.body(), context.state())) {
      walkOptionLoop(none, loop.body(), countersOf(items.get(0)), context, turn -> {});
    } else {
      context.state().set(variable, null);
      flow.walkBranch(loop.body(), context.inBranch());
    }
    context.state().set(variable, null);
  }

  private static Set<String> countersOf(Node header) {
    Set<String> names = new HashSet<>();
    header.walk(
        node -> {
          if (node instanceof WordPart.Name name) {
            names.add(name.name());
          } else if (node instanceof WordPart.Parameter parameter
              && parameter.prefix() == 0
              && Text.isIdentifier(parameter.name())) {
            names.add(parameter.name());
          }
          return true;
        });
    return names;
  }

  /** Whether a loop's body picks words by a counter, as {@code ${args[i]}} and {@code ${!i}} do. */
  private static boolean indexesWords(Statement body, State state) {
    List<Node> found = new ArrayList<>();
    boolean counts = state.arguments.all() != null;
    body.walk(
        node -> {
          if (node instanceof WordPart.Parameter parameter) {
            Value array = state.variables.get(parameter.name());
            Word subscript = parameter.subscript();
            boolean element =
                array != null
                    && array.kind() == Value.Kind.REST
                    && subscript != null
                    && Words.number(subscript) < 0
                    && !subscript.is("@")
                    && !subscript.is("*");
            if (element
                || (counts
                    && parameter.prefix() == '!'
                    && parameter.name().length() == 1
                    && subscript == null)) {
              found.add(node);
            }
          }
          return found.isEmpty();
        });
    return !found.isEmpty();
  }

  /**
   * Options have no index, so the loop leaves {@code $1} where it was, unless it takes operands
   * too.
   */
  private void walkOptionLoop(
      Statement condition,
      Statement.Sequence body,
      Set<String> counters,
      Context context,
      Consumer<State> bind) {
    State state = context.state();
    Level level = context.level();
    Arguments before = state.arguments;
    // A loop in an option's arm reads that option's values, or the letters of its cluster.
    int index =
        Math.max(
            level.depth,
            context.inOption() ? before.position() : Math.min(before.position(), level.depth + 1));
    OptionLoop loop =
        new OptionLoop(
            index, condition.end() == condition.start(), shiftsAfterChoices(body), counters);
    State turn = state.fork();
    turn.loop = loop;
    turn.arguments = before.all() == null ? before : Arguments.from(index);
    bind.accept(turn);
    int earlier = level.sightings.size();
    Context inside = context.on(turn);
    flow.walk(condition, inside);
    flow.walkBranch(body, context.arm() != null && context.inOption() ? inside : inside.inBranch());
    int taken = loop.collected.size();
    boolean takesOptions = false;
    for (Sighting sighting : level.sightings.subList(earlier, level.sightings.size())) {
      taken = Math.max(taken, sighting.consumesVerb ? 1 : 0);
      sighting.skipsWord |= loop.readsAhead;
      takesOptions |= sighting.verbs.isEmpty() && sighting.afterSpec == null;
    }
    level.sharesOptions |= takesOptions && loop.passesWords;
    state.join(turn);
    state.arguments = before.shifted(loop.onlyLooks ? 0 : taken);
    if (state.loop == null) {
      state.getopts = null;
      state.getopt = null;
    }
  }

  private static int shiftsAfterChoices(Statement.Sequence body) {
    int shifts = 0;
    for (Statement step : body.statements()) {
      Statement first = step instanceof Statement.AndOr chain ? chain.parts().get(0) : step;
      if (step instanceof Statement.Case || step instanceof Statement.If) {
        shifts = 0;
      } else if (first instanceof SimpleCommand command && command.name().equals("shift")) {
        shifts++;
      }
    }
    return shifts;
  }

  void noteGetopts(SimpleCommand command, Context context) {
    List<Word> arguments = command.arguments();
    arguments =
        !arguments.isEmpty() && arguments.get(0).is("--")
            ? arguments.subList(1, arguments.size())
            : arguments;
    if (arguments.size() < 2) {
      return;
    }
    Value words =
        arguments.size() == 2
            ? context.state().arguments.all()
            : context.state().valueOf(arguments.get(2));
    String letters = flow.values.of(arguments.get(0));
    boolean own = words != null && words.kind() == Value.Kind.REST;
    if (own) {
      context.state().getopts = flow.declared(OptionSpec.ofGetopts(command, letters), context);
    }
    int index = Math.max(context.level().depth, context.state().loopIndex());
    boolean longToo = letters != null && letters.contains("-:");
    context
        .state()
        .set(
            arguments.get(1).written(),
            own ? Value.of(longToo ? Value.Kind.LETTER_OR_NAME : Value.Kind.LETTER, index) : null);
    context.state().set("OPTARG", own ? Value.of(Value.Kind.OPTION_VALUE, index) : null);
  }
}
