package bashdoc.model;

import java.util.ArrayList;
import java.util.List;

/** Keeps the model small. */
public final class Lists {
  private Lists() {}

  /** A copy with no spare room. Most lists of the model are empty, and those share one instance. */
  public static <T> List<T> compact(List<T> items) {
    return items.isEmpty()
        ? List.of()
        : items.size() == 1 ? List.of(items.get(0)) : new ArrayList<>(items);
  }
}
