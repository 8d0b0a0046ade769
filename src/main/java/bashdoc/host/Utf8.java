package bashdoc.host;

import java.nio.charset.StandardCharsets;

/** Encodes text alike on every platform. */
public final class Utf8 {
  private Utf8() {}

  public static byte[] encode(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  public static String decode(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_8);
  }

  public static String decodeAscii(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }
}
