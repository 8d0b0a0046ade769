package bashdoc.index;

import bashdoc.model.Script;
import bashdoc.model.Text;
import bashdoc.model.Use;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;

/** Which scripts of a run source which. Inside, a script is its index in the run. */
final class SourceGraph {
  private final List<Script> scripts;
  private final ScriptLocations locations;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<String, List<Script>> resolved = new HashMap<>();
  private final List<List<Script>> sourced = new ArrayList<>();
  private final List<List<Script>> sourcing = new ArrayList<>();
  private final int[][] down;
  private final Closure below;
  private final Closure families;

  SourceGraph(List<Script> scripts) {
    this.scripts = scripts;
    locations = new ScriptLocations(scripts);
    for (Script script : scripts) {
      numbers.put(script.path(), sourcing.size());
      sourcing.add(new ArrayList<>(0));
    }
    down = new int[scripts.size()][];
    for (Script script : scripts) {
      Map<String, Script> all = new LinkedHashMap<>();
      List<Use> uses = script.allSources();
      uses.sort(Comparator.comparingInt(use -> use.range().line()));
      uses.forEach(use -> resolve(use.name(), script).forEach(each -> all.put(each.path(), each)));
      sourced.add(new ArrayList<>(all.values()));
      down[sourced.size() - 1] = numbersOf(Text.last(sourced));
      all.keySet().forEach(path -> sourcing.get(numberOf(path)).add(script));
    }
    below =
        new Closure(
            scripts.size(),
            script -> down[script],
            script -> {
              BitSet self = new BitSet();
              self.set(script);
              return self;
            });
    families = overSourcing(below);
  }

  int numberOf(String path) {
    return Objects.requireNonNull(numbers.get(path));
  }

  private int[] numbersOf(List<Script> some) {
    int[] all = new int[some.size()];
    for (int i = 0; i < all.length; i++) {
      all[i] = numberOf(some.get(i).path());
    }
    return all;
  }

  List<Script> resolve(String path, Script from) {
    return resolved.computeIfAbsent(
        from.path() + "\n" + path, unused -> locations.find(path, from, from.sourcePaths()));
  }

  List<Script> resolveProgram(String path, Script from) {
    return locations.find(path, from, List.of());
  }

  /** In the order of the lines that source them, its functions' too. */
  List<Script> sourcedBy(String path) {
    return numbers.containsKey(path) ? sourced.get(numberOf(path)) : List.of();
  }

  List<Script> sourcing(String path) {
    return numbers.containsKey(path) ? sourcing.get(numberOf(path)) : List.of();
  }

  /** A script and all that it sources in the end. */
  BitSet below(String path) {
    return below.of(numberOf(path));
  }

  /** The scripts that are loaded together with one, by any script that sources it. */
  BitSet family(String path) {
    return families.of(numberOf(path));
  }

  /** For each script, the union of some sets over its family. */
  Closure overFamilies(IntFunction<BitSet> own) {
    return overSourcing(new Closure(scripts.size(), script -> down[script], own));
  }

  private Closure overSourcing(Closure loaded) {
    return new Closure(scripts.size(), script -> numbersOf(sourcing.get(script)), loaded::of);
  }

  /** The numbers of the scripts {@link #below} one, in the order in which they load. */
  int[] loadOrder(String path) {
    int[] order = new int[below(path).cardinality()];
    BitSet seen = new BitSet();
    int[] stack = new int[order.length];
    int[] next = new int[order.length];
    int count = 1;
    order[0] = numberOf(path);
    stack[0] = order[0];
    seen.set(order[0]);
    for (int top = 0; top >= 0; ) {
      int[] targets = down[stack[top]];
      int target = next[top] < targets.length ? targets[next[top]++] : -1;
      if (target < 0) {
        top--;
      } else if (!seen.get(target)) {
        seen.set(target);
        order[count++] = target;
        stack[++top] = target;
        next[top] = 0;
      }
    }
    return order;
  }
}
