package bashdoc.model;

/** The lines on which a directive turns a rule off. */
public record Silence(Rule rule, int firstLine, int lastLine) {}
