package bashdoc.model;

/** A name, and a place where code uses it. */
public record Use(String name, Range range) {}
