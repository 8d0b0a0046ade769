package bashdoc.model;

import java.util.Set;

/**
 * An option that only one side has, of the code and its docs.
 *
 * @param owner the function or the program
 * @param inCode whether it is the code that has it
 * @param others the options of the other side, among which a misspelt one may have its match
 */
public record OptionDrift(
    String owner, String option, boolean inCode, Range range, Set<String> others) {
  public OptionDrift {
    others = Frozen.set(others);
  }
}
