package bashdoc.analysis.help;

import bashdoc.model.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way to call a program, from the usage part of its help.
 *
 * @param name the program, as the help spells it
 * @param rest what follows that, with any further lines
 * @param remark the description beside or below it, or ""
 * @param row the same lines read as a row, or null
 */
public record Synopsis(
    String name, String rest, String remark, @Nullable HelpRow row, int first, int end) {
  public String text() {
    return name + rest;
  }

  /** The plain words after the name, which may be subcommands. */
  public List<String> words() {
    return Term.leadingWords(rest).stream()
        .takeWhile(word -> !word.equals(Text.upper(word)))
        .toList();
  }

  /** Whether a variable stands in the place of a subcommand. */
  boolean startsWithVariable() {
    return rest.startsWith(" $");
  }

  Synopsis withRest(String other, int otherEnd) {
    return new Synopsis(name, other, remark, row, first, otherEnd);
  }
}
