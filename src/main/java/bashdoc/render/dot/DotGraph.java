package bashdoc.render.dot;

import bashdoc.index.CallGraph;
import bashdoc.index.Unit;
import bashdoc.model.Command;
import bashdoc.model.Project;
import bashdoc.model.Script;
import bashdoc.model.Text;
import bashdoc.render.page.PageOptions;
import bashdoc.render.page.UniqueNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The call graph, with a box around the functions of each script. */
public final class DotGraph {
  private DotGraph() {}

  /** With {@code --show}, only what that function calls and is called by, directly or not. */
  public static String of(Project project, PageOptions options) {
    CallGraph graph = options.graph();
    Set<Unit> shown = options.showsOneName() ? around(named(project, options), graph) : null;
    Map<Unit, String> ids = new LinkedHashMap<>();
    StringBuilder text =
        new StringBuilder("digraph calls {\n  rankdir=LR;\n  node [shape=box, style=rounded];\n");
    UniqueNames names = new UniqueNames('#');
    int clusters = 0;
    for (Script script : graph.scripts()) {
      List<Unit> units = new ArrayList<>(graph.unitsOf(script.path()));
      units.removeIf(
          unit ->
              (shown != null && !shown.contains(unit))
                  || (unit.function == null
                      ? unit.calls.isEmpty() && unit.runs.isEmpty() && unit.callers.isEmpty()
                      : unit.function.hidden()));
      if (!units.isEmpty()) {
        text.append("  subgraph cluster_")
            .append(clusters++)
            .append(" {\n    label=")
            .append(quoted(script.path()))
            .append(";\n");
        for (Unit unit : units) {
          // Graphviz takes a name that starts with "%" for one of its own.
          String id = names.claim((unit.name().startsWith("%") ? "_" : "") + unit.name());
          ids.put(unit, quoted(id));
          String look =
              unit.function == null
                  ? " [label=\"top level\", shape=note, style=solid]"
                  : id.equals(unit.name()) ? "" : " [label=" + quoted(unit.name()) + "]";
          text.append("    ").append(quoted(id)).append(look).append(";\n");
        }
        text.append("  }\n");
      }
    }
    ids.forEach(
        (unit, id) -> {
          for (List<Unit> meant : unit.calls.values()) {
            meant.forEach(
                callee ->
                    text.append(
                        ids.containsKey(callee)
                            ? "  " + id + " -> " + ids.get(callee) + ";\n"
                            : ""));
          }
          for (String path : unit.runs) {
            String target = ids.get(graph.unitsOf(path).get(0));
            text.append(target == null ? "" : "  " + id + " -> " + target + " [style=dashed];\n");
          }
        });
    return text.append("}\n").toString();
  }

  private static List<Unit> named(Project selected, PageOptions options) {
    CallGraph graph = options.graph();
    List<Unit> units = new ArrayList<>();
    selected
        .scripts()
        .forEach(
            script ->
                script.functions().forEach(function -> units.add(graph.unitOf(script, function))));
    for (Command program : selected.commands()) {
      Command command = program;
      for (int level = 0; level < options.shownAncestors(); level++) {
        command = command.subcommands().get(0);
      }
      Unit handler = graph.unitAt(command.file(), command.line());
      List<Unit> inFile = graph.unitsOf(command.file());
      for (Unit unit : inFile) {
        handler = handler == null && unit.name().equals(command.name()) ? unit : handler;
      }
      units.addAll(
          handler != null ? List.of(handler) : inFile.subList(0, Math.min(1, inFile.size())));
    }
    return units;
  }

  private static Set<Unit> around(List<Unit> named, CallGraph graph) {
    Set<Unit> all = reached(named, unit -> unit.callers);
    all.addAll(
        reached(
            named,
            unit -> {
              List<Unit> callees = new ArrayList<>();
              unit.calls.values().forEach(callees::addAll);
              unit.runs.forEach(path -> callees.add(graph.unitsOf(path).get(0)));
              return callees;
            }));
    return all;
  }

  private static Set<Unit> reached(List<Unit> starts, Function<Unit, List<Unit>> next) {
    Set<Unit> seen = new HashSet<>();
    List<Unit> pending = new ArrayList<>(starts);
    while (!pending.isEmpty()) {
      Unit unit = pending.remove(pending.size() - 1);
      pending.addAll(seen.add(unit) ? next.apply(unit) : List.of());
    }
    return seen;
  }

  /** Graphviz reads escapes and entities in a label. */
  private static String quoted(String text) {
    return "\""
        + Text.printable(text)
            .replace("&", "&amp;")
            .replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\n", "\\n")
        + "\"";
  }
}
