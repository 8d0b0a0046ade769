package bashdoc.host;

import org.jspecify.annotations.Nullable;
import org.teavm.interop.Import;
import org.teavm.interop.Unmanaged;

/**
 * The functions of chars.c, to which {@link RuntimePatches} hands the busiest string methods.
 * Strings are declared as objects, or TeaVM would convert them for each call.
 */
final class Chars {
  private Chars() {}

  @Import(name = "chars_length")
  @Unmanaged
  static native int length(Object text);

  @Import(name = "chars_is_empty")
  @Unmanaged
  static native boolean isEmpty(Object text);

  @Import(name = "chars_at")
  @Unmanaged
  static native char charAt(Object text, int index);

  @Import(name = "chars_index_of")
  @Unmanaged
  static native int indexOf(Object text, int codePoint, int from);

  @Import(name = "chars_find")
  @Unmanaged
  static native int indexOf(Object text, Object part, int from);

  @Import(name = "chars_starts_with")
  @Unmanaged
  static native boolean startsWith(Object text, Object prefix, int offset);

  @Import(name = "chars_hash")
  @Unmanaged
  static native int hashCode(Object text);

  @Import(name = "chars_equal")
  @Unmanaged
  private static native boolean equal(Object text, Object other);

  @Import(name = "chars_to_utf8")
  @Unmanaged
  private static native int toUtf8(Object text, @Nullable Object bytes);

  static boolean equals(Object text, @Nullable Object other) {
    return other instanceof String && equal(text, other);
  }

  static boolean contains(Object text, Object part) {
    return indexOf(text, part.toString(), 0) >= 0;
  }

  static char[] toCharArray(Object text) {
    char[] chars = new char[length(text)];
    ((String) text).getChars(0, chars.length, chars, 0);
    return chars;
  }

  static byte[] encode(Object text) {
    byte[] bytes = new byte[toUtf8(text, null)];
    toUtf8(text, bytes);
    return bytes;
  }

  static char[] widened(byte[] bytes) {
    char[] chars = new char[bytes.length];
    widen(bytes, chars);
    return chars;
  }

  @Import(name = "chars_widen")
  @Unmanaged
  private static native void widen(Object bytes, Object chars);

  @Import(name = "chars_is_plain_ascii")
  @Unmanaged
  static native boolean isPlainAscii(Object bytes);

  @Import(name = "chars_copy")
  @Unmanaged
  static native void getChars(Object text, int start, int end, Object chars, int offset);

  @Import(name = "chars_part")
  @Unmanaged
  private static native @Nullable Object part(Object text, int start, int end);

  @Import(name = "chars_string")
  @Unmanaged
  private static native @Nullable Object string(Object chars, int length);

  /**
   * TeaVM learns of a result's class only from Java, so here and below one branch stays in Java.
   */
  static String substring(Object text, int start, int end) {
    Object part = part(text, start, end);
    return (String) (part == null ? text : part);
  }

  static String stringOf(char[] chars, int length) {
    Object text = string(chars, length);
    return text == null ? "" : (String) text;
  }

  @Unmanaged
  static String orNull(@Nullable String text) {
    return text == null ? "null" : text;
  }

  /** Most texts lack the part, and TeaVM would copy them all the same. */
  static String replace(Object text, Object part, Object replacement) {
    String whole = (String) text;
    String old = part.toString();
    int at = whole.indexOf(old);
    if (at < 0) {
      return whole;
    }
    StringBuilder replaced = new StringBuilder();
    int done = 0;
    for (; at >= 0 && !old.isEmpty(); at = whole.indexOf(old, done)) {
      replaced.append(whole, done, at).append(replacement.toString());
      done = at + old.length();
    }
    return replaced.append(whole, done, whole.length()).toString();
  }

  static char[] copyOf(Object array, int length) {
    char[] copy = new char[length];
    System.arraycopy(array, 0, copy, 0, Math.min(length, ((char[]) array).length));
    return copy;
  }
}
