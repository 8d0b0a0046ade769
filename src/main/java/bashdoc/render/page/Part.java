package bashdoc.render.page;

import java.util.List;

/**
 * A stretch of a topic's body.
 *
 * @param title what to call it, or "" if its blocks speak for themselves
 */
public record Part(Role role, String title, List<Block> blocks) {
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
    SEE_ALSO,
    /** What is taken from the code, and not from a comment. */
    CODE
  }

  static void add(List<Part> parts, Role role, String title, List<Block> blocks) {
    if (!blocks.isEmpty()) {
      parts.add(new Part(role, title, blocks));
    }
  }
}
