package bashdoc.analysis.help;

import bashdoc.model.Text;
import java.util.List;

/**
 * A stretch of a help text.
 *
 * @param title its heading without the colon, or ""
 * @param line where it starts
 * @param indent that of its heading
 */
record HelpSection(Kind kind, String title, int line, int indent) {
  enum Kind {
    /** What stands before any heading. */
    OPENING,
    USAGE,
    DESCRIPTION,
    OPTIONS,
    COMMANDS,
    ARGUMENTS,
    ENVIRONMENT,
    EXIT_STATUS,
    EXAMPLES,
    OTHER
  }

  private static final int LONGEST_TITLE = 5;

  /** The customary headings are known by their last telling word. */
  static Kind kindOf(String title) {
    List<String> words = Text.tokens(Text.lower(title), " :/,()[]<>'\"`");
    Kind kind = Kind.OTHER;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (kind != Kind.OTHER && List.of("for", "of", "to", "with").contains(word)) {
        break;
      }
      Kind named =
          switch (word.endsWith("s") ? word.substring(0, word.length() - 1) : word) {
            case "name", "description", "about", "summary" ->
                words.size() == 1 ? Kind.DESCRIPTION : kind;
            case "option", "flag", "switche" -> Kind.OPTIONS;
            case "command", "subcommand", "sub-command", "action" -> Kind.COMMANDS;
            case "argument", "arg", "parameter", "operand", "positional" -> Kind.ARGUMENTS;
            case "environment", "env" -> Kind.ENVIRONMENT;
            case "statu", "statuse", "code", "value" ->
                i > 0 && List.of("exit", "return").contains(words.get(i - 1))
                    ? Kind.EXIT_STATUS
                    : kind;
            case "example", "e.g.", "sample" ->
                words.size() <= LONGEST_TITLE ? Kind.EXAMPLES : kind;
            default -> kind;
          };
      kind = kind == Kind.EXAMPLES ? kind : named;
    }
    return kind;
  }

  /** In any other, an indented line with a colon is a part of the text. */
  boolean holdsTables() {
    return kind == Kind.USAGE
        || kind == Kind.OPTIONS
        || kind == Kind.COMMANDS
        || kind == Kind.ARGUMENTS
        || title.isEmpty();
  }

  /** A longer one is a sentence that leads into what follows. */
  boolean isShort() {
    return Text.count(title, ' ') < LONGEST_TITLE && !Text.hasAny(title, ",.;");
  }
}
