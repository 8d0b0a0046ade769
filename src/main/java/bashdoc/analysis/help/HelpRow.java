package bashdoc.analysis.help;

import java.util.List;
import java.util.Set;

/**
 * What a help text says of one option, command or operand.
 *
 * @param names an option's spellings, or a command's name and aliases
 * @param words the plain words after those names, which are subcommands or stand for operands
 * @param value the placeholder of an option's value, or ""
 * @param scope the words around it that may name a subcommand: of its function, heading and usage
 *     line
 */
public record HelpRow(
    List<String> names, List<String> words, String value, String description, Set<String> scope) {
  boolean isOption() {
    return names.get(0).startsWith("-");
  }
}
