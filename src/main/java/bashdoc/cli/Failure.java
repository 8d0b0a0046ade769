package bashdoc.cli;

/** Ends a run with status 2. The message names what is wrong, and where. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Failure(String message) {
    super(message);
  }
}
