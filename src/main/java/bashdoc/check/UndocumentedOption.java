package bashdoc.check;

import bashdoc.model.Param;
import bashdoc.model.Rule;
import bashdoc.model.TakenOption;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/** A function's getopts or loop takes an option that its list of options lacks. */
final class UndocumentedOption implements FunctionRule {
  @Override
  public void check(CheckedFunction checked) {
    Set<String> documented = new HashSet<>();
    for (Param option : checked.doc().options()) {
      documented.addAll(option.names());
    }
    if (documented.isEmpty()) {
      return;
    }
    documented.addAll(checked.mentionedWords());
    for (TakenOption option : checked.facts().arguments().options()) {
      String name = option.names().get(0);
      if (Collections.disjoint(option.names(), documented)) {
        checked.report(
            option.range(),
            Rule.UNDOCUMENTED_OPTION,
            name,
            checked.name()
                + " takes "
                + name
                + ", which its docs lack; add '@option "
                + name
                + "'");
      }
    }
  }
}
