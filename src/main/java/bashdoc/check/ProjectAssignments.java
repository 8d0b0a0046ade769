package bashdoc.check;

import bashdoc.index.Index;
import bashdoc.index.Located;
import bashdoc.model.CodeFacts;
import bashdoc.model.CodeFacts.Doubt;
import bashdoc.model.Project;
import bashdoc.model.Script;
import bashdoc.model.ShellFunction;
import bashdoc.model.Text;
import bashdoc.model.Use;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the code of a whole project may assign, and what it calls. */
final class ProjectAssignments {
  /** Past this many callees the answer is "unsure", which keeps the check linear. */
  private static final int MOST_CALLEES = 200;

  private final Index index;
  private final List<CodeFacts> all = new ArrayList<>();
  private final Set<String> aliases = new HashSet<>();

  /** Few checks ask for these two, so they are filled only then. */
  private @Nullable Set<String> called;

  private @Nullable Set<String> written;

  ProjectAssignments(Project project, Index index) {
    this.index = index;
    for (Script script : project.scripts()) {
      all.add(script.facts());
      script.functions().forEach(function -> all.add(function.facts()));
    }
    for (CodeFacts facts : all) {
      if (!facts.aliases().isEmpty()) {
        aliases.addAll(facts.aliases());
      }
    }
  }

  boolean isWritten(String name) {
    if (written == null) {
      Set<String> names = new HashSet<>();
      for (CodeFacts facts : all) {
        facts.assigns().forEach(assigned -> names.add(assigned.name()));
        names.addAll(facts.mayAssign());
      }
      written = names;
    }
    return written.contains(name);
  }

  boolean isCalled(String command) {
    if (called == null) {
      Set<String> names = new HashSet<>();
      all.forEach(facts -> facts.calls().forEach(call -> names.add(call.name())));
      called = names;
    }
    return called.contains(command);
  }

  boolean isAlias(String command) {
    return aliases.contains(command);
  }

  /** Whether a function, or one that it calls, can assign a name that its code does not show. */
  boolean mayAssignAnything(Script script, ShellFunction function) {
    Deque<Located<ShellFunction>> pending =
        new ArrayDeque<>(List.of(new Located<>(script, function)));
    Set<String> seen = new HashSet<>();
    while (!pending.isEmpty()) {
      Located<ShellFunction> next = pending.remove();
      CodeFacts facts = next.item().facts();
      if (facts.doubts().contains(Doubt.RUNS_UNSEEN_CODE)
          || facts.doubts().contains(Doubt.ASSIGNS_BY_NAME)
          || facts.doubts().contains(Doubt.CALLS_BY_NAME)
          || seen.size() > MOST_CALLEES) {
        return true;
      }
      for (Use use : facts.calls()) {
        String call = use.name();
        Located<ShellFunction> callee =
            index.function(call, next.script().path(), next.item().line());
        // Programs seldom have such names, so this is a function from a file that was not given.
        if (callee == null && call.length() > 1 && Text.hasAny(call, "_:")) {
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
