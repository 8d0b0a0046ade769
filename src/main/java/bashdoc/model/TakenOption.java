package bashdoc.model;

import java.util.List;

/**
 * An option that code takes.
 *
 * @param names its spellings
 * @param joined whether its value can only follow an equals sign
 */
public record TakenOption(List<String> names, boolean takesValue, boolean joined, Range range) {
  public TakenOption {
    names = Frozen.list(names);
  }
}
