package bashdoc.analysis.flow;

import bashdoc.model.Text;
import bashdoc.syntax.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One place where code picks out some options or verbs: an arm of a {@code case}, or a test. */
final class Sighting {
  /** How sure it is that the words are subcommands, and not values of an ordinary argument. */
  enum Strength {
    /** Only if the help text has a row for the word. */
    WEAK,
    /** Also if a usage line has it. */
    LIKELY,
    STRONG
  }

  final List<String> options = new ArrayList<>();
  final List<String> verbs = new ArrayList<>();

  /** The names that may be cut short, as by {@code stat*}. */
  final Set<String> prefixes = new HashSet<>();

  /** The options that take their value after an equals sign. */
  final Set<String> joined = new HashSet<>();

  /** Those that it names both alone and with an equals sign. */
  final Set<String> alsoJoined = new HashSet<>();

  /** For a name from a class such as {@code -[abc]}, what tells it from the others. */
  final Map<String, Integer> families = new HashMap<>();

  /** The functions that its body calls itself. */
  final Set<String> calls = new LinkedHashSet<>();

  final Node place;

  /** The offset of the {@code case} or {@code if} that it is a part of. */
  final int choice;

  final int index;
  Strength strength = Strength.WEAK;
  boolean inLoop;
  boolean trusted;
  boolean takesValue;

  /** Whether the body drops the next word too, which may be a value or a slip. */
  boolean skipsWord;

  /** Whether the body reads the word after the one that matched. */
  boolean readsNext;

  /** Whether the body reads the word that matched. */
  boolean readsWord;

  /** Whether the body puts the rest of the word back, as -v for -qv. */
  boolean splitsCluster;

  /** Whether the body only prints a message and fails. */
  boolean refuses;

  /** Whether the body does nothing, or does something with the very word that matched. */
  boolean treatsWordsApart;

  /** Whether it only replaces the other words with its first. */
  boolean renames;

  /** The short option that the body hands on in place of its long one, or null. */
  @Nullable String becomes;

  /** Whether the other words are refused. */
  boolean exhaustive;

  /**
   * Whether an option loop goes on past this verb, so that {@code $1} is afterwards the next word.
   */
  boolean consumesVerb;

  /** The call of getopt or getopts whose output it looks at, or null. */
  @Nullable OptionSpec afterSpec;

  /** The number of statements in its body. */
  int size;

  Sighting(Node place, int choice, int index) {
    this.place = place;
    this.choice = choice;
    this.index = index;
  }

  /** Takes what a pattern names, given what is known of the word that it is matched against. */
  void add(Pattern pattern, Value subject) {
    String name = pattern.name();
    if (pattern.tail() == Pattern.Tail.OTHER
        || !name.startsWith(subject.lead())
        || !name.endsWith(subject.trail())
        || name.length() <= subject.lead().length() + subject.trail().length()) {
      return;
    }
    name =
        subject.stripped()
            + name.substring(subject.lead().length(), name.length() - subject.trail().length());
    if (subject.isLetter()) {
      boolean isLong = name.length() > 1 && subject.kind() == Value.Kind.LETTER_OR_NAME;
      name = name.equals("?") || (name.length() > 1 && !isLong) ? "" : (isLong ? "--" : "-") + name;
    }
    int dashes = Text.skip(name, 0, "-");
    boolean open = pattern.tail() == Pattern.Tail.ANYTHING;
    boolean isOption =
        (name.length() == 2 && dashes == 1 && Text.isOneOf(name.charAt(1), "?@#%+"))
            || ((dashes == 1 || dashes == 2)
                && Text.isName(name.substring(dashes), "-.")
                && !(Text.isDigit(name.charAt(dashes))
                    && (open || (pattern.family() != 0 && name.length() > 2))));
    boolean isVerb =
        dashes == 0
            && Text.isName(name, "-:")
            && Text.isLetter(name.charAt(0))
            && pattern.tail() != Pattern.Tail.VALUE;
    List<String> names = isOption ? options : verbs;
    if (!isOption && !isVerb) {
      return;
    }
    if (!names.contains(name)) {
      names.add(name);
      families.put(name, pattern.family());
      if (open) {
        prefixes.add(name);
      } else if (pattern.tail() == Pattern.Tail.VALUE) {
        joined.add(name);
      }
    } else if (pattern.tail() == Pattern.Tail.NOTHING) {
      prefixes.remove(name);
      if (joined.remove(name)) {
        alsoJoined.add(name);
      }
    } else if (pattern.tail() == Pattern.Tail.VALUE && !joined.contains(name)) {
      alsoJoined.add(name);
    }
    takesValue |= pattern.tail() == Pattern.Tail.VALUE;
  }

  boolean isEmpty() {
    return options.isEmpty() && verbs.isEmpty();
  }

  boolean names(String name) {
    return families.containsKey(name);
  }

  /** False for two members of one class, such as {@code -a} and {@code -b} of {@code -[ab]}. */
  boolean mayBeOne(String first, String second) {
    int one = families.getOrDefault(first, 0);
    int other = families.getOrDefault(second, 0);
    return one == other || one == 0 || other == 0;
  }
}
