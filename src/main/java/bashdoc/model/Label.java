package bashdoc.model;

/** A tag that has no field of its own, shown as a labelled line. */
public record Label(String name, String text, Range range) {
  public static final String USAGE = "usage";
  public static final String GROUP = "group";
}
