package bashdoc.check;

import bashdoc.model.Param;
import bashdoc.model.Rule;
import java.util.HashSet;
import java.util.Set;

/** A function's {@code getopts} takes an option that its list of options lacks. */
final class UndocumentedOption implements FunctionRule {
  @Override
  public void check(Subject subject) {
    Set<String> documented = new HashSet<>();
    for (Param option : subject.doc().options()) {
      documented.addAll(option.names());
    }
    subject
        .facts()
        .options()
        .forEach(
            (option, position) -> {
              if (!documented.isEmpty()
                  && !documented.contains(option)
                  && !subject.mentionedWords().contains(option)) {
                subject.report(
                    position,
                    Rule.UNDOCUMENTED_OPTION,
                    option,
                    subject.name()
                        + " takes "
                        + option
                        + ", which its docs lack; add '@option "
                        + option
                        + "'");
              }
            });
  }
}
