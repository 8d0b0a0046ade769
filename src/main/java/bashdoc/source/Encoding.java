package bashdoc.source;

import bashdoc.model.Text;
import org.jspecify.annotations.Nullable;

/** The encodings that scripts are saved in. They are decoded here, alike on every platform. */
public enum Encoding {
  UTF_8,
  UTF_16,
  UTF_16LE,
  UTF_16BE,
  UTF_32LE,
  UTF_32BE,
  ISO_8859_1,
  WINDOWS_1252;

  /** What windows-1252 has at 0x80 to 0x9f, with "?" for its gaps. TeaVM lacks this charset. */
  private static final String WINDOWS_HIGH = "€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";

  public String id() {
    return Text.lower(name()).replace('_', '-');
  }

  /** Accepts the usual other spellings too, such as "UTF8", "latin1" and "cp1252". */
  public static @Nullable Encoding named(String name) {
    String wanted = Text.lower(name).replace("-", "").replace("_", "");
    wanted =
        switch (wanted) {
          case "latin1", "l1" -> "iso88591";
          case "cp1252" -> "windows1252";
          case "ascii", "usascii", "utf8sig" -> "utf8";
          default -> wanted;
        };
    for (Encoding encoding : values()) {
      if (encoding.id().replace("-", "").equals(wanted)) {
        return encoding;
      }
    }
    return null;
  }

  /** The encoding that a byte-order mark, or the zero bytes of wide ASCII, give away. */
  public static @Nullable Encoding markedBy(byte[] bytes) {
    if (startsWith(bytes, 0xff, 0xfe, 0, 0)) {
      return UTF_32LE;
    }
    if (startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return UTF_32BE;
    }
    if (startsWith(bytes, 0xff, 0xfe) || isWideAscii(bytes, 1)) {
      return UTF_16LE;
    }
    if (startsWith(bytes, 0xfe, 0xff) || isWideAscii(bytes, 0)) {
      return UTF_16BE;
    }
    return startsWith(bytes, 0xef, 0xbb, 0xbf) ? UTF_8 : null;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xff) != mark[i]) {
        return false;
      }
    }
    return true;
  }

  private static boolean isWideAscii(byte[] bytes, int zeroAt) {
    for (int i = 0; i + 1 < Math.min(bytes.length, 8); i += 2) {
      if (bytes[i + zeroAt] != 0 || bytes[i + 1 - zeroAt] < '\t') {
        return false;
      }
    }
    return bytes.length >= 4;
  }

  static char fromWindows(byte value) {
    int code = value & 0xff;
    char mapped = code >= 0x80 && code < 0xa0 ? WINDOWS_HIGH.charAt(code - 0x80) : '?';
    return mapped == '?' ? (char) code : mapped;
  }
}
