package bashdoc.model;

import java.util.Map;
import java.util.Set;

/**
 * What the code of one function does, leaving out the functions nested in it.
 *
 * @param reads the numbered arguments that it reads, each at its first use
 * @param exits the literal codes that it returns or exits with, each at its first use
 * @param options the letters that its {@code getopts} takes
 * @param calls the commands that it runs
 * @param forwards the commands that it hands just {@code "$@"}
 * @param counted the arguments whose presence it tests through {@code $#}
 */
public record BodyFacts(
    Map<Integer, Position> reads,
    Map<Integer, Position> exits,
    Map<String, Position> options,
    Set<String> calls,
    Set<String> forwards,
    Set<Integer> counted,
    Set<Doubt> doubts) {

  public static final BodyFacts NONE =
      new BodyFacts(Map.of(), Map.of(), Map.of(), Set.of(), Set.of(), Set.of(), Set.of());

  /** Things that a body does which hide its behaviour from a reader of the text. */
  public enum Doubt {
    /** {@code "$@"}, {@code getopts} and the like can reach any argument. */
    READS_ANY_ARGUMENT,
    /** After {@code shift} or {@code set --}, {@code $1} is not the first argument. */
    MOVES_ARGUMENTS,
    /** {@code eval} and {@code source} run code that is not in the body. */
    RUNS_UNSEEN_CODE,
    /** A nameref or a computed name can assign any variable. */
    ASSIGNS_BY_NAME
  }

  /** The same facts, without the empty collections that most bodies have. */
  public BodyFacts compact() {
    return new BodyFacts(
        reads.isEmpty() ? NONE.reads : reads,
        exits.isEmpty() ? NONE.exits : exits,
        options.isEmpty() ? NONE.options : options,
        calls,
        forwards.isEmpty() ? NONE.forwards : forwards,
        counted.isEmpty() ? NONE.counted : counted,
        doubts.isEmpty() ? NONE.doubts : doubts);
  }
}
