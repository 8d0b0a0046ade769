package bashdoc.index;

import bashdoc.model.Command;
import bashdoc.model.CommentRule;
import bashdoc.model.Project;
import bashdoc.model.Script;
import bashdoc.model.ShellFunction;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The functions that a program has for itself, and that its users never call. */
public final class Helpers {
  private Helpers() {}

  /**
   * Hides those that have no tags, and that no other script calls. It needs the facts of the code.
   */
  public static Project hideIn(Project project) {
    Set<String> programFiles = new HashSet<>();
    project.commands().forEach(program -> addFiles(program, programFiles));
    CallGraph graph = new CallGraph(project);
    List<Script> scripts = new ArrayList<>();
    for (Script script : project.scripts()) {
      List<ShellFunction> functions = new ArrayList<>(script.functions());
      if (programFiles.contains(script.path()) || usesItsOwn(script, graph)) {
        functions.replaceAll(
            function ->
                function.handler()
                        || hasTags(script, function)
                        || isShared(graph.unitOf(script, function))
                    ? function
                    : function.asHidden());
      }
      scripts.add(script.withFunctions(functions));
    }
    return new Project(scripts, project.commands(), project.diagnostics());
  }

  /** A library may run some of its functions as it loads. A program runs most. */
  private static boolean usesItsOwn(Script script, CallGraph graph) {
    long unused =
        script.functions().stream()
            .filter(function -> graph.unitOf(script, function).callers.isEmpty())
            .count();
    return graph.isStandalone(script) && 4 * unused <= script.functions().size();
  }

  private static boolean isShared(Unit function) {
    return function.callers.stream()
        .anyMatch(caller -> !caller.script.path().equals(function.script.path()));
  }

  private static void addFiles(Command command, Set<String> files) {
    files.add(command.file());
    command.subcommands().forEach(below -> addFiles(below, files));
  }

  public static boolean hasTags(Script script, ShellFunction function) {
    return script.comments().ofFunction(function.range()).stream()
        .anyMatch(fate -> fate.rule() == CommentRule.TAGGED);
  }
}
