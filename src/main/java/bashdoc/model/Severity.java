package bashdoc.model;

/** How much a diagnostic matters. */
public enum Severity {
  ERROR,
  WARNING,
  INFO;

  public String id() {
    return Text.lower(name());
  }
}
