package bashdoc.model;

/** The sizes past which bashdoc refuses a file. */
public final class Limits {
  public static final int FILE_BYTES = 32 * 1024 * 1024;
  public static final int NESTING = 1000;

  private Limits() {}
}
