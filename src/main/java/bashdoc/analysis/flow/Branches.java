package bashdoc.analysis.flow;

import bashdoc.analysis.Words;
import bashdoc.syntax.Statement;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The part of the walk that sees a {@code case}, where code picks out words. */
final class Branches {
  private static final int MOST_VERBS_IN_ARM = 100;
  private static final int DEEPEST_LEVEL = 8;

  /** Words that answer a question, and so show that an argument is a value. */
  private static final List<String> TRUTH_WORDS = List.of("true", "false", "yes", "no");

  private final ArgumentFlow flow;

  Branches(ArgumentFlow flow) {
    this.flow = flow;
  }

  void walk(Statement.Case choice, Context context) {
    flow.scan(choice.subject(), context);
    Value subject = subjectOf(choice.subject(), context);
    if (subject == null && flow.bindings.selectorsOf(choice.subject()).isEmpty()) {
      walkUnrelated(choice, context);
      return;
    }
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
        showsHelp |= pattern.matchesAll() && flow.endings.showsHelp(arm.body());
        values |= TRUTH_WORDS.contains(pattern.name());
      }
      values |= arm.patterns().stream().anyMatch(word -> Words.fixedText(word).startsWith("*."));
    }
    Arguments after = null;
    boolean taken = false;
    State state = context.state();
    State joined = state.fork();
    for (Way way : ways) {
      // Outside a loop only one arm runs, so none sees what another has assigned.
      Context inArm = state.loop == null ? context.on(state.fork()) : context;
      Arguments end = state.arguments;
      if (subject != null && subject.index() < context.level().depth && !subject.isLetter()) {
        taken |= walkAgain(way, subject, taken, inArm);
      } else if (subject == null) {
        end = walkSelected(way, choice.subject(), inArm);
      } else {
        Sighting sighting = sight(way, subject, inArm);
        Renamings.note(sighting, choice.subject(), way.body());
        sighting.exhaustive = exhaustive;
        sighting.strength =
            values ? Sighting.Strength.WEAK : strengthOfArm(way.body(), inArm, showsHelp);
        end = enter(sighting, way, subject, inArm);
      }
      after = merged(after, end, way.body());
      joined.join(inArm.state());
    }
    state.join(joined);
    state.arguments = after == null ? state.arguments : after;
  }

  /** Null unless the word is one that may be an option or a verb. */
  @Nullable Value subjectOf(Word word, Context context) {
    Value value = context.state().valueOf(word);
    Sighting arm = context.arm();
    if (value != null && value.kind() == Value.Kind.REST) {
      return value.as(Value.Kind.WORD).between(value.lead(), value.trail());
    }
    boolean ownLoop = arm != null && context.state().loopIndex() > arm.index;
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
    boolean acts =
        context.state().loopIndex() < 0 || !Endings.isIdle(body) || Endings.has(body, "break");
    return sure && acts ? Sighting.Strength.STRONG : Sighting.Strength.LIKELY;
  }

  /** The arguments after a choice: those of the way that goes on and has shifted the most. */
  @Nullable Arguments merged(@Nullable Arguments sofar, Arguments end, Statement body) {
    boolean further = sofar == null || end.position() > sofar.position();
    return further && !flow.endings.leaves(body) ? end : sofar;
  }

  Sighting sight(Way way, Value subject, Context context) {
    Sighting sighting = new Sighting(way.place(), way.choice().start(), subject.index());
    way.patterns().forEach(pattern -> sighting.add(pattern, subject));
    sighting.inLoop = context.state().loopIndex() >= 0;
    sighting.trusted = context.trusted();
    sighting.afterSpec =
        sighting.inLoop
            ? (subject.isLetter() ? context.state().getopts : context.state().getopt)
            : null;
    sighting.size = Endings.stepsOf(way.body()).size();
    sighting.splitsCluster = !sighting.prefixes.isEmpty() && Endings.has(way.body(), "set");
    sighting.refuses =
        !sighting.isEmpty()
            && (flow.endings.refuses(way.body())
                || (sighting.options.isEmpty()
                    && sighting.size == 1
                    && flow.endings.showsHelp(way.body())
                    && flow.endings.fails(way.body())));
    sighting.treatsWordsApart =
        Endings.isIdle(way.body()) || (context.state().onlyLooks() && !sighting.verbs.isEmpty());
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
  Arguments enter(Sighting sighting, Way way, Value subject, Context context) {
    Arguments before = context.state().arguments;
    Arguments after = before;
    OptionLoop loop = context.state().loop;
    for (String verb : sighting.verbs) {
      Level below = context.level().below(verb);
      State outsideLoop = context.state().fork();
      outsideLoop.loop = null;
      // What follows "help" only picks a text, so it is walked as a part of the level above.
      after =
          flow.walkBranch(
              way.body(),
              verb.equals("help")
                  ? context.inOption(new Sighting(way.place(), 0, sighting.index))
                  : context.inVerb(below, sighting),
              outsideLoop);
      sighting.consumesVerb =
          sighting.inLoop
              && !flow.endings.leaves(way.body())
              && (after.position() > before.position() || !Endings.has(way.body(), "break"));
      if (loop != null
          && sighting.consumesVerb
          && Endings.onlyAssigns(way.body())
          && !Endings.has(way.body(), "break")) {
        loop.passesWords = true;
      }
    }
    if (sighting.verbs.isEmpty() && !sighting.options.isEmpty()) {
      Arguments end = flow.walkBranch(way.body(), context.inOption(sighting));
      boolean skipsTurn =
          Endings.has(way.body(), "continue")
              || Endings.has(way.body(), "break")
              || !sighting.inLoop;
      int shifts =
          end.position() - sighting.index + (skipsTurn || loop == null ? 0 : loop.shiftsPerTurn);
      sighting.skipsWord =
          !subject.isLetter()
              && before.position() >= sighting.index
              && before.position() <= sighting.index + 1
              && shifts > 1;
      sighting.takesValue |= sighting.skipsWord && Endings.isIdle(way.body());
    } else if (sighting.isEmpty()) {
      after = walkOther(way, subject, context);
    }
    return after;
  }

  /** A way that names nothing, such as the default arm. */
  private Arguments walkOther(Way way, Value subject, Context context) {
    boolean dashed = false;
    for (Pattern pattern : way.patterns()) {
      dashed |= pattern.name().startsWith("-") || pattern.name().equals("+");
    }
    if (subject.kind() == Value.Kind.LETTER_OR_NAME && dashed) {
      context.state().set("OPTARG", subject.as(Value.Kind.WORD).without("--"));
    }
    State fork = context.state().fork();
    OptionLoop loop = fork.loop;
    fork.collecting =
        !dashed && subject.kind() == Value.Kind.WORD && loop != null && !context.inOption();
    if (loop != null && fork.collecting && way.patterns().stream().anyMatch(Pattern::matchesAll)) {
      loop.passesWords |= !Endings.mayStop(way.body()) && !flow.endings.leaves(way.body());
    }
    Arguments after = flow.walkBranch(way.body(), context.inBranch(), fork);
    if (subject.isLetter()) {
      context.state().set("OPTARG", subject.as(Value.Kind.OPTION_VALUE));
    }
    return dashed ? context.state().arguments : after;
  }

  /** A second choice on a verb that is already known runs only the way for that verb. */
  boolean walkAgain(Way way, Value subject, boolean taken, Context context) {
    Level level = context.level().at(subject.index() + 1);
    Sighting sighting = new Sighting(way.place(), way.choice().start(), subject.index());
    way.patterns().forEach(pattern -> sighting.add(pattern, subject));
    boolean matches =
        sighting.names(level.verb)
            || way.patterns().stream().anyMatch(pattern -> pattern.matches(level.verb));
    Level above = context.level().at(subject.index());
    sighting.verbs.removeIf(verb -> !above.below.containsKey(verb));
    sighting.options.clear();
    if (sighting.names(level.verb)) {
      above.sightings.add(sighting);
    }
    if (matches && !taken) {
      Context inner =
          sighting.names(level.verb) && level.equals(context.level())
              ? context.inVerb(level, sighting)
              : context.inBranch();
      flow.walkBranch(way.body(), inner);
    }
    return matches;
  }

  /** A test of a variable that the verbs' arms have set goes on with the verb that set it. */
  Arguments walkSelected(Way way, Word subject, Context context) {
    List<Bindings.Selector> selected = new ArrayList<>();
    Map<String, List<Bindings.Selector>> byText = flow.bindings.selectorsOf(subject);
    for (Pattern pattern : way.patterns()) {
      if (pattern.tail() == Pattern.Tail.NOTHING) {
        selected.addAll(byText.getOrDefault(pattern.name(), List.of()));
      } else if (!pattern.matchesAll()) {
        byText.forEach(
            (text, selectors) -> selected.addAll(pattern.matches(text) ? selectors : List.of()));
      }
    }
    // A flag that several verbs set says nothing about one of them.
    selected.removeIf(
        selector -> !context.level().equals(selector.level().parent) || byText.size() < 2);
    if (selected.isEmpty() || context.inOption()) {
      return flow.walkBranch(way.body(), context.inBranch());
    }
    for (Bindings.Selector selector : selected) {
      if (selector.sighting().trusted && !Endings.onlyAssigns(way.body())) {
        selector.sighting().strength = Sighting.Strength.STRONG;
      }
      Sighting sighting =
          new Sighting(way.place(), way.choice().start(), selector.sighting().index);
      sighting.size = Endings.stepsOf(way.body()).size();
      selector.level().continuations.add(sighting);
      flow.walkBranch(way.body(), context.inVerb(selector.level(), sighting));
    }
    return context.state().arguments;
  }

  /** Its arms may each read the operands in their own way, so none of them names those. */
  private void walkUnrelated(Statement.Case choice, Context context) {
    boolean onCount =
        choice.subject().onlyPart() instanceof WordPart.Parameter parameter
            && parameter.name().equals("#");
    Arguments after = null;
    for (Statement.Arm arm : choice.arms()) {
      after =
          merged(
              after,
              flow.walkBranch(
                  arm.body(), onCount ? context.inBranch() : context.inBranch().withoutOperands()),
              arm.body());
    }
    context.state().arguments = after == null ? context.state().arguments : after;
  }
}
