package bashdoc.analysis.flow;

import bashdoc.analysis.Definition;
import bashdoc.analysis.Outline;
import bashdoc.analysis.Values;
import bashdoc.analysis.Words;
import bashdoc.analysis.help.HelpView;
import bashdoc.model.Limits;
import bashdoc.model.TakenOption;
import bashdoc.model.Text;
import bashdoc.syntax.Arithmetic;
import bashdoc.syntax.Node;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Statement;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Walks code in the order in which it runs, and keeps track of which variables hold which of the
 * user's words. It goes into the functions that are called, and into each arm once for each verb.
 * Code that the words never reach says nothing about the program.
 */
public final class ArgumentFlow {
  private static final int DEEPEST_CALL = 12;

  /** With the script's length, this bounds the statements walked, which keeps the time linear. */
  private static final int LEAST_STEPS = 20_000;

  final Outline outline;
  final Values values;
  final Endings endings;
  final Level program = new Level("", null);
  final Bindings bindings = new Bindings(this);
  private final Branches branches = new Branches(this);
  private final Guards guards = new Guards(this, branches);
  private final Loops loops = new Loops(this);
  private final Dispatches dispatches = new Dispatches(this);
  private final Set<String> entered = new HashSet<>();
  private final Set<Integer> running = new HashSet<>();
  private final Map<Integer, Set<String>> read = new HashMap<>();
  private final boolean followsCalls;
  private int stepsLeft;
  private int depth;

  /** The offset of the last statement of the code that was started. */
  private int finale = -1;

  private ArgumentFlow(Outline outline, Values values, boolean followsCalls) {
    this.outline = outline;
    this.values = values;
    this.followsCalls = followsCalls;

    endings = new Endings(outline);
  }

  /** Follows the arguments of a script's top level, or of one function. */
  static ArgumentFlow through(
      Outline outline, Values values, Statement code, boolean followsCalls) {
    ArgumentFlow flow = new ArgumentFlow(outline, values, followsCalls);
    flow.stepsLeft =
        LEAST_STEPS + (followsCalls ? outline.source().text().length() : code.end() - code.start());
    // A function that calls itself starts afresh, with other words.
    for (Definition function :
        followsCalls && code.start() > 0 ? outline.definitions() : List.<Definition>of()) {
      if (function.node().body().start() == code.start()) {
        flow.running.add(function.key());
      }
    }
    List<Statement> steps = Endings.stepsOf(code);
    flow.finale = steps.isEmpty() ? -1 : Text.last(steps).start();
    flow.walk(
        code, new Context(new State(outline), flow.program, null, false, true, true, false, 0));
    return flow;
  }

  /** The options that a function's own getopts or loop takes. */
  public static List<TakenOption> optionsOf(Outline outline, Values values, Definition function) {
    Level level = through(outline, values, function.node().body(), false).program;
    List<TakenOption> options = new ArrayList<>();
    for (FoundOption option :
        new OptionFinder(level.sightings, level.specs, HelpView.NONE).options()) {
      if (option.inLoop()) {
        options.add(
            new TakenOption(
                option.names(),
                option.takesValue(),
                option.joined(),
                outline.range(option.place())));
      }
    }
    return options;
  }

  void walk(Node node, Context context) {
    if (stepsLeft-- <= 0 || depth >= Limits.NESTING || node instanceof Statement.Function) {
      return;
    }
    depth++;
    if (node instanceof SimpleCommand command) {
      run(command, context);
    } else if (node instanceof Statement.Case choice) {
      branches.walk(choice, context);
    } else if (node instanceof Statement.If choice) {
      guards.walk(choice, context);
    } else if (node instanceof Statement.AndOr chain) {
      guards.walk(chain, context);
    } else if (node instanceof Statement.While loop) {
      loops.walk(loop, context);
    } else if (node instanceof Statement.For loop) {
      loops.walk(loop, context);
    } else if (node instanceof Word
        || node instanceof Statement.Test
        || node instanceof Arithmetic) {
      scan(node, context);
    } else if (runsApart(node)) {
      node.forEachChild(child -> walk(child, context.on(context.state().fork())));
    } else {
      node.forEachChild(child -> walk(child, context));
    }
    depth--;
  }

  /** Whether each of its parts runs in a subshell. */
  private static boolean runsApart(Node node) {
    return node instanceof Statement.Subshell
        || node instanceof Statement.Background
        || node instanceof Statement.Coprocess
        || (node instanceof Statement.Pipeline pipeline && pipeline.stages().size() > 1);
  }

  /** Walks code that may not run. Returns the arguments at its end. */
  Arguments walkBranch(Node body, Context context) {
    return walkBranch(body, context, context.state().fork());
  }

  Arguments walkBranch(Node body, Context context, State fork) {
    walk(body, context.on(fork));
    context.state().join(fork);
    return fork.arguments;
  }

  /** Takes note of the user's words that a word or a test reads. */
  void scan(Node code, Context context) {
    code.walk(
        node -> {
          if (node instanceof WordPart.Parameter parameter) {
            bindings.noteRead(parameter, context);
            dispatches.noteLookUp(parameter, context);
          } else if (node instanceof WordPart.Substitution substitution) {
            walkSubstitution(substitution, context);
            return false;
          } else if (node instanceof WordPart.Name name && name.assigned() && context.inOption()) {
            bindings.noteCounted(name.name(), context);
          }
          return true;
        });
  }

  /** Only its output leaves a substitution, and that may be getopt's. */
  private void walkSubstitution(WordPart.Substitution substitution, Context context) {
    State state = context.state();
    State subshell = state.fork();
    walk(
        substitution.body(),
        context
            .on(subshell)
            .inCall(state.valueOf(substitution) != null || handsOnAll(substitution, state)));
    state.getopt = subshell.getopt;
  }

  private static boolean handsOnAll(WordPart.Substitution substitution, State state) {
    List<Statement> steps = Endings.stepsOf(substitution.body());
    return !steps.isEmpty()
        && steps.get(0) instanceof SimpleCommand command
        && state.argumentsOf(command.arguments()).rest() >= 0;
  }

  private void run(SimpleCommand command, Context context) {
    scan(command, context);
    State state = context.state();
    Word nameWord = command.nameWord();
    if (nameWord == null || command.isDeclaration()) {
      bindings.assign(command, context);
    } else if (OptionSpec.isGetopt(command, outline)
        && state.argumentsOf(command.arguments()).rest() >= 0) {
      state.getopt = declared(OptionSpec.ofGetopt(command, values), context);
    } else {
      run(command, command.words().subList(command.nameIndex(), command.words().size()), context);
    }
  }

  private void run(SimpleCommand command, List<Word> words, Context context) {
    State state = context.state();
    String name = words.get(0).literal();
    List<Word> arguments = words.subList(1, words.size());
    Definition function = name == null ? null : outline.function(name);
    if (name == null) {
      dispatches.run(words, command, context);
    } else if (function != null) {
      Sighting arm = context.arm();
      if (arm != null && command.start() >= arm.place.start() && command.end() <= arm.place.end()) {
        arm.calls.add(name);
      }
      if (endings.isHelp(name)) {
        context.level().helpShown.add(name);
      }
      Arguments handed = state.argumentsOf(arguments);
      boolean handsOver =
          handed.rest() >= 0
              || arguments.isEmpty()
              || command.start() == finale
              || name.equals("main");
      boolean isHandler =
          !handsOver
              && arm != null
              && !context.inOption()
              && arm.size <= 2
              && arm.calls.contains(name);
      // Functions hand back their result in REPLY, also those that are not walked.
      state.set("REPLY", null);
      call(function, handed, isHandler ? context.inHandler() : context.inCall(handsOver));
    } else {
      switch (name) {
        case "shift" -> shift(arguments, state);
        case "set" -> replaceArguments(arguments, state);
        case "eval" -> runEvaluated(command, arguments, context);
        case "getopts" -> loops.noteGetopts(command, context);
        case "zparseopts" ->
            context
                .level()
                .sightings
                .addAll(
                    state.arguments.all() == null || !context.trusted()
                        ? List.of()
                        : OptionSpec.ofZparseopts(arguments, context.level().depth));
        default -> {
          Words.filledBy(command).forEach(filled -> state.set(filled.written(), null));
          bindings.noteUse(command, context);
        }
      }
    }
  }

  private void runEvaluated(SimpleCommand command, List<Word> words, Context context) {
    // "eval set --" puts back the user's words after they were quoted into one string.
    if (!words.isEmpty() && !Text.firstWord(Words.leadingText(words.get(0))).equals("set")) {
      run(command, words, context);
    }
  }

  private static void shift(List<Word> arguments, State state) {
    // A computed count, as in "shift $((OPTIND - 1))", drops options, and those have no index.
    state.arguments =
        state.arguments.shifted(
            arguments.isEmpty() ? 1 : Math.max(0, Words.number(arguments.get(0))));
  }

  /** After {@code set -- other words}, {@code $1} is not what the user typed. */
  private static void replaceArguments(List<Word> arguments, State state) {
    if (!Words.setsArguments(arguments)) {
      return;
    }
    for (Word word : arguments) {
      Value value = state.valueOf(word);
      if (value != null && value.kind() == Value.Kind.REST) {
        state.arguments = state.loop != null ? state.arguments : Arguments.from(value.index());
        return;
      }
    }
    // An array is most often the same words, with clusters split or options taken out.
    WordPart.Parameter last = Text.last(arguments).parameter();
    if ((last == null || last.subscript() == null) && state.getopt == null) {
      state.arguments = Arguments.UNKNOWN;
    }
  }

  OptionSpec declared(OptionSpec spec, Context context) {
    if (context.trusted()) {
      context.level().specs.add(spec);
      context.level().sharesOptions |= spec.permutes;
    }
    return spec;
  }

  /** Each function is walked once for each level and each set of arguments. */
  void call(Definition function, Arguments handed, Context context) {
    if (!followsCalls
        || context.calls() > DEEPEST_CALL
        || running.contains(function.key())
        || !mayLearnFrom(function, handed, context)) {
      return;
    }
    Sighting arm = context.arm();
    String key =
        function.key()
            + " "
            + context.level().path
            + " "
            + handed.position()
            + " "
            + handed.rest()
            + " "
            + context.trusted()
            + " "
            + context.state().variables.size()
            + (arm == null || handed.position() < 0 ? "" : " " + arm.place.start());
    if (!entered.add(key)) {
      return;
    }
    State callee = context.state().call(handed);
    running.add(function.key());
    walk(function.node().body(), context.on(callee));
    running.remove(function.key());
    context.state().returnFrom(callee);
  }

  /** Most functions get none of the user's words, and name no variable that holds one. */
  private boolean mayLearnFrom(Definition function, Arguments handed, Context context) {
    if (handed.rest() >= 0 || handed.first().stream().anyMatch(Objects::nonNull)) {
      return true;
    }
    Set<String> held = context.state().variables.keySet();
    Set<String> selectors = bindings.selectorNames();
    // A function that the top level calls may only call the one that matters.
    boolean nearTop = context.calls() == 1 && context.trusted();
    return !(held.isEmpty() && selectors.isEmpty())
        && (nearTop
            || (context.trusted()
                && namesRead(function).stream()
                    .anyMatch(name -> held.contains(name) || selectors.contains(name))));
  }

  private Set<String> namesRead(Definition function) {
    Set<String> names = read.get(function.key());
    if (names == null) {
      Set<String> found = new HashSet<>();
      function
          .node()
          .walk(
              node ->
                  !(node instanceof WordPart.Parameter parameter)
                      || found.add(parameter.name())
                      || parameter.subscript() != null);
      read.put(function.key(), found);
      names = found;
    }
    return names;
  }
}
