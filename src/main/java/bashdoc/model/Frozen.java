package bashdoc.model;

import java.util.List;
import java.util.Set;

/**
 * Copies that nobody can change. Most collections of the model are empty, and share one instance.
 */
final class Frozen {
  private Frozen() {}

  static <T> List<T> list(List<T> items) {
    return items.isEmpty()
        ? List.of()
        : items.size() == 1 ? List.of(items.get(0)) : List.copyOf(items);
  }

  static <T> Set<T> set(Set<T> items) {
    return items.isEmpty() ? Set.of() : Set.copyOf(items);
  }
}
