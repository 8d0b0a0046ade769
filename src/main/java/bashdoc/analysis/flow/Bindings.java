package bashdoc.analysis.flow;

import bashdoc.analysis.Words;
import bashdoc.model.PathNames;
import bashdoc.model.Text;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The part of the walk that sees assignments and reads, and learns from them what words are for.
 */
final class Bindings {
  /** The usual names for a variable that holds what the program is to do. */
  private static final List<String> VERB_NAMES =
      List.of(
          "action", "cmd", "command", "subcommand", "subcmd", "verb", "op", "operation", "task");

  /** An arm has set a variable to a fixed value, which later code may test in place of the verb. */
  record Selector(Level level, Sighting sighting) {}

  private final ArgumentFlow flow;
  private final Map<String, Map<String, List<Selector>>> selectors = new HashMap<>();

  Bindings(ArgumentFlow flow) {
    this.flow = flow;
  }

  Set<String> selectorNames() {
    return selectors.keySet();
  }

  Map<String, List<Selector>> selectorsOf(Word word) {
    WordPart.Parameter parameter = word.parameter();
    return parameter == null ? Map.of() : selectorsOf(parameter);
  }

  Map<String, List<Selector>> selectorsOf(WordPart.Parameter parameter) {
    return selectors.getOrDefault(parameter.name(), Map.of());
  }

  void assign(SimpleCommand command, Context context) {
    boolean local =
        command.isDeclaration()
            && !command.name().equals("export")
            && !command.name().equals("readonly")
            && !Words.hasOption(command, 'g');
    for (Word word : command.isDeclaration() ? command.arguments() : command.words()) {
      WordPart.Target target = word.target();
      if (local) {
        context.state().locals.add(target == null ? word.written() : target.name());
      }
      if (target != null && target.subscript() == null) {
        assign(target, word.value(), context);
      } else if (target != null) {
        collect(target.name(), context.state().valueOf(word.value()), context);
      } else if (local) {
        context.state().set(word.written(), null);
      }
    }
  }

  private void assign(WordPart.Target target, Word word, Context context) {
    String name = target.name();
    Value value = context.state().valueOf(word);
    Sighting arm = context.arm();
    if (arm != null
        && !context.inOption()
        && word.start() >= arm.place.start()
        && word.end() <= arm.place.end()) {
      select(
          name,
          value != null && value.isWholeWord() && value.index() == arm.index
              ? context.level().verb
              : word.literal(),
          context,
          arm);
    }
    noteUse(word, context);
    Value old = context.state().variables.get(name);
    if (value != null
        && (value.kind() == Value.Kind.OPTION_VALUE || !value.stripped().isEmpty())
        && old != null
        && old.isLetter()) {
      // In "opt=${OPTARG%%=*}", the variable of getopts takes the name of a long option.
      return;
    }
    if (value == null
        || context.isOptionValue(value)
        || (context.inOption() && !context.state().locals.contains(name))) {
      context.state().set(name, target.appends() ? old : null);
      return;
    }
    OptionLoop loop = context.state().loop;
    if (loop != null
        && context.state().collecting
        && value.isWholeWord()
        && !target.appends()
        && value.index() == loop.index) {
      if (!loop.collected.contains(name)) {
        loop.collected.add(name);
      }
      value = Value.of(Value.Kind.WORD, value.index() + loop.collected.indexOf(name));
      name(name, value, word, context, true);
    } else if (context.state().loopIndex() < 0 && value.isWholeWord()) {
      name(name, value, word, context, context.conditional());
    }
    context.state().set(name, value);
  }

  /** A loop may put the words into an array one by one, also with their dashes taken off. */
  private void collect(String array, @Nullable Value element, Context context) {
    if (element != null
        && element.kind() == Value.Kind.WORD
        && element.index() == context.state().loopIndex()
        && !context.inOption()
        && !element.stripped().equals("-")) {
      context.state().set(array, element.as(Value.Kind.REST).without(element.stripped()));
    }
  }

  private void select(String variable, @Nullable String text, Context context, Sighting arm) {
    if (text == null || !Text.isName(text, "-:") || context.level().depth != arm.index + 1) {
      return;
    }
    selectors
        .computeIfAbsent(variable, unused -> new LinkedHashMap<>())
        .computeIfAbsent(text, unused -> new ArrayList<>())
        .add(new Selector(context.level(), arm));
    List<String> words = Text.tokens(Text.lower(variable), "_");
    if (arm.trusted && !words.isEmpty() && VERB_NAMES.contains(Text.last(words))) {
      arm.strength = Sighting.Strength.STRONG;
    }
  }

  /** The first variable that is given an operand names it. */
  private void name(String variable, Value value, Word word, Context context, boolean mayBeEmpty) {
    WordPart.Parameter source = word.parameter();
    if (value.index() < context.level().depth || !context.readsOperands() || source == null) {
      return;
    }
    Level.Operand operand = context.level().operand(value.index());
    operand.disputed |=
        operand.name != null
            && !operand.name.equals(variable)
            && operand.mayBeEmpty
            && context.conditional()
            && source.number() > 0
            && context.state().loopIndex() < 0;
    if (operand.name == null || (operand.namedInPassing && !context.state().onlyLooks())) {
      operand.mayBeEmpty = mayBeEmpty || (operand.mayBeEmpty && !operand.namedInPassing);
      operand.name = variable;
      operand.namedInPassing = context.state().onlyLooks();
    }
  }

  void noteRead(WordPart.Parameter parameter, Context context) {
    Value value = context.state().valueOf(parameter);
    Value whole = context.state().named(parameter);
    Sighting arm = context.arm();
    if (arm != null && whole != null && whole.kind() != Value.Kind.REST && context.inOption()) {
      arm.takesValue |= whole.index() == arm.index + 1;
      arm.readsNext |= whole.index() == arm.index + 1;
      arm.readsWord |= whole.index() == arm.index;
    }
    if (value == null || value.kind() == Value.Kind.REST) {
      return;
    }
    OptionLoop loop = context.state().loop;
    if (loop != null && !context.inOption() && value.index() == loop.index + 1) {
      loop.readsAhead = true;
    }
    if (arm != null && context.isOptionValue(value)) {
      arm.takesValue |= value.index() <= arm.index + 1;
    } else if (value.isWholeWord()
        && value.index() >= context.level().depth
        && context.state().loopIndex() < 0
        && context.readsOperands()
        && !context.inOption()) {
      Level.Operand operand = context.level().operand(value.index());
      Word fallback = parameter.operand();
      operand.mustBeGiven |= parameter.operator().endsWith("?");
      if (parameter.hasDefault() && fallback != null) {
        operand.mayBeEmpty = true;
        String text = fallback.isEmpty() ? null : flow.values.of(fallback);
        operand.fallback =
            operand.fallback == null
                    && text != null
                    && !text.isEmpty()
                    && !text.startsWith(PathNames.parent(flow.outline.source().location()) + "/")
                ? text
                : operand.fallback;
      }
    }
  }

  /** An arm that moves the loop's counter on skips a word, which is its option's value. */
  void noteCounted(String variable, Context context) {
    Sighting arm = context.arm();
    OptionLoop loop = context.state().loop;
    if (arm != null && loop != null && loop.counters.contains(variable)) {
      arm.takesValue = true;
      arm.readsNext = true;
    }
  }

  /** A command that is handed the matched word can tell the words of its arm apart. */
  void noteUse(SimpleCommand command, Context context) {
    if (context.arm() != null && Words.ofTest(command).isEmpty() && context.trusted()) {
      command.arguments().stream()
          .filter(word -> !Words.isMessage(word))
          .forEach(word -> noteUse(word, context));
    }
  }

  void noteUse(Word word, Context context) {
    Sighting arm = context.arm();
    if (arm == null || word.literal() != null || !context.trusted()) {
      return;
    }
    word.walk(
        node -> {
          Value value =
              node instanceof WordPart.Parameter parameter ? usedPart(parameter, context) : null;
          arm.treatsWordsApart |=
              value != null
                  && value.index() == arm.index
                  && value.kind() != Value.Kind.OPTION_VALUE;
          return true;
        });
  }

  /** A word that an operator has changed in an unknown way still shows which word it was. */
  private static @Nullable Value usedPart(WordPart.Parameter parameter, Context context) {
    Value value = context.state().valueOf(parameter);
    return value == null && parameter.operator().startsWith("/")
        ? context.state().named(parameter)
        : value;
  }

  /** Learns whether the operands that a condition tests may be left out. */
  void noteGuard(Condition condition, boolean thenFails, boolean elseFails, Context context) {
    if (!context.readsOperands() || context.inOption()) {
      return;
    }
    for (Condition.Emptiness test : condition.emptiness) {
      Value value = context.state().valueOf(test.subject());
      if (value != null
          && value.kind() == Value.Kind.WORD
          && value.index() >= context.level().depth
          && context.state().loopIndex() < 0) {
        Level.Operand operand = context.level().operand(value.index());
        boolean fails = test.whenEmpty() ? thenFails : elseFails;
        operand.mustBeGiven |= fails && !context.conditional();
        operand.mayBeEmpty |= !fails;
      }
    }
    int first = context.state().arguments.position();
    boolean counts = thenFails && first >= context.level().depth && !context.conditional();
    for (int i = 0; counts && i < Math.min(condition.allowedArguments, 9); i++) {
      Level.Operand operand = context.level().operand(first + i);
      operand.mustBeGiven |= i < condition.enoughArguments;
      operand.mayBeEmpty |= i >= condition.enoughArguments;
    }
  }
}
