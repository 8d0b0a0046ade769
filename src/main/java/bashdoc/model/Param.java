package bashdoc.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An argument, an option or a variable, as its owner's docs declare it.
 *
 * @param names an option's spellings, without values
 * @param synopsis how it is typed, such as {@code -o, --output <FILE>}
 * @param label the name given to a numbered argument, as in {@code $1 depth:Int}
 * @param flag whether an option takes no value
 * @param env the environment variable that can supply the value
 * @param written the tag's text as it stands in the comment
 */
public record Param(
    String name,
    List<String> names,
    String synopsis,
    @Nullable String label,
    @Nullable String type,
    String description,
    boolean required,
    boolean multiple,
    boolean flag,
    @Nullable String defaultValue,
    @Nullable String defaultFunction,
    List<String> choices,
    @Nullable String choicesFunction,
    @Nullable String delimiter,
    @Nullable String env,
    String written,
    Position position) {

  /** The N of an argument named {@code $N}, else -1. */
  public int number() {
    return name.startsWith("$") ? Text.number(name.substring(1)) : -1;
  }

  /** Collects a parameter's fields while its tags are read. */
  public static final class Builder {
    public String name = "";
    public List<String> names = List.of();
    public @Nullable String synopsis;
    public @Nullable String label;
    public @Nullable String type;
    public String description = "";
    public boolean required;
    public boolean multiple;
    public boolean flag;
    public @Nullable String defaultValue;
    public @Nullable String defaultFunction;
    public List<String> choices = List.of();
    public @Nullable String choicesFunction;
    public @Nullable String delimiter;
    public @Nullable String env;
    public String written = "";
    public Position position = Position.START;

    /** Sets an option's spellings, and names it after the longest, without its dashes. */
    public void spell(List<String> spellings) {
      names = List.copyOf(spellings);
      String longest = "";
      for (String spelling : spellings) {
        longest = spelling.length() > longest.length() ? spelling : longest;
      }
      name =
          longest.substring(
              Math.min(Text.skip(longest, 0, "-+"), Math.max(0, longest.length() - 1)));
    }

    /** Writes a positional argument's synopsis the way usage lines do. */
    public void showAs(String placeholder) {
      synopsis =
          (required ? "<" + placeholder + ">" : "[" + placeholder + "]") + (multiple ? "..." : "");
    }

    public Param build() {
      return new Param(
          name,
          names,
          synopsis == null ? name : synopsis,
          label,
          type,
          description,
          required,
          multiple,
          flag,
          defaultValue,
          defaultFunction,
          choices,
          choicesFunction,
          delimiter,
          env,
          written,
          position);
    }
  }
}
