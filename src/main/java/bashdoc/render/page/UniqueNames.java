package bashdoc.render.page;

import bashdoc.model.Text;
import java.util.HashMap;
import java.util.Map;

/** Hands out names that differ even where letter case does not count, as on some file systems. */
public final class UniqueNames {
  private final Map<String, Integer> copies = new HashMap<>();
  private final char separator;

  public UniqueNames(char separator) {
    this.separator = separator;
  }

  /** The name itself the first time, and then the name with a number from 2 on. */
  public String claim(String wanted) {
    String name = wanted;
    while (copies.putIfAbsent(Text.lower(name), 1) != null) {
      name = wanted + separator + copies.merge(Text.lower(wanted), 1, Integer::sum);
    }
    return name;
  }
}
