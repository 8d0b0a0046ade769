package bashdoc.index;

import bashdoc.model.PathNames;
import bashdoc.model.Project;
import bashdoc.model.Script;
import bashdoc.model.Section;
import bashdoc.model.ShellFunction;
import bashdoc.model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Resolves names over all scripts of a project. */
public final class Index {
  private final Definitions<ShellFunction> functions = new Definitions<>();
  private final Definitions<ShellFunction> documented = new Definitions<>();
  private final Definitions<Variable> variables = new Definitions<>();
  private final Definitions<Variable> types = new Definitions<>();
  private final Map<String, Script> byPath = new HashMap<>();
  private final Map<String, Script> byTitle = new HashMap<>();
  private final Map<String, Integer> titleCounts = new HashMap<>();
  private final Map<String, Script> byPage = new HashMap<>();
  private final Definitions<Section> sections = new Definitions<>();

  public Index(Project project) {
    for (Script script : project.scripts()) {
      byPath.put(script.path(), script);
      addTitle(script.source().fileName(), script);
      if (script.title() != null) {
        addTitle(script.title(), script);
        titleCounts.merge(script.title(), 1, Integer::sum);
      }
      for (ShellFunction function : script.functions()) {
        functions.add(function.name(), script, function.line(), function);
        if (function.documented()) {
          documented.add(function.name(), script, function.line(), function);
        }
      }
      for (Variable variable : script.variables()) {
        variables.add(Variable.baseName(variable.name()), script, variable.line(), variable);
        if (variable.kind() == Variable.Kind.TYPE) {
          types.add(variable.name(), script, variable.line(), variable);
        }
      }
      for (Section section : script.sections()) {
        sections.add(section.title(), script, section.line(), section);
      }
    }
  }

  private void addTitle(String title, Script script) {
    Script other = byTitle.get(title);
    if (other == null || script.path().compareTo(other.path()) < 0) {
      byTitle.put(title, script);
    }
  }

  /** The nearest definition. Where a file defines a name twice, the documented one is meant. */
  public @Nullable Located<ShellFunction> function(String name, String path, int line) {
    Located<ShellFunction> nearest = functions.nearest(name, path, line);
    if (nearest == null || nearest.item().documented()) {
      return nearest;
    }
    Located<ShellFunction> described = documented.nearest(name, path, line);
    boolean shadowed =
        described != null
            && nearest.script().path().equals(path)
            && !described.script().path().equals(path);
    return described == null || shadowed ? nearest : described;
  }

  /** A documented variable, type or alias. */
  public @Nullable Located<Variable> variable(String name, String path, int line) {
    return variables.nearest(Variable.baseName(name), path, line);
  }

  public @Nullable Located<Variable> type(String name, String path, int line) {
    return types.nearest(name, path, line);
  }

  public @Nullable Located<Section> section(String title, String path, int line) {
    return sections.nearest(title, path, line);
  }

  /** The script with this path, file name or title, as seen from another. */
  public @Nullable Script script(String name, String path) {
    Script found = byPath.get(PathNames.normalize(PathNames.resolve(PathNames.parent(path), name)));
    found = found == null ? byPath.get(name) : found;
    return found == null ? byTitle.get(name) : found;
  }

  public @Nullable Script scriptAt(String path) {
    return byPath.get(path);
  }

  public boolean isSharedTitle(String title) {
    return titleCounts.getOrDefault(title, 0) > 1;
  }

  /** The script that a Markdown file beside it would be the page of, as "a.md" is of "a.sh". */
  public @Nullable Script scriptOfPage(String page, String path) {
    if (byPage.isEmpty()) {
      byPath.forEach(
          (each, script) ->
              byPage.merge(
                  PathNames.withoutExtension(each),
                  script,
                  (one, two) -> one.path().compareTo(two.path()) < 0 ? one : two));
    }
    String stem =
        PathNames.withoutExtension(
            PathNames.normalize(PathNames.resolve(PathNames.parent(path), page)));
    return byPage.getOrDefault(stem, byPath.get(stem));
  }

  public List<String> functionNames() {
    List<String> names = new ArrayList<>(functions.names());
    Collections.sort(names);
    return names;
  }
}
