package bashdoc.check;

import bashdoc.index.Index;
import bashdoc.index.Located;
import bashdoc.model.BodyFacts;
import bashdoc.model.BodyFacts.Doubt;
import bashdoc.model.Project;
import bashdoc.model.Script;
import bashdoc.model.ShellFunction;
import bashdoc.model.Text;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the code of a whole project may assign. */
final class Assignments {
  /** Past this many callees the answer is "unsure", which keeps the check linear. */
  private static final int MOST_CALLEES = 200;

  private static final List<String> IMPLICIT_WRITERS =
      List.of(
          "read",
          "select",
          "mapfile",
          "readarray",
          "getopts",
          "[[",
          "cd",
          "pushd",
          "popd",
          "coproc");

  private final Index index;
  private final Set<String> written = new HashSet<>();

  Assignments(Project project, Index index) {
    this.index = index;
    for (Script script : project.scripts()) {
      written.addAll(script.writtenNames());
    }
  }

  boolean isWritten(String name) {
    return written.contains(name);
  }

  boolean isAlias(String command) {
    return written.contains(Script.ALIAS_MARK + command);
  }

  boolean mayAssignImplicitly(ShellFunction function) {
    return !Collections.disjoint(function.facts().calls(), IMPLICIT_WRITERS);
  }

  /** Whether a function, or one that it calls, can assign a name that its code does not spell. */
  boolean mayAssignAnything(Script script, ShellFunction function) {
    Deque<Located<ShellFunction>> pending =
        new ArrayDeque<>(List.of(new Located<>(script, function)));
    Set<String> seen = new HashSet<>();
    while (!pending.isEmpty()) {
      Located<ShellFunction> next = pending.remove();
      BodyFacts facts = next.item().facts();
      if (facts.doubts().contains(Doubt.RUNS_UNSEEN_CODE)
          || facts.doubts().contains(Doubt.ASSIGNS_BY_NAME)
          || seen.size() > MOST_CALLEES) {
        return true;
      }
      for (String call : facts.calls()) {
        Located<ShellFunction> callee =
            index.function(call, next.script().path(), next.item().line());
        // Programs seldom have such names, so this is a function from a file that was not given.
        if (callee == null && call.length() > 1 && Text.hasAny(call, "_:$")) {
          return true;
        }
        if (callee != null && seen.add(call)) {
          pending.add(callee);
        }
      }
    }
    return false;
  }
}
