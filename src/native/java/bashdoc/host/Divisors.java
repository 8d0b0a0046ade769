package bashdoc.host;

/** The checks that {@link JavaArithmetic} puts before a division. */
public final class Divisors {
  private Divisors() {}

  public static void require(int divisor) {
    require((long) divisor);
  }

  public static void require(long divisor) {
    if (divisor == 0) {
      throw new ArithmeticException("/ by zero");
    }
  }
}
