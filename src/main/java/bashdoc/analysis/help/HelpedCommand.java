package bashdoc.analysis.help;

import bashdoc.model.Passage;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A command that the code or the help shows, with all that the help says about it. */
public final class HelpedCommand {
  /** An option, with each row about it. */
  public static final class Option {
    public final List<String> names;
    public final List<HelpRow> rows = new ArrayList<>(1);

    /** The placeholder of its value, where only a usage line tells of it. */
    public String value = "";

    Option(List<String> names) {
      this.names = new ArrayList<>(names);
    }
  }

  /** Its name, and then its aliases. */
  public final List<String> names;

  /** The rows that describe it in the list of commands. */
  public final List<HelpRow> rows = new ArrayList<>(1);

  public final List<Option> options = new ArrayList<>(0);
  public final List<HelpedCommand> subcommands = new ArrayList<>(0);
  public final List<String> usage = new ArrayList<>(0);

  /** What follows the command's own name in each usage line. */
  public final List<String> operandLines = new ArrayList<>(0);

  public final List<HelpRow> arguments = new ArrayList<>(0);
  public final List<HelpRow> environment = new ArrayList<>(0);
  public final List<HelpRow> exitStatuses = new ArrayList<>(0);

  /** Paragraphs of Markdown. */
  public final List<String> description = new ArrayList<>(0);

  /** The same for a title that only gives the version, and so sums nothing up. */
  public final List<String> banner = new ArrayList<>(0);

  public final List<String> examples = new ArrayList<>(0);
  public final List<Passage> passages = new ArrayList<>(0);
  public String examplesTitle = "";

  final @Nullable HelpedCommand parent;
  final Set<String> shownLines = new HashSet<>();
  final Map<String, HelpPage> pageOfParagraph = new HashMap<>();
  boolean hasPage;

  private final Map<String, HelpedCommand> byName = new HashMap<>();
  private final Map<String, Option> optionsByName = new HashMap<>();

  public HelpedCommand(List<String> names, @Nullable HelpedCommand parent) {
    this.names = new ArrayList<>(names);
    this.parent = parent;
    if (parent != null) {
      parent.subcommands.add(this);
      names.forEach(name -> parent.byName.putIfAbsent(name, this));
    }
  }

  public @Nullable HelpedCommand find(String name) {
    return byName.get(name);
  }

  /** The names that no other command of its level has become its aliases. */
  public void addNames(List<String> more) {
    for (String name : more) {
      if (parent != null && parent.byName.putIfAbsent(name, this) == null) {
        names.add(name);
      }
    }
  }

  public Option addOption(List<String> spellings) {
    Option option = new Option(spellings);
    options.add(option);
    spellings.forEach(name -> optionsByName.putIfAbsent(name, option));
    return option;
  }

  /** Gives a row to an option, and with it the spellings that no other option has. */
  public void describe(Option option, HelpRow row) {
    option.rows.add(row);
    for (String name : row.names()) {
      if (name.startsWith("-") && optionsByName.putIfAbsent(name, option) == null) {
        option.names.add(name.startsWith("--") ? option.names.size() : 0, name);
      }
    }
  }

  public @Nullable Option option(List<String> spellings) {
    for (String name : spellings) {
      Option option = optionsByName.get(name);
      if (option != null) {
        return option;
      }
    }
    return null;
  }

  public void addSubcommand(List<String> spellings) {
    new HelpedCommand(spellings, this);
  }

  /** Takes what follows the program in a usage line, and gives what follows this command. */
  public String afterName(String line) {
    String rest = parent == null ? line : parent.afterName(line);
    int end = 0;
    for (String word : parent == null ? List.<String>of() : Text.words(rest)) {
      end = rest.indexOf(word, end) + word.length();
      if (!Collections.disjoint(Text.tokens(word, "[]()|,"), names)) {
        return rest.substring(end);
      }
    }
    return rest;
  }

  int depth() {
    return parent == null ? 0 : parent.depth() + 1;
  }

  /** The names below the program, each after a space. */
  String path() {
    return parent == null ? "" : parent.path() + " " + names.get(0);
  }

  /** The deepest command that these words lead to from this one. */
  HelpedCommand descend(List<String> words) {
    HelpedCommand child = words.isEmpty() ? null : find(words.get(0));
    return child == null ? this : child.descend(words.subList(1, words.size()));
  }

  /** The same for words in no order. Where they name several commands of a level, it stops. */
  HelpedCommand within(Set<String> scope) {
    Set<HelpedCommand> named = new HashSet<>();
    for (String word : scope) {
      HelpedCommand child =
          word.equals("help") || word.equals("usage") || word.startsWith("-") ? null : find(word);
      if (child != null) {
        named.add(child);
      }
    }
    // A function "usage_dry_run" has the words "run" and "dry-run".
    named.removeIf(
        child ->
            named.size() < 5
                && scope.stream()
                    .anyMatch(
                        word ->
                            find(word) != null
                                && !child.names.contains(word)
                                && Text.tokens(word, "-").contains(child.names.get(0))));
    return named.size() == 1 ? named.iterator().next().within(scope) : this;
  }
}
