package bashdoc.syntax;

/**
 * A place where the script is not valid shell. What follows it is read as if it were not there.
 *
 * @param start for a construct that is never closed, where it ends; its opener is in {@link
 *     Tree#problems}
 */
public record Fault(int start, int end) implements Statement, WordPart {}
