package bashdoc.analysis.flow;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The positional parameters at one point in the code: some single words, and then all of the user's
 * from some index on.
 *
 * @param rest that index, or -1 if the user's words are not passed on
 */
record Arguments(List<@Nullable Value> first, int rest) {
  static final Arguments UNKNOWN = new Arguments(List.of(), -1);

  static Arguments from(int index) {
    return new Arguments(List.of(), index);
  }

  /** {@code $number}. */
  @Nullable Value get(int number) {
    if (number <= first.size()) {
      return number < 1 ? null : first.get(number - 1);
    }
    return rest < 0 ? null : Value.of(Value.Kind.WORD, rest + number - 1 - first.size());
  }

  /** {@code "$@"}. */
  @Nullable Value all() {
    Value head = first.isEmpty() ? null : first.get(0);
    if (head != null && head.isWholeWord()) {
      return head.as(Value.Kind.REST);
    }
    return first.isEmpty() && rest >= 0 ? Value.of(Value.Kind.REST, rest) : null;
  }

  Arguments shifted(int count) {
    int dropped = Math.min(count, first.size());
    return new Arguments(
        first.subList(dropped, first.size()), rest < 0 ? -1 : rest + count - dropped);
  }

  /** The index of {@code $1}, or -1. */
  int position() {
    Value head = get(1);
    return head == null ? -1 : head.index();
  }
}
