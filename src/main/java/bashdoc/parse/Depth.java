package bashdoc.parse;

/**
 * How much a run works out from the code. Each part takes time, so a run asks only for what it
 * shows.
 *
 * @param facts what functions and top levels do
 * @param commands the command of a script that declares none
 * @param settings the variables that users may set
 * @param drift where options and their docs disagree
 */
public record Depth(boolean facts, boolean commands, boolean drift, boolean settings) {}
