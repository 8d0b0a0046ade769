package bashdoc.analysis.flow;

import bashdoc.analysis.Words;
import bashdoc.model.Text;
import bashdoc.syntax.Statement;
import bashdoc.syntax.Word;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The part of the walk that sees {@code if}, {@code &&} and {@code ||}, and reads them as arms. */
final class Guards {
  private final ArgumentFlow flow;
  private final Branches branches;

  Guards(ArgumentFlow flow, Branches branches) {
    this.flow = flow;
    this.branches = branches;
  }

  void walk(Statement.If choice, Context context) {
    Statement.Branch last = Text.last(choice.branches());
    boolean elseFails = last.condition().statements().isEmpty() && flow.endings.fails(last.body());
    List<Sighting> chain = new ArrayList<>();
    Arguments after = null;
    for (Statement.Branch branch : choice.branches()) {
      flow.walk(branch.condition(), context);
      Condition condition = conditionOf(branch.condition().statements(), false, context);
      flow.bindings.noteGuard(condition, flow.endings.fails(branch.body()), elseFails, context);
      // The rest of the program may stand in the one branch that does not fail.
      boolean alone =
          choice.branches().size() == 2
              && flow.endings.fails(
                  choice.branches().get(branch.start() == last.start() ? 0 : 1).body());
      State fork = context.state().fork();
      fork.collecting |=
          branch.condition().statements().isEmpty()
              && !chain.isEmpty()
              && fork.loop != null
              && !context.inOption();
      Arguments end =
          walkGuarded(
              new Way(branch, choice, List.of(), branch.body()),
              condition,
              chain,
              (alone ? context : context.inBranch()).on(fork));
      context.state().join(fork);
      after = branches.merged(after, end, branch.body());
      if (asksForKnownVerb(condition, branch.condition(), context)) {
        break;
      }
    }
    chain.removeIf(sighting -> sighting.verbs.isEmpty());
    for (Sighting sighting : chain.size() > 1 ? chain : List.<Sighting>of()) {
      sighting.exhaustive = elseFails;
      if (sighting.strength == Sighting.Strength.LIKELY && sighting.trusted) {
        sighting.strength = Sighting.Strength.STRONG;
      }
    }
    context.state().arguments =
        after == null || after.position() < context.state().arguments.position()
            ? context.state().arguments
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
      Condition condition = conditionOf(parts.subList(0, tests), operator == '|', context);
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
      context.state().arguments =
          flow.endings.leaves(body) || end.position() < 0 ? context.state().arguments : end;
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
      Value subject = branches.subjectOf(comparison.subject(), context);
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
      Way compared = new Way(way.place(), way.choice(), patterns, way.body());
      Word word = comparisons.get(0).subject();
      Value subject = branches.subjectOf(word, inner);
      left--;
      if (!comparisons.get(0).equal()) {
        noteAllowed(compared, subject, inner);
      } else if (subject == null) {
        after = after == null ? branches.walkSelected(compared, word, inner) : after;
      } else if (subject.index() < inner.level().depth && !subject.isLetter()) {
        branches.walkAgain(compared, subject, after != null, inner);
        after = context.state().arguments;
      } else {
        Sighting sighting = branches.sight(compared, subject, inner);
        sighting.strength = strengthOfTest(way.body(), inner);
        sighting.treatsWordsApart &= sighting.options.isEmpty();
        chain.add(sighting);
        if (left > 0 && sighting.verbs.size() == 1) {
          inner = inner.inVerb(inner.level().below(sighting.verbs.get(0)), sighting);
        } else if (after == null) {
          after = enterTest(sighting, compared, subject, inner);
        }
      }
    }
    return after == null ? flow.walkBranch(way.body(), inner) : after;
  }

  /** What one verb's branch does to the words must not mislead the walk about the other verbs. */
  private Arguments enterTest(Sighting sighting, Way way, Value subject, Context context) {
    State before = context.state().fork();
    Arguments after = branches.enter(sighting, way, subject, context);
    if (sighting.verbs.size() != 1) {
      return after;
    }
    context.state().variables.putAll(before.variables);
    return context.state().arguments;
  }

  /** Whether a condition holds for certain, as it only asks for the verb that led here. */
  private boolean asksForKnownVerb(
      Condition condition, Statement.Sequence written, Context context) {
    boolean alone =
        written.statements().size() == 1
            && condition.emptiness.isEmpty()
            && condition.comparisons.size() == 1
            && !(written.statements().get(0) instanceof Statement.AndOr);
    Value subject =
        alone && condition.comparisons.get(0).equal()
            ? branches.subjectOf(condition.comparisons.get(0).subject(), context)
            : null;
    if (subject == null
        || subject.isLetter()
        || subject.index() >= context.level().depth
        || Words.ofTest(written.statements().get(0)).size() != 3) {
      return false;
    }
    String verb = context.level().at(subject.index() + 1).verb;
    return condition.comparisons.get(0).patterns().stream()
        .anyMatch(pattern -> pattern.matches(verb) || pattern.matches(verb.replace('-', '_')));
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
          branches.sight(
              new Way(
                  way.place(),
                  way.choice(),
                  way.patterns(),
                  new Statement.Sequence(0, 0, List.of())),
              subject,
              context);
      sighting.exhaustive = flow.endings.fails(way.body());
      sighting.strength = sighting.exhaustive ? Sighting.Strength.LIKELY : Sighting.Strength.WEAK;
      sighting.verbs.forEach(context.level()::below);
    }
  }

  private Condition conditionOf(List<Statement> tests, boolean negated, Context context) {
    return new Condition(
        tests,
        negated,
        flow.values,
        word ->
            context.state().valueOf(word) != null || !flow.bindings.selectorsOf(word).isEmpty());
  }
}
