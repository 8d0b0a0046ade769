package bashdoc.model;

import java.util.Set;

/**
 * Which words a program's code may take. It errs towards taking them.
 *
 * @param knowsOptions whether an option that it does not name can do nothing
 * @param words all that its code compares with anything
 * @param prefixes the starts of options that it takes with any ending
 * @param abbreviates whether the start of a long option will do
 * @param closedVerbs the paths of verbs, each with a space before it, after which it refuses a word
 *     that it does not name
 */
public record Acceptance(
    boolean knowsOptions,
    Set<String> words,
    Set<String> prefixes,
    boolean abbreviates,
    Set<String> closedVerbs) {
  /** For code that has not been looked at, or picks out no words. */
  public static final Acceptance UNKNOWN =
      new Acceptance(false, Set.of(), Set.of(), false, Set.of());

  public Acceptance {
    words = Frozen.set(words);
    prefixes = Frozen.set(prefixes);
    closedVerbs = Frozen.set(closedVerbs);
  }

  /** Whether the code names it, with or without its dashes. */
  public boolean names(String word) {
    return words.contains(word) || words.contains(Text.strip(word, "-"));
  }

  public boolean mayTake(String option) {
    boolean isLong = option.startsWith("--");
    return names(option)
        || words.contains("-" + Text.strip(option, "-"))
        || prefixes.stream().anyMatch(option::startsWith)
        || (isLong && abbreviates && words.stream().anyMatch(word -> word.startsWith(option)))
        || (!isLong && option.length() > 2 && names(option.substring(0, 2)));
  }
}
