package bashdoc.index;

import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * For each node of a graph, the union of the sets of all nodes that it reaches. The nodes of a
 * cycle share one result, as Tarjan's algorithm finds them, so each edge is followed once.
 */
final class Closure {
  private static final BitSet NONE = new BitSet();

  private final IntFunction<int[]> edges;
  private final IntFunction<BitSet> own;
  private final IntFunction<BitSet> stopped;
  private final @Nullable BitSet[] results;
  private final int[] order;
  private final int[] low;
  private final List<Visit> unsettled = new ArrayList<>();
  private int visited;

  private static final class Visit {
    final int node;
    final int[] targets;
    int next;

    Visit(int node, int[] targets) {
      this.node = node;
      this.targets = targets;
    }
  }

  Closure(int nodes, IntFunction<int[]> edges, IntFunction<BitSet> own) {
    this(nodes, edges, own, node -> NONE);
  }

  /** With members that a node keeps out of its result, and so out of those that reach it. */
  Closure(
      int nodes, IntFunction<int[]> edges, IntFunction<BitSet> own, IntFunction<BitSet> stopped) {
    this.edges = edges;
    this.own = own;
    this.stopped = stopped;
    results = new BitSet[nodes];
    order = new int[nodes];
    low = new int[nodes];
  }

  /** The caller must not change it. */
  BitSet of(int start) {
    List<Visit> path = new ArrayList<>();
    if (order[start] == 0) {
      path.add(enter(start));
    }
    while (!path.isEmpty()) {
      Visit visit = Text.last(path);
      if (visit.next == visit.targets.length) {
        path.remove(path.size() - 1);
        if (low[visit.node] == order[visit.node]) {
          settle(visit);
        }
      } else if (order[visit.targets[visit.next]] == 0) {
        path.add(enter(visit.targets[visit.next]));
      } else {
        int target = visit.targets[visit.next++];
        low[visit.node] =
            results[target] == null ? Math.min(low[visit.node], low[target]) : low[visit.node];
      }
    }
    return Objects.requireNonNull(results[start]);
  }

  private Visit enter(int node) {
    order[node] = ++visited;
    low[node] = visited;
    unsettled.add(new Visit(node, edges.apply(node)));
    return Text.last(unsettled);
  }

  private void settle(Visit root) {
    List<Visit> cycle = new ArrayList<>(1);
    do {
      cycle.add(unsettled.remove(unsettled.size() - 1));
    } while (Text.last(cycle).node != root.node);
    BitSet union = new BitSet();
    for (Visit member : cycle) {
      union.or(own.apply(member.node));
      for (int target : member.targets) {
        union.or(Objects.requireNonNullElse(results[target], NONE));
      }
    }
    cycle.forEach(member -> union.andNot(stopped.apply(member.node)));
    cycle.forEach(member -> results[member.node] = union);
  }
}
