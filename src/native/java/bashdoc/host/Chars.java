package bashdoc.host;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Import;
import org.teavm.interop.Unmanaged;

/**
 * The functions of chars.c, to which {@link RuntimePatches} hands the busiest string methods.
 * Strings are declared as objects, or TeaVM would convert them for each call. Arguments are checked
 * here, where a fault can be an exception.
 */
final class Chars {
  private Chars() {}

  @Import(name = "chars_length")
  @Unmanaged
  static native int length(Object text);

  @Import(name = "chars_at")
  @Unmanaged
  private static native char at(Object text, int index);

  static char charAt(Object text, int index) {
    if (index < 0 || index >= length(text)) {
      throw outOfRange(index);
    }
    return at(text, index);
  }

  private static RuntimeException outOfRange(int index) {
    return new StringIndexOutOfBoundsException(index);
  }

  private static void requireRange(Object text, int start, int end) {
    if (start < 0 || start > end || end > length(text)) {
      throw outOfRange(start < 0 || start > end ? start : end);
    }
  }

  @Import(name = "chars_index_of")
  @Unmanaged
  static native int indexOf(Object text, int codePoint, int from);

  @Import(name = "chars_find")
  @Unmanaged
  private static native int find(Object text, Object part, int from);

  static int indexOf(Object text, Object part, int from) {
    return find(text, Objects.requireNonNull(part), from);
  }

  @Import(name = "chars_starts_with")
  @Unmanaged
  private static native boolean hasAt(Object text, Object prefix, int offset);

  static boolean startsWith(Object text, Object prefix, int offset) {
    return hasAt(text, Objects.requireNonNull(prefix), offset);
  }

  @Import(name = "chars_to_utf8")
  @Unmanaged
  private static native int toUtf8(Object text, @Nullable Object bytes);

  static boolean contains(Object text, Object part) {
    return indexOf(text, part.toString(), 0) >= 0;
  }

  static byte[] encode(Object text) {
    byte[] bytes = new byte[toUtf8(Objects.requireNonNull(text), null)];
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
  private static native void copy(Object text, int start, int end, Object chars, int offset);

  static void getChars(Object text, int start, int end, Object chars, int offset) {
    requireRange(text, start, end);
    if (offset < 0 || end - start > ((char[]) chars).length - offset) {
      throw outOfRange(offset);
    }
    copy(text, start, end, chars, offset);
  }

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
    requireRange(text, start, end);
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
