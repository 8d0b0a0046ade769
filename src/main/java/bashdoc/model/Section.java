package bashdoc.model;

/**
 * A titled group of functions.
 *
 * @param endLine where a tag closes it, if that comes before the next section
 */
public record Section(String title, Doc doc, int line, int endLine) {}
