package bashdoc.doctest;

import bashdoc.model.Command;
import bashdoc.model.Doc;
import bashdoc.model.Example;
import bashdoc.model.PathNames;
import bashdoc.model.Project;
import bashdoc.model.Script;
import bashdoc.model.Text;
import bashdoc.model.Use;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One block to run.
 *
 * @param owner the name of what it documents
 * @param programNames the names by which its script is on the PATH; none if the script is sourced
 */
public record Doctest(Script script, String owner, Example block, List<String> programNames) {
  /** In the order of the scripts and their lines. */
  public static List<Doctest> in(Project project) {
    Map<String, Command> programs = new HashMap<>();
    project.commands().forEach(program -> programs.put(program.file(), program));
    List<Doctest> tests = new ArrayList<>();
    for (Script script : project.scripts()) {
      Map<Integer, Doctest> byLine = new TreeMap<>();
      Command program = programs.get(script.path());
      List<String> names = namesOf(script, program);
      add(script, script.source().fileName(), script.doc(), names, byLine);
      script
          .sections()
          .forEach(section -> add(script, section.title(), section.doc(), names, byLine));
      script
          .variables()
          .forEach(variable -> add(script, variable.name(), variable.doc(), names, byLine));
      script
          .functions()
          .forEach(function -> add(script, function.name(), function.doc(), names, byLine));
      if (program != null) {
        addCommand(script, program, program.name(), names, byLine);
      }
      tests.addAll(byLine.values());
    }
    return tests;
  }

  private static List<String> namesOf(Script script, @Nullable Command program) {

    String file = script.source().fileName();
    Set<String> names =
        new LinkedHashSet<>(
            List.of(
                file, PathNames.withoutExtension(file), program == null ? file : program.name()));
    names.removeIf(name -> name.isEmpty() || name.contains("/"));
    return script.looksLikeProgram() || program != null ? new ArrayList<>(names) : List.of();
  }

  private static void addCommand(
      Script script,
      Command command,
      String name,
      List<String> names,
      Map<Integer, Doctest> byLine) {
    if (command.file().equals(script.path())) {
      add(script, name, command.doc(), names, byLine);
    }
    command
        .subcommands()
        .forEach(child -> addCommand(script, child, name + " " + child.name(), names, byLine));
  }

  private static void add(
      Script script, String owner, Doc doc, List<String> names, Map<Integer, Doctest> byLine) {
    for (Example example : doc.examples()) {
      if (example.isTest()) {
        byLine.putIfAbsent(
            example.range().line(),
            new Doctest(
                script, owner, example, callsFunction(example, script, names) ? List.of() : names));
      }
    }
  }

  /**
   * A block that starts no command with the program's name, but names a function, needs it sourced.
   */
  private static boolean callsFunction(Example block, Script script, List<String> names) {
    Set<String> words = new HashSet<>();
    Step.of(block).forEach(step -> words.addAll(Text.tokens(step.command(), " \t\n;&|()`\"'")));
    Set<String> functions = new HashSet<>();
    script.functions().forEach(function -> functions.add(function.name()));
    boolean namesProgram =
        names.stream()
            .anyMatch(
                name ->
                    words.contains(name) && (!functions.contains(name) || script.callsItsOwn()));
    return !namesProgram && !Collections.disjoint(words, functions);
  }

  public int line() {
    return block.range().line();
  }

  /**
   * The call by which a program starts, if this block sources it and nothing holds that call back.
   */
  @Nullable Use startWhenSourced() {
    for (Use call : programNames.isEmpty() ? script.facts().calls() : List.<Use>of()) {
      if (call.name().equals("return")) {
        return null;
      }
      if (call.range().column() == 1
          && script.facts().arguments().forwards().contains(call.name())
          && script.functions().stream()
              .anyMatch(function -> function.name().equals(call.name()))) {
        return call;
      }
    }
    return null;
  }
}
