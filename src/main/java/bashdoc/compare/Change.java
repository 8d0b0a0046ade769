package bashdoc.compare;

import bashdoc.model.Text;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * One thing that has changed for callers.
 *
 * @param type such as "function" or "option"
 * @param name as callers write it, with its program or function before it
 * @param what the rest of a sentence, in which each "%" stands for one of the values
 * @param file the script that has or had it
 */
public record Change(
    Kind kind, String type, String name, String what, List<String> values, String file) {
  /** In the order of a list. */
  public enum Kind {
    BREAKING,
    /** It may break callers, but code may also make up for it at run time. */
    UNSURE,
    DEPRECATED,
    ADDED
  }

  static Change of(
      Kind kind, String type, String name, String file, String what, String... values) {
    return new Change(kind, type, name, what, List.of(values), file);
  }

  /** Its sentence, with the user's own words quoted. */
  public String sentence(UnaryOperator<String> quote) {
    StringBuilder text = new StringBuilder(type + " " + quote.apply(name) + " ");
    List<String> parts = Text.split(what, '%');
    for (int i = 0; i < parts.size(); i++) {
      text.append(parts.get(i)).append(i < values.size() ? quote.apply(values.get(i)) : "");
    }
    return text.toString();
  }
}
