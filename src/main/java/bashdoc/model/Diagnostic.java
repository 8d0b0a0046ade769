package bashdoc.model;

/**
 * A finding about one place in one script.
 *
 * @param subject what it is about, in words that stay when the code moves; "" for the text of its
 *     line. Baselines store it, so a rule must not change it.
 */
public record Diagnostic(String file, Range range, Rule rule, String message, String subject) {
  public Diagnostic(String file, Range range, Rule rule, String message) {
    this(file, range, rule, message, "");
  }
}
