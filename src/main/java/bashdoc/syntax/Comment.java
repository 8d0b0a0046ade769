package bashdoc.syntax;

/**
 * One comment, from its {@code #} to the end of its line.
 *
 * @param trailing whether code stands before it on the line
 * @param function the offset of the innermost function around it, or -1
 */
public record Comment(
    String text, int start, int line, int column, boolean trailing, int function) {}
