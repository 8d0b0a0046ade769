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
      Set.copyOf(
          Text.words(
              "REPLY MAPFILE OPTARG OPTIND BASH_REMATCH PWD OLDPWD PIPESTATUS COPROC DIRSTACK"));

  @Override
  public void check(Subject subject) {
    for (Param set : subject.doc().sets()) {
      String name = Variable.baseName(set.name());
      boolean implicit =
          BUILT_IN.contains(name) && subject.assignments().mayAssignImplicitly(subject.function());
      if (Text.isIdentifier(name)
          && !implicit
          && !subject.assignments().isWritten(name)
          && !subject.assignments().mayAssignAnything(subject.script(), subject.function())) {
        subject.report(
            set.position(),
            Rule.UNASSIGNED_VARIABLE,
            name,
            "nothing assigns " + Text.abbreviate(name) + "; set it, or take it out of the docs");
      }
    }
  }
}
