package bashdoc.syntax;

/** Ends a pass that has found an opener to have no end. The next pass steps over that opener. */
final class Unclosed extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int opener;

  Unclosed(int opener) {
    super(null, null, false, false);
    this.opener = opener;
  }
}
