package bashdoc.analysis.flow;

import org.jspecify.annotations.Nullable;

/**
 * Where in the program a walk is, and on which path.
 *
 * @param arm the innermost arm that picked out an option or a verb, or null
 * @param inOption whether that arm is an option's, so that the next word is its value
 * @param trusted false in a helper that was handed single words, which it may take for plain values
 * @param readsOperands whether its variables name the operands of the command
 * @param conditional whether the code may be passed over
 * @param calls how many calls deep it is
 */
record Context(
    State state,
    Level level,
    @Nullable Sighting arm,
    boolean inOption,
    boolean trusted,
    boolean readsOperands,
    boolean conditional,
    int calls) {
  Context on(State path) {
    return new Context(path, level, arm, inOption, trusted, readsOperands, conditional, calls);
  }

  Context inVerb(Level below, @Nullable Sighting sighting) {
    return new Context(state, below, sighting, false, trusted, readsOperands, false, calls);
  }

  Context inOption(Sighting sighting) {
    return new Context(state, level, sighting, true, trusted, readsOperands, true, calls);
  }

  Context inBranch() {
    return new Context(state, level, arm, inOption, trusted, readsOperands, true, calls);
  }

  Context withoutOperands() {
    return new Context(state, level, arm, inOption, trusted, false, conditional, calls);
  }

  Context inCall(boolean handsOver) {
    return new Context(
        state,
        level,
        arm,
        inOption,
        trusted && handsOver,
        readsOperands && handsOver,
        conditional,
        calls + 1);
  }

  /** For the function that a verb's arm ends with, which is handed single words. */
  Context inHandler() {
    return new Context(state, level, arm, inOption, false, readsOperands, conditional, calls + 1);
  }

  /** Whether a word comes after the option at hand. */
  boolean isOptionValue(Value value) {
    return inOption
        && arm != null
        && (value.index() > arm.index || value.kind() == Value.Kind.OPTION_VALUE);
  }
}
