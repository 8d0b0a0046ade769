package bashdoc.model;

/**
 * A part of a help text that has no field of its own, such as "Files".
 *
 * @param title "" if its author gave it none
 */
public record Passage(String title, String text) {}
