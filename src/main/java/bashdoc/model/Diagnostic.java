package bashdoc.model;

/** A finding about one place in one script. */
public record Diagnostic(String file, Position position, Rule rule, String message) {}
