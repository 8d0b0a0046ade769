package bashdoc.model;

import java.util.List;
import java.util.Set;

/**
 * How a function uses its arguments.
 *
 * @param reads the numbered ones, each at its first use, named "1", "2" and so on
 * @param lastCounted the last one whose presence it tests through {@code $#}; 0 if it only prints
 *     the count, and -1 if it does neither
 * @param exactCount the largest number that it tests {@code $#} to be equal to, or -1
 * @param forwards the commands that it hands just {@code "$@"}
 * @param options those that its {@code getopts} or its loop takes
 * @param positionals its arguments in order, as far as the body shows them
 */
public record ArgumentFacts(
    List<Use> reads,
    int lastCounted,
    int exactCount,
    Set<String> forwards,
    List<TakenOption> options,
    List<Positional> positionals) {
  public static final ArgumentFacts NONE =
      new ArgumentFacts(List.of(), -1, -1, Set.of(), List.of(), List.of());

  public ArgumentFacts {
    reads = Frozen.list(reads);
    positionals = Frozen.list(positionals);
    forwards = Frozen.set(forwards);
    options = Frozen.list(options);
  }

  public boolean reads(int number) {
    for (Use read : reads) {
      if (Text.number(read.name()) == number) {
        return true;
      }
    }
    return false;
  }
}
