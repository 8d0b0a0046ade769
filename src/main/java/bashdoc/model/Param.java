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
    Range range) {

  public Param {
    names = Frozen.list(names);
    choices = Frozen.list(choices);
  }

  /** The N of an argument named {@code $N}, else -1. */
  public int number() {
    return name.startsWith("$") ? Text.number(name.substring(1)) : -1;
  }
}
