package bashdoc.source;

import bashdoc.host.Utf8;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into text with {@code \n} line ends and no byte-order mark. */
public final class Decoder {
  private static final char REPLACEMENT = '\ufffd';

  private final byte[] bytes;
  private final char[] chars;
  private int length;
  private int firstFault = -1;
  private boolean afterReturn;

  /**
   * A decoded file.
   *
   * @param faultOffset the first character whose bytes did not fit the encoding, or -1
   */
  public record Decoded(String text, int faultOffset, String fault) {}

  private Decoder(byte[] bytes) {
    this.bytes = bytes;
    chars = new char[bytes.length];
  }

  /** Decodes as told, else as marked, else as UTF-8 with windows-1252 for what does not fit. */
  public static Decoded decode(byte[] bytes, @Nullable Encoding told) {
    if (told == null && Utf8.isPlainAscii(bytes)) {
      return new Decoded(Utf8.decodeAscii(bytes), -1, "");
    }
    Encoding marked = Encoding.markedBy(bytes);
    Encoding encoding =
        told == null || (told == Encoding.UTF_16 && marked == Encoding.UTF_16BE) ? marked : told;
    Decoder decoder = new Decoder(bytes);
    switch (encoding == null ? Encoding.UTF_8 : encoding) {
      case UTF_8 -> decoder.readUtf8(encoding == null);
      case UTF_16, UTF_16LE -> decoder.readUnits(2, false);
      case UTF_16BE -> decoder.readUnits(2, true);
      case UTF_32LE -> decoder.readUnits(4, false);
      case UTF_32BE -> decoder.readUnits(4, true);
      case ISO_8859_1, WINDOWS_1252 -> decoder.readBytes(encoding == Encoding.WINDOWS_1252);
    }
    String fault =
        encoding == null
            ? "not valid UTF-8, so read as windows-1252; name the encoding with --encoding"
            : "not valid " + encoding.id() + "; name the right encoding with --encoding";
    return new Decoded(new String(decoder.chars, 0, decoder.length), decoder.firstFault, fault);
  }

  private void readBytes(boolean windows) {
    for (byte value : bytes) {
      add(windows ? Encoding.fromWindows(value) : value & 0xff);
    }
  }

  private void readUnits(int width, boolean bigEndian) {
    for (int i = 0; i + width <= bytes.length; i += width) {
      int unit = 0;
      for (int j = 0; j < width; j++) {
        unit = (unit << 8) | (bytes[i + (bigEndian ? j : width - 1 - j)] & 0xff);
      }
      if (unit < 0 || unit > Character.MAX_CODE_POINT) {
        addFault(REPLACEMENT);
      } else {
        add(unit);
      }
    }
    if (bytes.length % width != 0) {
      addFault(REPLACEMENT);
    }
    replaceLoneSurrogates();
  }

  private void replaceLoneSurrogates() {
    for (int i = 0; i < length; i++) {
      if (Character.isHighSurrogate(chars[i])
          && i + 1 < length
          && Character.isLowSurrogate(chars[i + 1])) {
        i++;
      } else if (Character.isSurrogate(chars[i])) {
        chars[i] = REPLACEMENT;
        firstFault = firstFault < 0 ? i : firstFault;
      }
    }
  }

  private void readUtf8(boolean guess) {
    int i = 0;
    while (i < bytes.length) {
      i = copyAscii(i);
      if (i == bytes.length) {
        return;
      }
      int lead = bytes[i] & 0xff;
      int size = lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
      int codePoint = size == 1 ? lead : sequence(i, size);
      if (codePoint < 0) {
        addFault(guess ? Encoding.fromWindows(bytes[i]) : REPLACEMENT);
        i++;
      } else {
        add(codePoint);
        i += size;
      }
    }
  }

  /** Copies what needs no decoding, and returns the index after it. */
  private int copyAscii(int from) {
    byte[] source = bytes;
    char[] target = chars;
    int shift = length - from;
    int end = from;
    if (afterReturn && source[from] == '\n') {
      return from;
    }
    for (; end < source.length && source[end] > 0 && source[end] != '\r'; end++) {
      target[end + shift] = (char) source[end];
    }
    length = end + shift;
    afterReturn &= end == from;
    return end;
  }

  /** The code point of a multi-byte sequence, or -1 if it is malformed. */
  private int sequence(int start, int size) {
    int lead = bytes[start] & 0xff;
    if (lead < 0xc2 || lead > 0xf4 || start + size > bytes.length) {
      return -1;
    }
    int codePoint = lead & (0xff >> (size + 1));
    for (int i = start + 1; i < start + size; i++) {
      if ((bytes[i] & 0xc0) != 0x80) {
        return -1;
      }
      codePoint = (codePoint << 6) | (bytes[i] & 0x3f);
    }
    boolean overlong = (size == 3 && codePoint < 0x800) || (size == 4 && codePoint < 0x10000);
    boolean surrogate = codePoint >= 0xd800 && codePoint <= 0xdfff;
    return overlong || surrogate || codePoint > Character.MAX_CODE_POINT ? -1 : codePoint;
  }

  private void addFault(char standIn) {
    firstFault = firstFault < 0 ? length : firstFault;
    add(standIn);
  }

  private void add(int codePoint) {
    // Files joined with cat have byte-order marks at the start of later lines too.
    boolean mark = codePoint == 0xfeff && (length == 0 || chars[length - 1] == '\n');
    boolean secondHalfOfLineEnd = codePoint == '\n' && afterReturn;
    afterReturn = codePoint == '\r';
    if (!mark && !secondHalfOfLineEnd) {
      length += Character.toChars(afterReturn ? '\n' : codePoint, chars, length);
    }
  }
}
