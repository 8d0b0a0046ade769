package bashdoc.index;

import bashdoc.model.PathNames;
import bashdoc.model.Script;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Decides which definitions of a function a call means. */
final class Callees {
  private final SourceGraph files;
  private final Predicate<Script> isStandalone;
  private final Map<String, List<Unit>> byName = new HashMap<>();
  private final Map<String, Defined> defined = new HashMap<>();

  /** For the script that was asked about last, since one script's calls come together. */
  private int[] loadOrder = {-1};

  /** The definitions of one name, by the numbers of their scripts. */
  private record Defined(
      BitSet scripts, Map<Integer, List<Unit>> units, Map<String, List<Unit>> unseen) {
    List<Unit> in(int script) {
      return units.getOrDefault(script, List.of());
    }
  }

  Callees(SourceGraph files, Predicate<Script> isStandalone) {
    this.files = files;
    this.isStandalone = isStandalone;
  }

  void add(Unit function) {
    byName.computeIfAbsent(function.name(), unused -> new ArrayList<>(1)).add(function);
  }

  /**
   * The definitions in the file itself, else in what it sources, else in what is loaded with it,
   * else the nearest.
   *
   * @param enough how many files are enough to give, where several tie
   */
  List<Unit> of(String name, Unit caller, int enough) {
    if (!byName.containsKey(name)) {
      return List.of();
    }
    String path = caller.script.path();
    int self = files.numberOf(path);
    Defined all = defined.computeIfAbsent(name, this::definitionsOf);
    if (all.scripts.get(self)) {
      return all.in(self);
    }
    BitSet loaded = shared(all.scripts, files.below(path));
    int first = loaded.nextSetBit(0);
    if (first >= 0) {
      return all.in(loaded.nextSetBit(first + 1) < 0 ? first : lastLoaded(loaded, path));
    }
    BitSet family = shared(all.scripts, files.family(path));
    if (!family.isEmpty()) {
      List<Unit> tied = new ArrayList<>();
      for (int i = 0, script = family.nextSetBit(0);
          script >= 0 && i < enough;
          i++, script = family.nextSetBit(script + 1)) {
        tied.addAll(all.in(script));
      }
      return tied;
    }
    return caller.isBuiltin(name)
        ? List.of()
        : all.unseen.computeIfAbsent(
            isStandalone.test(caller.script) + PathNames.parent(path),
            unused -> nearestUnseen(name, caller.script));
  }

  private static BitSet shared(BitSet first, BitSet second) {
    BitSet both = new BitSet();
    both.or(first);
    both.and(second);
    return both;
  }

  private int lastLoaded(BitSet candidates, String path) {
    loadOrder = loadOrder[0] == files.numberOf(path) ? loadOrder : files.loadOrder(path);
    int last = loadOrder.length - 1;
    while (!candidates.get(loadOrder[last])) {
      last--;
    }
    return loadOrder[last];
  }

  private Defined definitionsOf(String name) {
    Defined all = new Defined(new BitSet(), new HashMap<>(2), new HashMap<>(2));
    for (Unit unit : byName.getOrDefault(name, List.of())) {
      int script = files.numberOf(unit.script.path());
      all.scripts.set(script);
      all.units.computeIfAbsent(script, unused -> new ArrayList<>(1)).add(unit);
    }
    return all;
  }

  private List<Unit> nearestUnseen(String name, Script caller) {
    String folder = PathNames.parent(caller.path());
    List<Unit> nearest = new ArrayList<>(1);
    int best = -1;
    for (Unit unit : byName.getOrDefault(name, List.of())) {
      int nearness =
          mayBeLoadedUnseen(unit, caller)
              ? PathNames.sharedFolder(folder, unit.script.path()).length()
              : -2;
      if (nearness > best) {
        nearest.clear();
        best = nearness;
      }
      if (nearness == best) {
        nearest.add(unit);
      }
    }
    return nearest;
  }

  /**
   * A build, a loader or the user may join files. They never join two programs, or undo a wrapper.
   */
  private boolean mayBeLoadedUnseen(Unit function, Script caller) {
    boolean wrapsProgram =
        function.facts().launches().stream().anyMatch(use -> use.name().equals(function.name()));
    return !wrapsProgram
        && function.function != null
        && !(function.function.nested()
            && Text.isName(function.name(), "")
            && !function.name().contains("_"))
        && !(isStandalone.test(function.script) && isStandalone.test(caller));
  }
}
