package bashdoc.model;

import java.util.List;
import java.util.function.Predicate;

/** Binary search in a list that is in order. */
public final class Sorted {
  private Sorted() {}

  /** How many items at the start pass a test, which no item passes after one that fails it. */
  public static <T> int countWhile(List<T> items, Predicate<T> isBefore) {
    int low = 0;
    int high = items.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (isBefore.test(items.get(middle))) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
