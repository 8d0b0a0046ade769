package bashdoc.index;

import bashdoc.model.Acceptance;
import bashdoc.model.CodeFacts;
import bashdoc.model.Command;
import bashdoc.model.Doc;
import bashdoc.model.Project;
import bashdoc.model.Script;
import bashdoc.model.Section;
import bashdoc.model.ShellFunction;
import bashdoc.model.Spelling;
import bashdoc.model.Text;
import bashdoc.model.Variable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A project cut down to the functions, commands, variables or sections of one name.
 *
 * @param ancestors how many levels of commands are kept only because the named one is below them
 */
public record Selection(Project project, int ancestors) {
  /** Null if nothing has the name. A command may be named with or without its program. */
  public static @Nullable Selection of(Project project, String name) {
    List<String> path = Text.words(name);
    for (List<String> wanted : List.of(path, Text.tokens(name, " :"))) {
      for (boolean withProgram : List.of(false, true)) {
        List<Command> found = new ArrayList<>();
        for (Command root : project.commands()) {
          boolean fits = !wanted.isEmpty() && (!withProgram || root.name().equals(wanted.get(0)));
          Command chain = fits ? chain(root, wanted, withProgram ? 1 : 0) : null;
          if (chain != null) {
            found.add(chain);
          }
        }
        if (!found.isEmpty()) {
          return new Selection(
              new Project(List.of(), found, project.diagnostics()),
              wanted.size() - (withProgram ? 1 : 0));
        }
      }
    }
    List<Script> scripts = new ArrayList<>();
    for (Script script : project.scripts()) {
      List<ShellFunction> functions = new ArrayList<>();
      for (ShellFunction function : script.functions()) {
        if (function.name().equals(name)) {
          functions.add(function);
        }
      }
      if (!functions.isEmpty()) {
        scripts.add(only(script, functions));
      }
    }
    if (scripts.isEmpty()) {
      project.scripts().forEach(script -> scripts.addAll(variableOrSection(script, name)));
    }
    return scripts.isEmpty()
        ? null
        : new Selection(new Project(scripts, List.of(), project.diagnostics()), 0);
  }

  private static List<Script> variableOrSection(Script script, String name) {
    List<Variable> variables =
        script.variables().stream().filter(variable -> variable.name().equals(name)).toList();
    List<Section> sections =
        script.sections().stream().filter(section -> section.title().equals(name)).toList();
    List<ShellFunction> members =
        script.functions().stream()
            .filter(
                function ->
                    function.documented()
                        && !function.internal()
                        && !function.hidden()
                        && function.section() != null
                        && function.section().title().equals(name))
            .toList();
    return variables.isEmpty() && sections.isEmpty()
        ? List.of()
        : List.of(only(script, sections, members, variables));
  }

  /** The command that a function implements, or null. */
  public static @Nullable Selection ofHandler(Project project, Located<ShellFunction> handler) {
    for (Command root : project.commands()) {
      List<String> path = new ArrayList<>();
      Command chain = leadsTo(root, handler, path) ? chain(root, path, 0) : null;
      if (chain != null) {
        return new Selection(new Project(List.of(), List.of(chain), List.of()), path.size());
      }
    }
    return null;
  }

  /** Fills in the names on the way down. */
  private static boolean leadsTo(
      Command command, Located<ShellFunction> handler, List<String> path) {
    for (Command child : command.subcommands()) {
      if (leadsTo(child, handler, path)) {
        path.add(0, child.name());
        return true;
      }
    }
    return command.file().equals(handler.script().path())
        && command.line() == handler.item().line();
  }

  /** A script with nothing but some of its functions. */
  public static Script only(Script script, List<ShellFunction> functions) {
    return only(script, List.of(), functions, List.of());
  }

  private static Script only(
      Script script,
      List<Section> sections,
      List<ShellFunction> functions,
      List<Variable> variables) {
    return new Script(
        script.source(),
        script.dialect(),
        null,
        null,
        Doc.EMPTY,
        false,
        sections,
        functions,
        variables,
        CodeFacts.NONE,
        List.of(),
        Acceptance.UNKNOWN,
        List.of(),
        script.comments(),
        script.sourcePaths());
  }

  private static @Nullable Command chain(Command command, List<String> path, int next) {
    if (next == path.size()) {
      return command;
    }
    for (Command child : command.subcommands()) {
      boolean named =
          child.name().equals(path.get(next)) || child.aliases().contains(path.get(next));
      Command rest = named ? chain(child, path, next + 1) : null;
      if (rest != null) {
        return command.withSubcommands(List.of(rest));
      }
    }
    return null;
  }

  /** The names that someone who typed an unknown one may have meant. */
  public static List<String> suggestions(Project project, String name) {
    Set<String> names = new LinkedHashSet<>();
    for (Command root : project.commands()) {
      names.add(root.name());
      addNames(root, "", names);
    }
    names.addAll(new Index(project).functionNames());
    for (Script script : project.scripts()) {
      script.variables().forEach(variable -> names.add(variable.name()));
      script.sections().forEach(section -> names.add(section.title()));
    }
    Set<String> near = new LinkedHashSet<>(Spelling.near(name, names, name.length() > 4 ? 2 : 1));
    for (String candidate : names) {
      if (Text.lower(candidate).contains(Text.lower(name))) {
        near.add(candidate);
      }
    }
    return new ArrayList<>(near).subList(0, Math.min(5, near.size()));
  }

  private static void addNames(Command command, String prefix, Set<String> names) {
    for (Command child : command.subcommands()) {
      names.add(prefix + child.name());
      addNames(child, prefix + child.name() + " ", names);
    }
  }
}
