package bashdoc.analysis.flow;

/**
 * What a word is known to hold of the user's command line.
 *
 * @param index which of the user's words it is, or starts with. Options do not count, so 0 is the
 *     first verb or operand, and in an option loop also the option at hand.
 * @param lead fixed text before it, as in {@code "cmd_$1"} or {@code "x$1"}
 * @param trail fixed text after it
 * @param stripped the dashes that were taken off its front, as by {@code ${1#--}}
 */
record Value(Kind kind, int index, String lead, String trail, String stripped) {
  enum Kind {
    /** One word. */
    WORD,
    /** All words from the index on. */
    REST,
    /** The letter of an option, as getopts gives it. */
    LETTER,
    /** The same where getopts takes long options too, so that it may be a long name. */
    LETTER_OR_NAME,
    /** What follows the equals sign of an option, or OPTARG. */
    OPTION_VALUE
  }

  static Value of(Kind kind, int index) {
    return new Value(kind, index, "", "", "");
  }

  Value as(Kind other) {
    return of(other, index);
  }

  Value without(String dashes) {
    return new Value(kind, index, lead, trail, stripped + dashes);
  }

  Value between(String before, String after) {
    return new Value(kind, index, before + lead, trail + after, stripped);
  }

  boolean isLetter() {
    return kind == Kind.LETTER || kind == Kind.LETTER_OR_NAME;
  }

  boolean isWholeWord() {
    return kind == Kind.WORD && lead.isEmpty() && trail.isEmpty() && stripped.isEmpty();
  }
}
