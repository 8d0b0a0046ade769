package bashdoc.analysis.help;

import bashdoc.analysis.Outline;
import bashdoc.model.Text;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Word;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The options that a script's help tells its users of. */
public final class Promises {
  private static final List<String> MANUALS =
      List.of(
          "man page",
          "manpage",
          "the manual",
          "(1)",
          "(8)",
          "`man ",
          "'man ",
          "see man ",
          "\"man ");

  /**
   * Whether the help leaves some of its telling to a manual, or is put together as the script runs.
   */
  public boolean defers;

  /** Each option that has a row or is in a usage line, with the text of that line. */
  public final Map<String, String> listed = new LinkedHashMap<>();

  /** The words in usage lines that may each be several options, as "-abc" is. */
  public final Set<String> clusters = new LinkedHashSet<>();

  /** Every word with a leading dash in any text that may be help. */
  private final Set<String> mentioned = new HashSet<>();

  /**
   * Reads the help.
   *
   * @param header the text of the script's header, which may be its help
   */
  public Promises(Outline outline, String program, String header) {
    List<HelpPage> pages = HelpTexts.pages(outline, program, header);
    for (HelpPage page : pages) {
      page.lines.forEach(this::mention);
      defers |= page.isOwn() && Text.containsAny(Text.lower(String.join(" ", page.lines)), MANUALS);
      if (page.isOwn() && !page.declares) {
        page.rows.forEach(row -> list(row, page));
        page.synopses.stream()
            .map(Synopsis::text)
            .filter(text -> !Text.hasAny(text, "$`"))
            .forEach(this::listBracketed);
      }
    }
    outline
        .root()
        .walk(
            node -> {
              defers |= node instanceof SimpleCommand command && fetchesHelp(command);
              return !defers;
            });
  }

  static boolean fetchesHelp(SimpleCommand command) {
    List<Word> words = command.words();
    return words.stream().limit(2).anyMatch(word -> word.is("man"))
        || (List.of("grep", "sed", "awk").contains(command.name())
            && Text.containsAny(Text.last(words).written(), List.of("$0", "${0", "BASH_SOURCE")));
  }

  /** Notes the options in a text. In a usage line, "-abc" may be three. */
  public void mention(String text) {
    for (String variant :
        List.of(
            text.replace("[no-]", ""),
            text.replace("[no]", ""),
            text.replace("/", "/-"),
            text.replace("[", "").replace("]", ""))) {
      for (String word : Text.tokens(variant, " \t\n`'\"()[]{}<>|/,;:=*\\$")) {
        if (word.startsWith("-")) {
          mentioned.add(Text.stripEnd(word, "."));
        }
      }
    }
  }

  public boolean mentions(String option) {
    return mentioned.contains(option)
        || (option.startsWith("--no-")
            && mentioned.contains("--" + option.substring("--no-".length())))
        || mentioned.stream()
            .anyMatch(
                word ->
                    option.length() == 2
                        ? !word.startsWith("--") && word.indexOf(option.charAt(1)) > 0
                        : word.startsWith(option)
                            || Text.strip(word, "-").equals(Text.strip(option, "-")));
  }

  private void list(HelpRow row, HelpPage page) {
    for (String name :
        row.isOption() && !row.description().isEmpty() ? row.names() : List.<String>of()) {
      String line = page.lines.get(row.first);
      if (Text.trim(line).startsWith("-") && indexOfOption(line, name, 0) >= 0) {
        listed.putIfAbsent(name, Text.trim(line));
      }
    }
  }

  private void listBracketed(String usage) {
    int depth = 0;
    boolean inPlaceholder = false;
    for (int i = 0; i < usage.length(); i++) {
      depth += usage.charAt(i) == '[' ? 1 : usage.charAt(i) == ']' ? -1 : 0;
      inPlaceholder = usage.charAt(i) == '<' || (inPlaceholder && usage.charAt(i) != '>');
      if (depth > 0
          && !inPlaceholder
          && usage.charAt(i) == '-'
          && Text.isOneOf(Text.at(usage, i - 1), "[ |")) {
        String word = usage.substring(i, Text.find(usage, i, " []|=<,"));
        if (word.length() == 2 || word.startsWith("--")) {
          listed.putIfAbsent(word, Text.trim(usage.substring(i)));
        } else if (Text.at(usage, i + word.length()) == ']') {
          clusters.add(word);
        }
      }
    }
  }

  /** Where an option stands as a whole word, or -1. */
  public static int indexOfOption(String text, String option, int from) {
    int at = text.indexOf(option, from);
    while (at >= 0
        && (isPart(Text.at(text, at + option.length()))
            || (isPart(Text.at(text, at - 1)) && Text.at(text, at - 2) != '\\'))) {
      at = text.indexOf(option, at + 1);
    }
    return at;
  }

  private static boolean isPart(char c) {
    return Text.isWordChar(c) || c == '-';
  }
}
