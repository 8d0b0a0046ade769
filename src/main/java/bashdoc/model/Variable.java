package bashdoc.model;

import org.jspecify.annotations.Nullable;

/** A documented variable, constant or alias. */
public record Variable(
    String name,
    int line,
    Kind kind,
    @Nullable String type,
    boolean internal,
    Doc doc,
    @Nullable Setting setting) {
  /**
   * What makes a variable one that users may set.
   *
   * @param defaultValue as it is written
   * @param group the heading that it stands under, or ""
   */
  public record Setting(String defaultValue, String group) {}

  public Variable(
      String name, int line, Kind kind, @Nullable String type, boolean internal, Doc doc) {
    this(name, line, kind, type, internal, doc, null);
  }

  /** Its doc, with any default as a labelled line. */
  public Doc docWithDefault() {
    return setting == null || setting.defaultValue.isEmpty()
        ? doc
        : doc.withLabel(new Label("default", "`` " + setting.defaultValue + " ``", Range.START));
  }

  /** What the name stands for. */
  public enum Kind {
    VARIABLE,
    TYPE,
    ALIAS
  }

  /** The name under which {@code FILES[]}, {@code $FILES} and {@code FILES} are one variable. */
  public static String baseName(String written) {
    String name = Text.before(Text.from(written, Text.skip(written, 0, "${`")), "[{}`");
    return Text.isLetter(Text.at(name, 0)) || name.startsWith("_") ? name : written;
  }
}
