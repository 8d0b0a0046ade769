package bashdoc.shell;

/** Ends a pass of the scanner that met the end of the file inside a construct. */
final class Unterminated extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int offset;
  final String construct;

  Unterminated(int offset, String construct) {
    super(construct, null, false, false);
    this.offset = offset;
    this.construct = construct;
  }
}
