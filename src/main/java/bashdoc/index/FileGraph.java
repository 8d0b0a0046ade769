package bashdoc.index;

import bashdoc.model.Script;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How the files of a project depend on each other. Where they are too many to draw, each node is a
 * folder.
 *
 * @param isPartial whether it has only the busiest nodes, as even the folders are too many
 * @param hasRuns whether a script runs another
 * @param nodes paths, of which those of folders end in a slash
 */
public record FileGraph(List<String> nodes, List<Edge> edges, boolean isPartial, boolean hasRuns) {
  private static final int MOST_NODES = 40;
  private static final int MOST_EDGES = 120;

  /** Its ends are indexes of nodes. If it sources nothing, it only calls or runs. */
  public record Edge(int from, int to, boolean sources) {}

  private record Link(String from, String to) {}

  /** Null if no file depends on another. */
  public static @Nullable FileGraph of(CallGraph graph) {
    Map<Link, Boolean> links = new LinkedHashMap<>();
    int deepest = 0;
    boolean runs = false;
    for (Script script : graph.scripts()) {
      String path = script.path();
      deepest = Math.max(deepest, Text.count(path, '/'));
      graph.sourcedBy(path).forEach(other -> links.put(new Link(path, other.path()), true));
      for (Unit unit : graph.unitsOf(path)) {
        unit.runs.forEach(other -> links.putIfAbsent(new Link(path, other), false));
        runs |= !unit.runs.isEmpty();
        for (List<Unit> callees : unit.calls.values()) {
          if (!callees.isEmpty() && !graph.loads(path, callees.get(0).script.path())) {
            links.putIfAbsent(new Link(path, callees.get(0).script.path()), false);
          }
        }
      }
    }
    FileGraph drawn = grouped(links, deepest + 1);
    for (int depth = deepest; depth > 0 && !drawn.fits(); depth--) {
      FileGraph coarser = grouped(links, depth);
      if (coarser.edges.isEmpty()) {
        break;
      }
      drawn = coarser;
    }
    FileGraph shown = drawn.fits() ? drawn : drawn.busiest();
    return drawn.edges.isEmpty()
        ? null
        : new FileGraph(shown.nodes, shown.edges, !drawn.fits(), runs);
  }

  private boolean fits() {
    return nodes.size() <= MOST_NODES && edges.size() <= MOST_EDGES;
  }

  /** Each path is cut after so many of its names. */
  private static FileGraph grouped(Map<Link, Boolean> links, int depth) {
    Map<Link, Boolean> merged = new LinkedHashMap<>();
    Map<String, String> cuts = new HashMap<>();
    Map<String, Integer> numbers = new HashMap<>();
    Function<String, String> cutter = path -> cut(path, depth);
    links.forEach(
        (link, sources) -> {
          Link cut =
              new Link(
                  cuts.computeIfAbsent(link.from, cutter), cuts.computeIfAbsent(link.to, cutter));
          if (!cut.from.equals(cut.to)) {
            merged.merge(cut, sources, Boolean::logicalOr);
            numbers.put(cut.from, 0);
            numbers.put(cut.to, 0);
          }
        });
    List<String> nodes = new ArrayList<>(numbers.keySet());
    Collections.sort(nodes);
    for (int i = 0; i < nodes.size(); i++) {
      numbers.put(nodes.get(i), i);
    }
    List<Edge> edges = new ArrayList<>();
    merged.forEach(
        (link, sources) ->
            edges.add(
                new Edge(
                    numbers.getOrDefault(link.from, 0),
                    numbers.getOrDefault(link.to, 0),
                    sources)));
    edges.sort(Comparator.comparingInt(Edge::from).thenComparingInt(Edge::to));
    return new FileGraph(nodes, edges, false, false);
  }

  private static String cut(String path, int depth) {
    int end = 0;
    for (int i = 0; i < depth; i++) {
      end = path.indexOf('/', end) + 1;
      if (end == 0) {
        return path;
      }
    }
    return path.substring(0, end);
  }

  /** The nodes with the most edges, and as many of them as fit. */
  private FileGraph busiest() {
    int[] degrees = new int[nodes.size()];
    for (Edge edge : edges) {
      degrees[edge.from]++;
      degrees[edge.to]++;
    }
    List<Edge> ranked = new ArrayList<>(edges);
    ranked.sort(Comparator.comparingInt(edge -> -Math.min(degrees[edge.from], degrees[edge.to])));
    Set<Integer> kept = new HashSet<>();
    Map<Link, Boolean> links = new LinkedHashMap<>();
    for (Edge edge : ranked) {
      int added = (kept.contains(edge.from) ? 0 : 1) + (kept.contains(edge.to) ? 0 : 1);
      if (kept.size() + added <= MOST_NODES && links.size() < MOST_EDGES) {
        kept.addAll(List.of(edge.from, edge.to));
        links.put(new Link(nodes.get(edge.from), nodes.get(edge.to)), edge.sources);
      }
    }
    return grouped(links, Integer.MAX_VALUE);
  }

  /** How to read it, for a line beside the picture. */
  public String legend() {
    boolean calls = edges.stream().anyMatch(edge -> !edge.sources);
    return "From the code: an arrow leads to a file that is sourced"
        + (calls
            ? ", and a dotted one to a file "
                + (hasRuns ? "that is run or " : "")
                + "whose functions are called."
            : ".")
        + (isPartial ? " Only the busiest are shown." : "");
  }
}
