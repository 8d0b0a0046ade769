package bashdoc.check;

import bashdoc.model.Param;
import bashdoc.model.Rule;
import bashdoc.model.Use;
import java.util.HashSet;
import java.util.List;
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
    for (List<Use> spellings : checked.facts().arguments().options()) {
      Use option = spellings.get(0);
      if (spellings.stream().noneMatch(spelling -> documented.contains(spelling.name()))) {
        checked.report(
            option.range(),
            Rule.UNDOCUMENTED_OPTION,
            option.name(),
            checked.name()
                + " takes "
                + option.name()
                + ", which its docs lack; add '@option "
                + option.name()
                + "'");
      }
    }
  }
}
