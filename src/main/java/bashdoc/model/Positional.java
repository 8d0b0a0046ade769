package bashdoc.model;

/**
 * An argument as a function's body takes it.
 *
 * @param name that of the variable which gets it, or ""
 * @param optional whether each read of it has a default, if only an empty one
 * @param fallback that default as it is written, or ""
 * @param isRest whether it is all the arguments that are left
 */
public record Positional(String name, boolean optional, String fallback, boolean isRest) {}
