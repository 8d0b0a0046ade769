package bashdoc.check;

import bashdoc.model.Param;
import bashdoc.model.Rule;
import bashdoc.model.Text;
import bashdoc.model.Variable;
import java.util.Set;

/** A variable that a function says it sets is assigned nowhere. */
final class UnassignedVariable implements FunctionRule {
  /** The shell sets these itself. */
  private static final Set<String> BUILT_IN =
      Text.wordSet(
          "REPLY MAPFILE OPTARG OPTIND BASH_REMATCH PWD OLDPWD PIPESTATUS COPROC DIRSTACK");

  @Override
  public void check(CheckedFunction checked) {
    for (Param set : checked.doc().sets()) {
      String name = Variable.baseName(set.name());
      if (Text.isIdentifier(name)
          && !BUILT_IN.contains(name)
          && !checked.assignments().isWritten(name)
          && !checked.assignments().mayAssignAnything(checked.script(), checked.function())) {
        checked.report(
            set.range(),
            Rule.UNASSIGNED_VARIABLE,
            name,
            "nothing assigns " + Text.abbreviate(name) + "; set it, or take it out of the docs");
      }
    }
  }
}
