package bashdoc.analysis.flow;

import bashdoc.analysis.Definition;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What the walk has seen of the program, or of the code that one verb leads to. */
final class Level {
  /** What is known of one positional argument. */
  static final class Operand {
    @Nullable String name;
    @Nullable String fallback;

    /**
     * Whether the name is from a loop that only looks, so that later code may have a better one.
     */
    boolean namedInPassing;

    /** Whether code that may be passed over gives it different names. */
    boolean disputed;

    boolean mayBeEmpty;
    boolean mustBeGiven;
  }

  final String verb;
  final @Nullable Level parent;

  /** The index of the first word after its verb. */
  final int depth;

  final List<Sighting> sightings = new ArrayList<>();
  final List<OptionSpec> specs = new ArrayList<>();
  final Map<String, Level> below = new LinkedHashMap<>();
  final Map<Integer, Operand> operands = new TreeMap<>();

  /** The function that its verb names by itself, through a table or a prefix. */
  @Nullable Definition handler;

  /** The arms that go on with its verb through a variable that the verb's own arm has set. */
  final List<Sighting> continuations = new ArrayList<>();

  /** The functions with help in their names that its code calls. */
  final Set<String> helpShown = new HashSet<>();

  /** Whether its options may also follow the verbs below it. */
  boolean sharesOptions;

  /** The verbs that lead to it. */
  final String path;

  Level(String verb, @Nullable Level parent) {
    this.verb = verb;
    this.parent = parent;
    path = parent == null ? "" : parent.path + " " + verb;
    depth = parent == null ? 0 : parent.depth + 1;
  }

  Level below(String word) {
    return below.computeIfAbsent(word, unused -> new Level(word, this));
  }

  Operand operand(int index) {
    return operands.computeIfAbsent(index - depth, unused -> new Operand());
  }

  /** This level, or the one above it at a depth. */
  Level at(int wanted) {
    return depth <= wanted || parent == null ? this : parent.at(wanted);
  }
}
