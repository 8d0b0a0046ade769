package bashdoc.model;

import org.jspecify.annotations.Nullable;

/** A documented variable, constant or alias. */
public record Variable(
    String name, int line, Kind kind, @Nullable String type, boolean internal, Doc doc) {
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
