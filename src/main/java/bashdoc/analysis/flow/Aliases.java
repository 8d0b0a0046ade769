package bashdoc.analysis.flow;

import bashdoc.analysis.help.HelpRow;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Decides which of the names that share an arm are one option or one command. */
final class Aliases {
  private static final int MOST_IN_ARM = 100;

  private final Map<String, List<Sighting>> sightingsOf = new HashMap<>();
  private final Map<String, List<String>> groupOf = new LinkedHashMap<>();
  private final Function<String, @Nullable HelpRow> help;

  private Aliases(Function<String, @Nullable HelpRow> help) {
    this.help = help;
  }

  /** The names in groups, each in the order in which they were first seen. */
  static List<List<String>> group(
      Collection<String> names,
      List<Sighting> sightings,
      Function<String, @Nullable HelpRow> help) {
    Aliases aliases = new Aliases(help);
    for (String name : names) {
      aliases.groupOf.put(name, new ArrayList<>(List.of(name)));
    }
    for (Sighting sighting : sightings) {
      for (String name : sighting.families.keySet()) {
        aliases.sightingsOf.computeIfAbsent(name, unused -> new ArrayList<>()).add(sighting);
      }
    }
    sightings.forEach(aliases::joinArm);
    sightings.forEach(aliases::joinHandedOn);
    names.forEach(aliases::joinByHelp);
    List<List<String>> groups = new ArrayList<>();
    Set<String> placed = new HashSet<>();
    aliases.groupOf.forEach(
        (name, group) -> {
          if (placed.addAll(group)) {
            groups.add(group);
          }
        });
    return groups;
  }

  private void joinArm(Sighting arm) {
    List<String> names = new ArrayList<>(arm.verbs);
    names.addAll(arm.options);
    names.removeIf(name -> !groupOf.containsKey(name));
    if (names.size() >= MOST_IN_ARM) {
      return;
    }
    // If the help text or another choice parts some of its names, an arm is no list of aliases.
    boolean mixed = arm.treatsWordsApart;
    for (int second = 1; second < names.size() && !mixed; second++) {
      for (String first : names.subList(0, second)) {
        mixed |= areToldApart(first, names.get(second)) || !arm.mayBeOne(first, names.get(second));
      }
    }
    for (int second = 1; second < names.size(); second++) {
      for (String first : names.subList(0, second)) {
        String other = names.get(second);
        boolean inDoubt = mixed || isNamedAlone(first, other) || isNamedAlone(other, first);
        if (arm.renames
            || (arm.mayBeOne(first, other)
                && (!inDoubt || lookAlike(first, other, names) || sharesRow(first, other)))) {
          join(first, other, arm.renames);
        }
      }
    }
  }

  /** A long option that is handed on as a letter is that option, if getopts takes the letter. */
  private void joinHandedOn(Sighting arm) {
    String letter = arm.becomes;
    for (Sighting other : sightingsOf.getOrDefault(letter, List.of())) {
      if (letter != null
          && other.afterSpec != null
          && groupOf.containsKey(letter)
          && groupOf.containsKey(arm.options.get(0))) {
        join(letter, arm.options.get(0), true);
      }
    }
  }

  /** A short and a long option on one row of the help are one, even if each has its own arm. */
  private void joinByHelp(String name) {
    HelpRow row = help.apply(name);
    for (String other : row == null ? List.<String>of() : row.names()) {
      if (groupOf.containsKey(other) && sharesRow(name, other)) {
        join(name, other, true);
      }
    }
  }

  private boolean sharesRow(String first, String second) {
    HelpRow row = help.apply(first);
    return row != null
        && row.names().size() == 2
        && row.names().contains(second)
        && isShort(first) != isShort(second)
        && first.startsWith("-") == second.startsWith("-");
  }

  private void join(String first, String second, boolean certain) {
    List<String> group = groupOf.getOrDefault(first, List.of());
    List<String> other = groupOf.getOrDefault(second, List.of());
    if (group.contains(second)) {
      return;
    }
    for (String one : certain ? List.<String>of() : group) {
      for (String two : other) {
        if (areToldApart(one, two)) {
          return;
        }
      }
    }
    group.addAll(other);
    other.forEach(name -> groupOf.put(name, group));
  }

  /** Whether the help text describes each by itself, or one choice has an arm for each. */
  private boolean areToldApart(String first, String second) {
    HelpRow one = help.apply(first);
    HelpRow other = help.apply(second);
    if (one != null
        && other != null
        && !one.names().contains(second)
        && !one.description().equals(other.description())
        && !mentions(one, second)
        && !mentions(other, first)) {
      return true;
    }
    Set<Integer> choices = new HashSet<>();
    Set<Integer> shared = new HashSet<>();
    for (Sighting sighting : sightingsOf.getOrDefault(first, List.of())) {
      (sighting.names(second) ? shared : choices).add(sighting.choice);
    }
    for (Sighting sighting : sightingsOf.getOrDefault(second, List.of())) {
      if (!sighting.names(first)
          && choices.contains(sighting.choice)
          && !shared.contains(sighting.choice)) {
        return true;
      }
    }
    return false;
  }

  /** As in "Same as --force". */
  private static boolean mentions(HelpRow row, String name) {
    List<String> words = Text.tokens(row.description(), " '\"`().,");
    return words.size() < 6
        && words.contains(name)
        && Text.containsAny(Text.lower(row.description()), List.of("alias", "same", "synonym"));
  }

  private boolean isNamedAlone(String name, String other) {
    for (Sighting sighting : sightingsOf.getOrDefault(name, List.of())) {
      if (!sighting.names(other) && !sighting.joined.contains(name)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isShort(String name) {
    return name.length() <= 2
        || (name.length() == 3 && name.startsWith("-") && !name.startsWith("--"));
  }

  /** Whether two names of an arm are so alike that no use of the word would tell them apart. */
  private static boolean lookAlike(String first, String second, List<String> arm) {
    String one = Text.lower(first).replace("-", "").replace("_", "");
    String two = Text.lower(second).replace("-", "").replace("_", "");
    if (!isShort(first) && !isShort(second)) {
      return one.equals(two)
          || (first.startsWith("-") && (one.equals(two + "s") || two.equals(one + "s")));
    }
    if (first.equals("-?") || second.equals("-?")) {
      return true;
    }
    if (isShort(first) == isShort(second)) {
      return false;
    }
    int shorts = 0;
    int sameInitial = 0;
    for (String name : arm) {
      shorts += isShort(name) ? 1 : 0;
      sameInitial += Text.at(Text.lower(name).replace("-", ""), 0) == one.charAt(0) ? 1 : 0;
    }
    // As in "-u|--user|-n|--dry-run", where each letter stands beside its name.
    boolean inPairs =
        first.startsWith("-")
            && 2 * shorts == arm.size()
            && isShort(arm.get(0)) != isShort(arm.get(1));
    return inPairs
        ? arm.indexOf(first) / 2 == arm.indexOf(second) / 2
        : one.charAt(0) == two.charAt(0)
            && sameInitial == 2
            && (one.length() < two.length()
                    ? two.indexOf(Text.lastChar(one))
                    : one.indexOf(Text.lastChar(two)))
                >= 0;
  }
}
