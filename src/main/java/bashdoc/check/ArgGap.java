package bashdoc.check;

import bashdoc.model.Param;
import bashdoc.model.Rule;
import java.util.HashSet;
import java.util.Set;

/** The docs have an argument, such as {@code $2}, and lack the one before it. */
final class ArgGap implements FunctionRule {
  @Override
  public void check(CheckedFunction checked) {
    Set<Integer> numbers = new HashSet<>();
    for (Param arg : checked.doc().args()) {
      // An argument with no number, or a row of them, may fill any gap. So may an option.
      boolean repeated = !numbers.add(arg.number());
      if ((arg.number() < 0 && !arg.name().equals("$@"))
          || arg.multiple()
          || repeated
          || !checked.doc().options().isEmpty()) {
        return;
      }
    }
    for (Param arg : checked.doc().args()) {
      int before = arg.number() - 1;
      if (before > 0
          && !numbers.contains(before)
          && !checked.mentionedWords().contains("$" + before)) {
        checked.report(
            arg.range(),
            Rule.ARG_GAP,
            arg.name(),
            "the docs of "
                + checked.name()
                + " have "
                + arg.name()
                + " but no $"
                + before
                + "; add it, or mend the numbers");
      }
    }
  }
}
