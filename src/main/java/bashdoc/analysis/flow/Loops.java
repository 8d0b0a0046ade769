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
        flow.state.arguments.all() != null
            && (commands.contains("shift") || commands.contains("getopts"));
    Set<String> counters = overWords ? Set.of() : countersOf(loop.condition());
    if (overWords || (!counters.isEmpty() && indexesWords(loop.body()))) {
      walkOptionLoop(loop.condition(), loop.body(), counters, context, index -> {});
    } else {
      flow.walk(loop.condition(), context);
      flow.walkBranch(loop.body(), context.inBranch());
    }
  }

  void walk(Statement.For loop, Context context) {
    List<Word> items = loop.items();
    Value all =
        items == null
            ? flow.state.arguments.all()
            : items.size() == 1 ? flow.state.valueOf(items.get(0)) : null;
    String variable = loop.variables().isEmpty() ? "" : loop.variables().get(0).written();
    Statement none = new Statement.Sequence(loop.start(), loop.start(), List.of());
    if (all != null && all.kind() == Value.Kind.REST) {
      walkOptionLoop(
          none,
          loop.body(),
          Set.of(),
          context,
          index ->
              flow.state.set(
                  variable,
                  Value.of(
                      all.stripped().isEmpty() ? Value.Kind.WORD : Value.Kind.LETTER_OR_NAME,
                      index)));
    } else if (items != null && !items.isEmpty() && indexesWords(loop.body())) {
      walkOptionLoop(none, loop.body(), countersOf(items.get(0)), context, index -> {});
    } else {
      flow.state.set(variable, null);
      flow.walkBranch(loop.body(), context.inBranch());
    }
    flow.state.set(variable, null);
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
  private boolean indexesWords(Statement body) {
    List<Node> found = new ArrayList<>();
    boolean counts = flow.state.arguments.all() != null;
    body.walk(
        node -> {
          if (node instanceof WordPart.Parameter parameter) {
            Value array = flow.state.variables.get(parameter.name());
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
      Consumer<Integer> bind) {
    State state = flow.state;
    Bindings bindings = flow.bindings;
    Arguments before = state.arguments;
    int outerIndex = state.loopIndex;
    int outerShifts = state.shiftsPerTurn;
    List<String> outerCollected = bindings.collected;
    Set<String> outerCounters = bindings.counters;
    boolean outerLooks = state.onlyLooks;
    state.onlyLooks = condition.end() == condition.start();
    int sightings = context.level().sightings.size();
    Sighting arm = context.arm();
    // A loop in an option's arm reads that option's values, or the letters of its cluster.
    state.loopIndex =
        Math.max(
            context.level().depth,
            context.inOption()
                ? before.position()
                : Math.min(before.position(), context.level().depth + 1));
    state.arguments = before.all() == null ? before : Arguments.from(state.loopIndex);
    state.shiftsPerTurn = shiftsAfterChoices(body);
    bindings.collected = new ArrayList<>();
    bindings.counters = counters;
    boolean outerReadsAhead = bindings.readsAhead;
    bindings.readsAhead = false;
    bind.accept(state.loopIndex);
    flow.walk(condition, context);
    flow.walkBranch(body, arm != null && context.inOption() ? context : context.inBranch());
    int taken = bindings.collected.size();
    for (Sighting sighting :
        context.level().sightings.subList(sightings, context.level().sightings.size())) {
      taken = Math.max(taken, sighting.consumesVerb ? 1 : 0);
      sighting.skipsWord |= bindings.readsAhead;
    }
    bindings.readsAhead = outerReadsAhead;
    state.arguments = before.shifted(state.onlyLooks ? 0 : taken);
    state.onlyLooks = outerLooks;
    state.loopIndex = outerIndex;
    state.getopts = outerIndex < 0 ? null : state.getopts;
    state.getopt = outerIndex < 0 ? null : state.getopt;
    state.shiftsPerTurn = outerShifts;
    bindings.collected = outerCollected;
    bindings.counters = outerCounters;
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
        arguments.size() == 2 ? flow.state.arguments.all() : flow.state.valueOf(arguments.get(2));
    String letters = flow.values.of(arguments.get(0));
    boolean own = words != null && words.kind() == Value.Kind.REST;
    if (own) {
      flow.state.getopts = flow.declared(OptionSpec.ofGetopts(command, letters), context);
    }
    int index = Math.max(context.level().depth, flow.state.loopIndex);
    boolean longToo = letters != null && letters.contains("-:");
    flow.state.set(
        arguments.get(1).written(),
        own ? Value.of(longToo ? Value.Kind.LETTER_OR_NAME : Value.Kind.LETTER, index) : null);
    flow.state.set("OPTARG", own ? Value.of(Value.Kind.OPTION_VALUE, index) : null);
  }
}
