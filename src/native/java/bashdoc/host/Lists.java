package bashdoc.host;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.function.Predicate;

/** The arrays behind lists, for {@link RuntimePatches}. Most lists stay empty or short. */
final class Lists {
  private static final Object[] NO_ROOM = {};

  private Lists() {}

  static Object[] withRoom(int room) {
    return room == 0 ? NO_ROOM : new Object[room];
  }

  static Object[] grown(Object[] items, int room) {
    Object[] more =
        new Object[Math.max(room, items.length == 0 ? 2 : items.length < 8 ? 8 : 2 * items.length)];
    System.arraycopy(items, 0, more, 0, items.length);
    return more;
  }

  /** TeaVM removes one item at a time, which moves the rest of an array list each time. */
  static boolean removeIf(Collection<Object> items, Predicate<Object> goes) {
    int count = items.size();
    if (items instanceof ArrayList<Object> list) {
      int kept = 0;
      for (int i = 0; i < count; i++) {
        if (!goes.test(list.get(i))) {
          list.set(kept++, list.get(i));
        }
      }
      while (list.size() > kept) {
        list.remove(list.size() - 1);
      }
    } else {
      for (Iterator<Object> each = items.iterator(); each.hasNext(); ) {
        if (goes.test(each.next())) {
          each.remove();
        }
      }
    }
    return items.size() < count;
  }
}
