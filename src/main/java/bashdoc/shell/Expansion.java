package bashdoc.shell;

/**
 * A use of the arguments, or an expansion that assigns.
 *
 * @param name a number, "@" for anything that can reach every argument, "#", or the assigned
 *     variable
 */
record Expansion(String name, int offset, Scope scope) {
  static final String ANY_ARGUMENT = "@";
  static final String COUNT = "#";
}
