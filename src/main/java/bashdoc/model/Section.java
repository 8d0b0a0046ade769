package bashdoc.model;

/** A titled group of the functions that follow it. */
public record Section(String title, Doc doc, int line) {}
