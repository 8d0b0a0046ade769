package bashdoc.render.page;

/**
 * One document.
 *
 * @param path its place in an output folder, without an extension
 */
public record Page(String path, Topic root) {
  public static final String INDEX = "index";
}
