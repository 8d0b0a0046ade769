package bashdoc.check;

import bashdoc.model.CodeFacts.Doubt;
import bashdoc.model.Doc;
import bashdoc.model.Param;
import bashdoc.model.Rule;
import bashdoc.model.Text;
import bashdoc.model.Use;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A function reads an argument that its list of arguments lacks. */
final class UndocumentedArg implements FunctionRule {
  @Override
  public void check(CheckedFunction checked) {
    Doc doc = checked.doc();
    // With options, an argument's number depends on how many of them are given.
    if ((doc.args().isEmpty() && !doc.noArgs()) || !doc.options().isEmpty()) {
      return;
    }
    Set<Integer> documented = new HashSet<>();
    int openFrom = Integer.MAX_VALUE;
    for (int i = 0; i < doc.args().size(); i++) {
      Param arg = doc.args().get(i);
      // One line may name several: "<host> <port>", or "Arguments: host, port".
      boolean several =
          (arg.number() < 0 && Text.isOneOf(Text.at(arg.description(), 0), "<["))
              || (arg.synopsis().isEmpty()
                  && Text.containsAny(arg.description(), List.of(",", " and ")));
      if (several || arg.multiple() || (arg.number() < 0 && Text.hasAny(arg.name(), "$,|/"))) {
        openFrom = Math.min(openFrom, i + 1);
      }
      if (arg.number() != 0) {
        documented.add(arg.number() < 0 ? i + 1 : arg.number());
      }
    }
    for (Use read : checked.facts().arguments().reads()) {
      int number = Text.number(read.name());
      if (number < openFrom
          && !documented.contains(number)
          && !checked.mentionedWords().contains("$" + number)
          && !checked.doubts(Doubt.MOVES_ARGUMENTS)
          && !checked.doubts(Doubt.RUNS_UNSEEN_CODE)) {
        checked.report(
            read.range(),
            Rule.UNDOCUMENTED_ARG,
            "$" + number,
            checked.name()
                + " reads $"
                + number
                + (doc.args().isEmpty()
                    ? ", but its docs say that it takes no arguments"
                    : ", which its docs lack; add an @arg for it"));
      }
    }
  }
}
