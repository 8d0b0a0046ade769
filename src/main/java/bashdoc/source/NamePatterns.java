package bashdoc.source;

import bashdoc.model.Project;
import bashdoc.model.Script;
import bashdoc.model.ShellFunction;
import java.util.ArrayList;
import java.util.List;

/** The patterns of {@code --hide}, which match the names of functions. */
public final class NamePatterns {
  private final List<Wildcard> wildcards = new ArrayList<>(0);

  public NamePatterns(List<String> globs) {
    globs.forEach(glob -> wildcards.add(new Wildcard(withoutSlashes(glob))));
  }

  public boolean matches(String name) {
    for (Wildcard wildcard : wildcards) {
      if (wildcard.matches(withoutSlashes(name))) {
        return true;
      }
    }
    return false;
  }

  /** In a function's name, a slash is a character like any other, which a star matches. */
  private static String withoutSlashes(String text) {
    return text.replace('/', '\1');
  }

  public Project hideIn(Project project) {
    if (wildcards.isEmpty()) {
      return project;
    }
    List<Script> scripts = new ArrayList<>();
    for (Script script : project.scripts()) {
      List<ShellFunction> functions = new ArrayList<>(script.functions());
      functions.replaceAll(function -> matches(function.name()) ? function.asHidden() : function);
      scripts.add(script.withFunctions(functions));
    }
    return new Project(scripts, project.commands(), project.diagnostics());
  }
}
