package bashdoc.analysis.flow;

import bashdoc.analysis.Words;
import bashdoc.model.Text;
import bashdoc.syntax.Node;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Statement;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The part of the walk that sees {@code case}, {@code if} and {@code &&}, where code picks out
 * words.
 */
final class Branches {
  private static final int MOST_VERBS_IN_ARM = 100;
  private static final int DEEPEST_LEVEL = 8;

  /** Words that answer a question, and so show that an argument is a value. */
  private static final List<String> TRUTH_WORDS = List.of("true", "false", "yes", "no");

  private final ArgumentFlow flow;

  /**
   * One way through a choice.
   *
   * @param place where it is written
   * @param choice the statement that it is a part of
   */
  private record Way(Node place, Node choice, List<Pattern> patterns, Statement body) {}

  Branches(ArgumentFlow flow) {
    this.flow = flow;
  }

  void walk(Statement.Case choice, Context context) {
    flow.scan(choice.subject(), context);
    Value subject = subjectOf(choice.subject(), context);
    List<Way> ways = new ArrayList<>();
    boolean exhaustive = false;
    boolean showsHelp = false;
    boolean values = false;
    for (Statement.Arm arm : choice.arms()) {
      List<Pattern> patterns = new ArrayList<>();
      arm.patterns().forEach(word -> patterns.addAll(Pattern.of(word, flow.values)));
      ways.add(new Way(arm, choice, patterns, arm.body()));
      for (Pattern pattern : patterns) {
        exhaustive |= pattern.matchesAll() && flow.endings.fails(arm.body());
        showsHelp |= pattern.matchesAll() && Endings.showsHelp(arm.body());
        values |= TRUTH_WORDS.contains(pattern.name());
      }
      values |= arm.patterns().stream().anyMatch(word -> Words.fixedText(word).startsWith("*."));
    }
    Arguments after = null;
    boolean taken = false;
    for (Way way : ways) {
      Arguments end = flow.state.arguments;
      if (subject != null && subject.index() < context.level().depth && !subject.isLetter()) {
        taken |= walkAgain(way, subject, taken, context);
      } else if (subject == null) {
        end = walkSelected(way, choice.subject(), context);
      } else {
        Sighting sighting = sight(way, subject, context);
        noteRenaming(sighting, choice.subject(), way.body);
        sighting.exhaustive = exhaustive;
        sighting.strength =
            values ? Sighting.Strength.WEAK : strengthOfArm(way.body, context, showsHelp);
        end = enter(sighting, way, subject, context);
      }
      after = merged(after, end, way.body);
    }
    flow.state.arguments = after == null ? flow.state.arguments : after;
  }

  /**
   * In {@code co) verb=checkout}, the arm's words are aliases of the one that it puts in their
   * place.
   */
  private static void noteRenaming(Sighting sighting, Word subject, Statement body) {
    List<Statement> steps = Endings.stepsOf(body);
    Word assignment =
        steps.size() == 1
                && steps.get(0) instanceof SimpleCommand command
                && command.words().size() == 1
            ? command.words().get(0)
            : null;
    WordPart.Target target = assignment == null ? null : assignment.target();
    WordPart.Parameter variable = subject.parameter();
    String verb = assignment == null ? null : assignment.value().literal();
    if (target != null
        && variable != null
        && verb != null
        && target.name().equals(variable.name())
        && !sighting.verbs.isEmpty()) {
      sighting.add(
          new Pattern(verb, Pattern.Tail.NOTHING, 0), Value.of(Value.Kind.WORD, sighting.index));
      sighting.renames = sighting.verbs.remove(verb);
      sighting.verbs.addAll(0, sighting.renames ? List.of(verb) : List.of());
    }
  }

  /** Null unless the word is one that may be an option or a verb. */
  private @Nullable Value subjectOf(Word word, Context context) {
    Value value = flow.state.valueOf(word);
    Sighting arm = context.arm();
    if (value != null && value.kind() == Value.Kind.REST) {
      return value.as(Value.Kind.WORD).between(value.lead(), value.trail());
    }
    boolean ownLoop = arm != null && flow.state.loopIndex > arm.index;
    return value == null
            || value.kind() == Value.Kind.OPTION_VALUE
            || (context.isOptionValue(value) && !ownLoop)
        ? null
        : value;
  }

  private Sighting.Strength strengthOfArm(Statement body, Context context, boolean showsHelp) {
    if (Endings.onlyAssigns(body)) {
      return Sighting.Strength.WEAK;
    }
    boolean sure = context.trusted() || showsHelp;
    boolean acts = flow.state.loopIndex < 0 || !Endings.isIdle(body) || Endings.has(body, "break");
    return sure && acts ? Sighting.Strength.STRONG : Sighting.Strength.LIKELY;
  }

  /** The arguments after a choice: those of the way that goes on and has shifted the most. */
  private @Nullable Arguments merged(@Nullable Arguments sofar, Arguments end, Statement body) {
    return flow.endings.leaves(body) || (sofar != null && sofar.position() >= end.position())
        ? sofar
        : end;
  }

  private Sighting sight(Way way, Value subject, Context context) {
    Sighting sighting = new Sighting(way.place, way.choice.start(), subject.index());
    way.patterns.forEach(pattern -> sighting.add(pattern, subject));
    sighting.inLoop = flow.state.loopIndex >= 0;
    sighting.trusted = context.trusted();
    sighting.afterSpec =
        sighting.inLoop ? (subject.isLetter() ? flow.state.getopts : flow.state.getopt) : null;
    sighting.size = Endings.stepsOf(way.body).size();
    sighting.refuses =
        !sighting.isEmpty()
            && (flow.endings.refuses(way.body)
                || (sighting.options.isEmpty()
                    && sighting.size == 1
                    && Endings.showsHelp(way.body)
                    && flow.endings.fails(way.body)));
    sighting.treatsWordsApart =
        Endings.isIdle(way.body) || (flow.state.onlyLooks && !sighting.verbs.isEmpty());
    // A verb stands right after the one before it.
    if (subject.index() != context.level().depth
        || context.inOption()
        || sighting.verbs.size() > MOST_VERBS_IN_ARM
        || subject.index() >= DEEPEST_LEVEL) {
      sighting.verbs.clear();
    }
    if (!sighting.isEmpty()) {
      context
          .level()
          .at(subject.isLetter() ? DEEPEST_LEVEL : subject.index())
          .sightings
          .add(sighting);
    }
    Sighting outer = context.arm();
    if (outer != null && outer.index == sighting.index && !sighting.isEmpty()) {
      outer.treatsWordsApart = true;
    }
    return sighting;
  }

  /** Walks a way's body for each word that leads into it. Returns the arguments after it. */
  private Arguments enter(Sighting sighting, Way way, Value subject, Context context) {
    Arguments before = flow.state.arguments;
    Arguments after = before;
    for (String verb : sighting.verbs) {
      Level below = context.level().below(verb);
      int loopIndex = flow.state.loopIndex;
      flow.state.loopIndex = -1;
      // What follows "help" only picks a text, so it is walked as a part of the level above.
      after =
          flow.walkBranch(
              way.body,
              verb.equals("help")
                  ? context.inOption(new Sighting(way.place, 0, sighting.index))
                  : context.inVerb(below, sighting));
      flow.state.loopIndex = loopIndex;
      sighting.consumesVerb =
          sighting.inLoop
              && !flow.endings.leaves(way.body)
              && (after.position() > before.position() || !Endings.has(way.body, "break"));
    }
    if (sighting.verbs.isEmpty() && !sighting.options.isEmpty()) {
      Arguments end = flow.walkBranch(way.body, context.inOption(sighting));
      boolean skipsTurn =
          Endings.has(way.body, "continue") || Endings.has(way.body, "break") || !sighting.inLoop;
      int shifts = end.position() - sighting.index + (skipsTurn ? 0 : flow.state.shiftsPerTurn);
      sighting.takesValue |=
          !subject.isLetter()
              && before.position() >= sighting.index
              && before.position() <= sighting.index + 1
              && shifts > 1
              && !Endings.onlyAssigns(way.body);
    } else if (sighting.isEmpty()) {
      after = walkOther(way, subject, context);
    }
    return after;
  }

  /** A way that names nothing, such as the default arm. */
  private Arguments walkOther(Way way, Value subject, Context context) {
    boolean dashed = false;
    for (Pattern pattern : way.patterns) {
      dashed |= pattern.name().startsWith("-") || pattern.name().equals("+");
    }
    if (subject.kind() == Value.Kind.LETTER_OR_NAME && dashed) {
      flow.state.set("OPTARG", subject.as(Value.Kind.WORD).without("--"));
    }
    boolean collecting = flow.bindings.collecting;
    flow.bindings.collecting =
        !dashed
            && subject.kind() == Value.Kind.WORD
            && flow.state.loopIndex >= 0
            && !context.inOption();
    Arguments after = flow.walkBranch(way.body, context.inBranch());
    flow.bindings.collecting = collecting;
    if (subject.isLetter()) {
      flow.state.set("OPTARG", subject.as(Value.Kind.OPTION_VALUE));
    }
    return dashed ? flow.state.arguments : after;
  }

  /** A second choice on a verb that is already known runs only the way for that verb. */
  private boolean walkAgain(Way way, Value subject, boolean taken, Context context) {
    Level level = context.level().at(subject.index() + 1);
    Sighting sighting = new Sighting(way.place, way.choice.start(), subject.index());
    way.patterns.forEach(pattern -> sighting.add(pattern, subject));
    boolean matches =
        sighting.names(level.verb)
            || way.patterns.stream().anyMatch(pattern -> pattern.matches(level.verb));
    Level above = context.level().at(subject.index());
    sighting.verbs.retainAll(above.below.keySet());
    sighting.options.clear();
    if (sighting.names(level.verb)) {
      above.sightings.add(sighting);
    }
    if (matches && !taken) {
      Context inner =
          sighting.names(level.verb) && level.equals(context.level())
              ? context.inVerb(level, sighting)
              : context.inBranch();
      flow.walkBranch(way.body, inner);
    }
    return matches;
  }

  /** A test of a variable that the verbs' arms have set goes on with the verb that set it. */
  private Arguments walkSelected(Way way, Word subject, Context context) {
    List<Bindings.Selector> selected = new ArrayList<>();
    flow.bindings
        .selectorsOf(subject)
        .forEach(
            (text, selectors) -> {
              for (Pattern pattern : way.patterns) {
                selected.addAll(
                    !pattern.matchesAll() && pattern.matches(text) ? selectors : List.of());
              }
            });
    // A flag that several verbs set says nothing about one of them.
    selected.removeIf(
        selector ->
            !context.level().equals(selector.level().parent)
                || flow.bindings.selectorsOf(subject).size() < 2);
    if (selected.isEmpty() || context.inOption()) {
      return flow.walkBranch(way.body, context.inBranch());
    }
    for (Bindings.Selector selector : selected) {
      if (selector.sighting().trusted && !Endings.onlyAssigns(way.body)) {
        selector.sighting().strength = Sighting.Strength.STRONG;
      }
      Sighting sighting = new Sighting(way.place, way.choice.start(), selector.sighting().index);
      sighting.size = Endings.stepsOf(way.body).size();
      selector.level().continuations.add(sighting);
      flow.walkBranch(way.body, context.inVerb(selector.level(), sighting));
    }
    return flow.state.arguments;
  }

  void walk(Statement.If choice, Context context) {
    Statement.Branch last = Text.last(choice.branches());
    boolean elseFails = last.condition().statements().isEmpty() && flow.endings.fails(last.body());
    List<Sighting> chain = new ArrayList<>();
    Arguments after = null;
    for (Statement.Branch branch : choice.branches()) {
      flow.walk(branch.condition(), context);
      Condition condition = new Condition(branch.condition().statements(), false, flow.values);
      flow.bindings.noteGuard(condition, flow.endings.fails(branch.body()), elseFails, context);
      // The rest of the program may stand in the one branch that does not fail.
      boolean alone =
          choice.branches().size() == 2
              && flow.endings.fails(
                  choice.branches().get(branch.start() == last.start() ? 0 : 1).body());
      boolean collecting = flow.bindings.collecting;
      flow.bindings.collecting |=
          branch.condition().statements().isEmpty()
              && !chain.isEmpty()
              && flow.state.loopIndex >= 0
              && !context.inOption();
      Arguments end =
          walkGuarded(
              new Way(branch, choice, List.of(), branch.body()),
              condition,
              chain,
              alone ? context : context.inBranch());
      flow.bindings.collecting = collecting;
      after = merged(after, end, branch.body());
    }
    chain.removeIf(sighting -> sighting.verbs.isEmpty());
    for (Sighting sighting : chain.size() > 1 ? chain : List.<Sighting>of()) {
      sighting.exhaustive = elseFails;
      if (sighting.strength == Sighting.Strength.LIKELY && sighting.trusted) {
        sighting.strength = Sighting.Strength.STRONG;
      }
    }
    flow.state.arguments =
        after == null || after.position() < flow.state.arguments.position()
            ? flow.state.arguments
            : after;
  }

  /** Reads {@code test && action} and {@code test || action} as an {@code if}. */
  void walk(Statement.AndOr chain, Context context) {
    List<Statement> parts = chain.parts();
    int tests = 0;
    while (tests < parts.size() && Condition.isTest(parts.get(tests))) {
      flow.walk(parts.get(tests++), context);
    }
    int next = tests;
    if (tests > 0 && tests < parts.size()) {
      char operator = chain.operators().charAt(tests - 1);
      while (next < parts.size() && chain.operators().charAt(next - 1) == operator) {
        next++;
      }
      Statement body =
          new Statement.Sequence(
              parts.get(tests).start(), parts.get(next - 1).end(), parts.subList(tests, next));
      Condition condition = new Condition(parts.subList(0, tests), operator == '|', flow.values);
      flow.bindings.noteGuard(
          condition,
          flow.endings.fails(body),
          next < parts.size() && flow.endings.fails(Text.last(parts)),
          context);
      Arguments end =
          walkGuarded(
              new Way(chain, chain, List.of(), body),
              condition,
              new ArrayList<>(),
              context.inBranch());
      flow.state.arguments =
          flow.endings.leaves(body) || end.position() < 0 ? flow.state.arguments : end;
    }
    for (int i = next; i < parts.size(); i++) {
      if (i == 0 || (tests == 0 && chain.operators().lastIndexOf('|', i - 1) < 0)) {
        flow.walk(parts.get(i), context);
      } else {
        flow.walkBranch(parts.get(i), context.inBranch());
      }
    }
  }

  /**
   * Walks a body under the first word that its condition compares. Later ones only name options.
   */
  private Arguments walkGuarded(
      Way way, Condition condition, List<Sighting> chain, Context context) {
    Map<String, List<Condition.Comparison>> bySubject = new LinkedHashMap<>();
    for (Condition.Comparison comparison : condition.comparisons) {
      Value subject = subjectOf(comparison.subject(), context);
      if (subject != null || !flow.bindings.selectorsOf(comparison.subject()).isEmpty()) {
        bySubject
            .computeIfAbsent(
                (subject == null
                        ? comparison.subject().written()
                        : subject.index() + subject.lead())
                    + comparison.equal(),
                unused -> new ArrayList<>())
            .add(comparison);
      }
    }
    Arguments after = null;
    Context inner = context;
    int left = bySubject.size();
    for (List<Condition.Comparison> comparisons : bySubject.values()) {
      List<Pattern> patterns = new ArrayList<>();
      comparisons.forEach(comparison -> patterns.addAll(comparison.patterns()));
      Way compared = new Way(way.place, way.choice, patterns, way.body);
      Word word = comparisons.get(0).subject();
      Value subject = subjectOf(word, inner);
      left--;
      if (!comparisons.get(0).equal()) {
        noteAllowed(compared, subject, inner);
      } else if (subject == null) {
        after = after == null ? walkSelected(compared, word, inner) : after;
      } else if (subject.index() < inner.level().depth && !subject.isLetter()) {
        walkAgain(compared, subject, after != null, inner);
        after = flow.state.arguments;
      } else {
        Sighting sighting = sight(compared, subject, inner);
        sighting.strength = strengthOfTest(way.body, inner);
        sighting.treatsWordsApart &= sighting.options.isEmpty();
        chain.add(sighting);
        if (left > 0 && sighting.verbs.size() == 1) {
          inner = inner.inVerb(inner.level().below(sighting.verbs.get(0)), sighting);
        } else if (after == null) {
          after = enter(sighting, compared, subject, inner);
        }
      }
    }
    return after == null ? flow.walkBranch(way.body, inner) : after;
  }

  private Sighting.Strength strengthOfTest(Statement body, Context context) {
    if (Endings.onlyAssigns(body)) {
      return Sighting.Strength.WEAK;
    }
    boolean takesOver = flow.endings.leaves(body) || Endings.has(body, "shift");
    return takesOver && context.trusted() ? Sighting.Strength.STRONG : Sighting.Strength.LIKELY;
  }

  /** {@code [ $1 != a ] && [ $1 != b ]} before a failure lists the words that are allowed. */
  private void noteAllowed(Way way, @Nullable Value subject, Context context) {
    if (subject != null && subject.index() >= context.level().depth) {
      Sighting sighting =
          sight(
              new Way(way.place, way.choice, way.patterns, new Statement.Sequence(0, 0, List.of())),
              subject,
              context);
      sighting.exhaustive = flow.endings.fails(way.body);
      sighting.strength = sighting.exhaustive ? Sighting.Strength.LIKELY : Sighting.Strength.WEAK;
      sighting.verbs.forEach(context.level()::below);
    }
  }
}
