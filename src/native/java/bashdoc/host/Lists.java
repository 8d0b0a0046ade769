package bashdoc.host;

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
}
