package bashdoc.analysis.flow;

import org.jspecify.annotations.Nullable;

/**
 * Where in the program a walk is.
 *
 * @param arm the innermost arm that picked out an option or a verb, or null
 * @param inOption whether that arm is an option's, so that the next word is its value
 * @param trusted false in a helper that was handed single words, which it may take for plain values
 * @param conditional whether the code may be passed over
 * @param calls how many calls deep it is
 */
record Context(
    Level level,
    @Nullable Sighting arm,
    boolean inOption,
    boolean trusted,
    boolean conditional,
    int calls) {
  Context inVerb(Level below, @Nullable Sighting sighting) {
    return new Context(below, sighting, false, trusted, false, calls);
  }

  Context inOption(Sighting sighting) {
    return new Context(level, sighting, true, trusted, true, calls);
  }

  Context inBranch() {
    return new Context(level, arm, inOption, trusted, true, calls);
  }

  Context inCall(boolean handsOver) {
    return new Context(level, arm, inOption, trusted && handsOver, conditional, calls + 1);
  }

  /** Whether a word comes after the option at hand. */
  boolean isOptionValue(Value value) {
    return inOption
        && arm != null
        && (value.index() > arm.index || value.kind() == Value.Kind.OPTION_VALUE);
  }
}
