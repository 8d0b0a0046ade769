package bashdoc.index;

import bashdoc.model.CodeFacts;
import bashdoc.model.Script;
import bashdoc.model.Text;
import bashdoc.model.Use;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Works out what scripts need to run: programs and environment variables. */
public final class Needs {
  private final CallGraph graph;
  private final Map<String, Set<String>> definedByFile = new HashMap<>();
  private final Set<String> definedByLibraries = new HashSet<>();
  private final Set<String> definedAnywhere = new HashSet<>();

  /** Both are sorted. */
  public record OfScript(Set<String> programs, Set<String> variables) {}

  public Needs(CallGraph graph) {
    this.graph = graph;
    for (Script script : graph.scripts()) {
      Set<String> defined = new HashSet<>();
      graph.unitsOf(script.path()).forEach(unit -> addDefined(unit.facts(), defined));
      definedByFile.put(script.path(), defined);
      definedAnywhere.addAll(defined);
      definedByLibraries.addAll(graph.isStandalone(script) ? Set.of() : defined);
    }
  }

  /** In X=${X:-1} the environment has its say, so that does not define X. */
  private static void addDefined(CodeFacts facts, Set<String> defined) {
    Map<String, Integer> firstReads = new HashMap<>();
    facts.reads().forEach(read -> firstReads.put(read.name(), read.range().line()));
    for (Use assigned : facts.assigns()) {
      int distance =
          assigned.range().line() - firstReads.getOrDefault(assigned.name(), Integer.MAX_VALUE);
      // A test for an empty value may stand on the line before.
      if (distance != 0 && distance != 1) {
        defined.add(assigned.name());
      }
    }
    defined.addAll(facts.locals());
  }

  /** Through everything that the script sources and calls. */
  public OfScript of(Script script) {
    Set<String> programs = new HashSet<>();
    Set<String> variables = new HashSet<>();
    boolean loadsUnseen = false;
    for (Unit unit : reachedFrom(script)) {
      programs.addAll(unit.programs);
      loadsUnseen |=
          unit.sources.isEmpty()
              && unit.facts().calls().stream()
                  .anyMatch(call -> call.name().equals("source") || call.name().equals("."));
      for (Use read : unit.facts().reads()) {
        String name = read.name();
        // Names in lower case are the script's own by custom, but for those of proxies.
        if ((name.equals(Text.upper(name)) || name.endsWith("_proxy"))
            && !unit.isOwnVariable(name)) {
          variables.add(name);
        }
      }
    }
    for (String path : graph.loadedWith(script.path())) {
      Set<String> defined = definedByFile.getOrDefault(path, Set.of());
      variables.removeIf(defined::contains);
    }
    Set<String> elsewhere =
        !graph.isStandalone(script) ? definedAnywhere : loadsUnseen ? definedByLibraries : Set.of();
    variables.removeIf(elsewhere::contains);
    return new OfScript(new TreeSet<>(programs), new TreeSet<>(variables));
  }

  /** Any function of a library may be called, and so may any of a program that computes a name. */
  private Set<Unit> reachedFrom(Script script) {
    List<Unit> own = graph.unitsOf(script.path());
    Set<Unit> reached = new HashSet<>();
    addReached(own.get(0), reached);
    boolean callsByName =
        script.dialect().isForPrograms()
            || reached.stream()
                .anyMatch(
                    unit ->
                        unit.script.path().equals(script.path())
                            && unit.facts().doubts().contains(CodeFacts.Doubt.CALLS_BY_NAME));
    if (callsByName || !graph.isStandalone(script)) {
      own.forEach(unit -> addReached(unit, reached));
    }
    return reached;
  }

  private void addReached(Unit start, Set<Unit> reached) {
    List<Unit> pending = new ArrayList<>(List.of(start));
    while (!pending.isEmpty()) {
      Unit unit = pending.remove(pending.size() - 1);
      if (reached.add(unit)) {
        unit.calls.values().forEach(pending::addAll);
        unit.sources.forEach(path -> pending.add(graph.unitsOf(path).get(0)));
      }
    }
  }
}
