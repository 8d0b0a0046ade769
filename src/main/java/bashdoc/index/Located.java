package bashdoc.index;

import bashdoc.model.Script;

/** A function or a variable, with the script that defines it. */
public record Located<T>(Script script, T item) {}
