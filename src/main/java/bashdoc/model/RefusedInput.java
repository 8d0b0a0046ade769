package bashdoc.model;

/** A file that cannot be documented at all. The message names the file and the cause. */
public final class RefusedInput extends RuntimeException {
  private static final long serialVersionUID = 1;

  public RefusedInput(String message) {
    super(message);
  }

  public static RefusedInput tooDeep(String path, int line) {
    return new RefusedInput(path + ":" + line + ": nested deeper than the limit of 1,000 levels");
  }
}
