package bashdoc.check;

import bashdoc.index.Located;
import bashdoc.model.ArgumentFacts;
import bashdoc.model.CodeFacts;
import bashdoc.model.CodeFacts.Doubt;
import bashdoc.model.Param;
import bashdoc.model.Rule;
import bashdoc.model.ShellFunction;
import bashdoc.model.Text;
import bashdoc.model.Use;
import java.util.List;

/** A function never reads an argument that it documents. */
final class UnusedArg implements FunctionRule {
  private static final List<String> PLACEHOLDER_WORDS =
      List.of("override this", "overridden", "overriden", "not implemented");

  /** In a list of arguments, these are what one argument may be. */
  private static final List<String> VALUES = List.of("true", "false", "yes", "no", "on", "off");

  @Override
  public void check(CheckedFunction checked) {
    if (checked.doubts(Doubt.READS_ANY_ARGUMENT)
        || checked.doubts(Doubt.MOVES_ARGUMENTS)
        || checked.doubts(Doubt.RUNS_UNSEEN_CODE)
        || checked.doc().args().isEmpty()) {
      return;
    }
    // A function that is there to be replaced documents the arguments of its replacement.
    if (Text.containsAny(Text.lower(checked.doc().description()), PLACEHOLDER_WORDS)
        && checked.facts().arguments().reads().isEmpty()) {
      return;
    }
    // A function that an alias of its name hides is only a stand-in.
    if (checked.assignments().isAlias(checked.function().name())) {
      return;
    }
    for (Use call : checked.facts().calls()) {
      // An alias is expanded in its caller, and may read the caller's arguments.
      if (checked.assignments().isAlias(call.name())) {
        return;
      }
    }
    ArgumentFacts arguments = checked.facts().arguments();
    // To ask whether there are just so many is also to ask for the next.
    int counted =
        Math.max(
            arguments.lastCounted(), arguments.exactCount() < 0 ? -1 : arguments.exactCount() + 1);
    for (String name : arguments.forwards()) {
      Located<ShellFunction> callee =
          checked.index().function(name, checked.script().path(), checked.function().line());
      if (callee == null || !onlyCounts(callee.item().facts())) {
        return;
      }
      counted = Math.max(counted, callee.item().facts().arguments().lastCounted());
    }
    List<Param> args = checked.doc().args();
    for (int i = 0; i < args.size(); i++) {
      Param arg = args.get(i);
      boolean placed =
          arg.number() < 0
              && checked.doc().options().isEmpty()
              && Text.isName(arg.name(), "-")
              && !VALUES.contains(Text.lower(arg.name()));
      int number = placed ? i + 1 : arg.synopsis().isEmpty() ? -1 : arg.number();
      boolean excused =
          Text.containsAny(
              Text.lower(arg.description()), List.of("unused", "ignored", "not used", "reserved"));
      boolean rest = arg.name().equals("$@") && arguments.reads().isEmpty() && counted < 0;
      if (!excused && (rest || (number > Math.max(counted, 0) && !arguments.reads(number)))) {
        checked.report(
            arg.range(),
            Rule.UNUSED_ARG,
            arg.name(),
            checked.name()
                + " never reads "
                + Text.abbreviate(arg.name())
                + "; use it, or take it out of the docs");
      }
    }
  }

  /** A helper that checks the number of arguments reads none of them. */
  private static boolean onlyCounts(CodeFacts facts) {
    ArgumentFacts arguments = facts.arguments();
    return arguments.lastCounted() >= 0
        && arguments.reads().isEmpty()
        && arguments.forwards().isEmpty()
        && facts.doubts().isEmpty();
  }
}
