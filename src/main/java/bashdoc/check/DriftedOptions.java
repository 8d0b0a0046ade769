package bashdoc.check;

import bashdoc.model.Diagnostic;
import bashdoc.model.OptionDrift;
import bashdoc.model.Rule;
import bashdoc.model.Script;
import bashdoc.model.Spelling;
import bashdoc.model.Text;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Predicate;

/** An option that only the code has, or only its tags and help. */
final class DriftedOptions {
  private DriftedOptions() {}

  static void check(Script script, Predicate<Rule> enabled, List<Diagnostic> findings) {
    for (OptionDrift drift : script.drift()) {
      Rule rule = drift.inCode() ? Rule.OPTION_NOT_IN_HELP : Rule.UNHANDLED_OPTION;
      String option = Text.abbreviate(drift.option());
      String hint =
          option.length() > 4 && !drift.inCode()
              ? Spelling.hint(drift.option(), new TreeSet<>(drift.others()))
              : "";
      String message =
          drift.inCode()
              ? " takes " + option + ", which its help lacks; add it there"
              : " does not take "
                  + option
                  + (hint.isEmpty() ? "; handle it, or take it out of the docs" : hint);
      if (enabled.test(rule)) {
        findings.add(
            new Diagnostic(
                script.path(),
                drift.range(),
                rule,
                Text.abbreviate(drift.owner()) + message,
                drift.owner() + " " + drift.option()));
      }
    }
  }
}
