package bashdoc.render.page;

import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A stretch of a topic's body.
 *
 * @param title what to call it, or "" if its blocks speak for themselves
 */
public record Part(Role role, String title, List<Block> blocks) {
  private static final int SHORT_TITLE = 30;

  /** What a part is about, for the formats that have a fixed place for it. */
  public enum Role {
    DEPRECATION,
    USAGE,
    DESCRIPTION,
    FACTS,
    ARGUMENTS,
    OPTIONS,
    COMMANDS,
    ENVIRONMENT,
    EXIT_STATUS,
    EXAMPLES,
    /** A part of a help text that has no other place. */
    NOTES,
    SEE_ALSO,
    /** What is taken from the code, and not from a comment. */
    CODE
  }

  /** The author's heading, unless it says no more than the usual one. */
  static String titled(String heading, String usual) {
    return Text.stripEnd(Text.lower(usual), "s").equals(Text.stripEnd(Text.lower(heading), "s"))
            || heading.isEmpty()
        ? usual
        : Text.printable(heading);
  }

  /**
   * Items by their headings. Where there is only one short heading, the items with none join it.
   */
  static <T> Map<String, List<T>> grouped(
      List<T> items, Function<T, String> headingOf, String usual) {
    if (items.isEmpty()) {
      return Map.of();
    }
    Map<String, List<T>> groups = new LinkedHashMap<>();
    String first = headingOf.apply(items.get(0));
    boolean hasOne =
        first.length() < SHORT_TITLE
            && items.stream()
                .map(headingOf)
                .allMatch(heading -> heading.isEmpty() || heading.equals(first));
    items.forEach(
        item ->
            groups
                .computeIfAbsent(
                    titled(hasOne ? first : headingOf.apply(item), usual),
                    unused -> new ArrayList<>())
                .add(item));
    return groups;
  }

  static void add(List<Part> parts, Role role, String title, List<Block> blocks) {
    if (!blocks.isEmpty()) {
      parts.add(new Part(role, title, blocks));
    }
  }
}
