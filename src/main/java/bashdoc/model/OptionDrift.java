package bashdoc.model;

import java.util.Set;

/**
 * An option that only one side has, of the code and its docs.
 *
 * @param owner the function or the program
 * @param inCode whether it is the code that has it
 * @param others for one that the code lacks, those that it has
 */
public record OptionDrift(
    String owner, String option, boolean inCode, Range range, Set<String> others) {
  public OptionDrift {
    others = Frozen.set(others);
  }
}
