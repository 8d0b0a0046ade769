package bashdoc.host;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Encodes text alike on every platform. */
public final class Utf8 {
  private Utf8() {}

  public static byte[] encode(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  public static String decode(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_8);
  }

  /** Whether the bytes need no decoding, and hold no zero and no carriage return. */
  public static boolean isPlainAscii(byte[] bytes) {
    for (byte value : bytes) {
      if (value <= 0 || value == '\r') {
        return false;
      }
    }
    return true;
  }

  public static String decodeAscii(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  /** A text with one character for each byte that it has in UTF-8. */
  public static String asBytes(String text) {
    return new String(encode(text), StandardCharsets.ISO_8859_1);
  }

  public static byte[] encodeAll(Consumer<Consumer<String>> writer) {
    List<byte[]> parts = new ArrayList<>();
    writer.accept(piece -> parts.add(encode(piece)));
    int length = 0;
    for (byte[] part : parts) {
      length += part.length;
    }
    byte[] whole = new byte[length];
    int offset = 0;
    for (byte[] part : parts) {
      System.arraycopy(part, 0, whole, offset, part.length);
      offset += part.length;
    }
    return whole;
  }
}
