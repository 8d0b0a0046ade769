package bashdoc.model;

/** The text of one {@code @see}. */
public record Reference(String text, Range range) {
  /** The first word, without the marks that people put around a name. */
  public String name() {
    String word = Text.strip(Text.stripEnd(Text.firstWord(text), ".,;:"), "`");
    return word.endsWith("()") ? word.substring(0, word.length() - 2) : word;
  }

  /** What follows the name. */
  public String remark() {
    return Text.afterFirstWord(text);
  }
}
