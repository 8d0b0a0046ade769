package bashdoc.model;

import java.util.List;
import java.util.Set;

/**
 * What one function does, or a script's top-level code. A nested function's code is its own.
 *
 * @param calls each command with a literal name, which may be a function
 * @param launches each command behind a wrapper such as {@code sudo}, which is never a function
 * @param sources the paths that it sources; absolute if they start from the script's own folder. A
 *     star stands for any part of a name, and {@link #ANY_FOLDER} for a start that is not known.
 * @param runs the paths of the files that it may start as programs, in the same form
 * @param reads the globals that it reads, each at its first use
 * @param assigns the globals that it assigns, each at its first use
 * @param locals the variables that it declares as its own
 * @param mayAssign other names that it may assign: its locals, and names that it hands to a command
 * @param aliases the aliases that it defines, and the functions that it autoloads
 * @param exits the literal codes that it returns or exits with, each at its first use
 * @param hasOtherStatus whether it may also end with the status of a command, or a computed one
 */
public record CodeFacts(
    List<Use> calls,
    List<Use> launches,
    List<Use> sources,
    List<Use> runs,
    List<Use> reads,
    List<Use> assigns,
    Set<String> locals,
    Set<String> mayAssign,
    Set<String> aliases,
    List<Use> exits,
    boolean hasOtherStatus,
    ArgumentFacts arguments,
    Set<Doubt> doubts) {
  public static final String ANY_FOLDER = "**/";

  public static final CodeFacts NONE =
      new CodeFacts(
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          Set.of(),
          Set.of(),
          Set.of(),
          List.of(),
          true,
          ArgumentFacts.NONE,
          Set.of());

  /** Things that code does which hide its behaviour from a reader of the text. */
  public enum Doubt {
    /** {@code "$@"}, {@code getopts} and the like can reach any argument. */
    READS_ANY_ARGUMENT,
    /** After {@code shift} or {@code set --}, {@code $1} is not the first argument. */
    MOVES_ARGUMENTS,
    /** {@code eval} and {@code source} run code that is not in the body. */
    RUNS_UNSEEN_CODE,
    /** A nameref or a computed name can assign any variable. */
    ASSIGNS_BY_NAME,
    /** A command whose name is computed can be any function. */
    CALLS_BY_NAME
  }

  public CodeFacts {
    calls = Frozen.list(calls);
    launches = Frozen.list(launches);
    sources = Frozen.list(sources);
    runs = Frozen.list(runs);
    reads = Frozen.list(reads);
    assigns = Frozen.list(assigns);
    locals = Frozen.set(locals);
    mayAssign = Frozen.set(mayAssign);
    aliases = Frozen.set(aliases);
    exits = Frozen.list(exits);
    doubts = Frozen.set(doubts);
  }
}
