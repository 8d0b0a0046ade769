package bashdoc.check;

import bashdoc.index.Located;
import bashdoc.model.BodyFacts;
import bashdoc.model.BodyFacts.Doubt;
import bashdoc.model.Param;
import bashdoc.model.Rule;
import bashdoc.model.ShellFunction;
import bashdoc.model.Text;
import java.util.Collections;
import java.util.List;

/** A function never reads an argument that it documents. */
final class UnusedArg implements FunctionRule {
  @Override
  public void check(Subject subject) {
    if (subject.doubts(Doubt.READS_ANY_ARGUMENT)
        || subject.doubts(Doubt.MOVES_ARGUMENTS)
        || subject.doubts(Doubt.RUNS_UNSEEN_CODE)
        || subject.doc().args().isEmpty()) {
      return;
    }
    // A function that an alias of its name hides is only a stand-in.
    if (subject.assignments().isAlias(subject.function().name())) {
      return;
    }
    for (String call : subject.facts().calls()) {
      // An alias is expanded in its caller, and may read the caller's arguments.
      if (subject.assignments().isAlias(call)) {
        return;
      }
    }
    int counted = lastCounted(subject.facts());
    for (String name : subject.facts().forwards()) {
      Located<ShellFunction> callee =
          subject.index().function(name, subject.script().path(), subject.function().line());
      if (callee == null || !onlyCounts(callee.item().facts())) {
        return;
      }
      counted = Math.max(counted, lastCounted(callee.item().facts()));
    }
    List<Param> args = subject.doc().args();
    for (int i = 0; i < args.size(); i++) {
      Param arg = args.get(i);
      boolean placed =
          arg.number() < 0 && subject.doc().options().isEmpty() && Text.isName(arg.name(), "-");
      int number = placed ? i + 1 : arg.synopsis().isEmpty() ? -1 : arg.number();
      boolean excused =
          Text.containsAny(
              Text.lower(arg.description()), List.of("unused", "ignored", "not used", "reserved"));
      boolean rest = arg.name().equals("$@") && subject.facts().reads().isEmpty() && counted < 0;
      if (!excused
          && (rest
              || (number > Math.max(counted, 0) && !subject.facts().reads().containsKey(number)))) {
        subject.report(
            arg.position(),
            Rule.UNUSED_ARG,
            arg.name(),
            subject.name()
                + " never reads "
                + Text.abbreviate(arg.name())
                + "; use it, or take it out of the docs");
      }
    }
  }

  private static int lastCounted(BodyFacts facts) {
    return facts.counted().isEmpty() ? -1 : Collections.max(facts.counted());
  }

  /** A helper that checks the number of arguments reads none of them. */
  private static boolean onlyCounts(BodyFacts facts) {
    return !facts.counted().isEmpty()
        && facts.reads().isEmpty()
        && facts.forwards().isEmpty()
        && facts.doubts().isEmpty();
  }
}
