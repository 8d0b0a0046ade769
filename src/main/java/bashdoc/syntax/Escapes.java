package bashdoc.syntax;

import bashdoc.model.Text;

/** The backslash escapes of {@code $'...'}, which printf and {@code echo -e} know too. */
public final class Escapes {
  private static final String LETTERS = "abeEfnrtv\\'\"";
  private static final String VALUES = "\7\b\33\33\f\n\r\t\13\\'\"";
  private static final String DIGITS = "0123456789abcdef";

  private Escapes() {}

  public static String decode(String text) {
    StringBuilder plain = new StringBuilder();
    int i = 0;
    while (i < text.length()) {
      char next = text.charAt(i) == '\\' ? Text.at(text, i + 1) : '\0';
      if (Text.isOneOf(next, LETTERS)) {
        plain.append(VALUES.charAt(LETTERS.indexOf(next)));
        i += 2;
      } else if (next >= '0' && next <= '7') {
        i = number(text, i + 1, next == '0' ? 4 : 3, 8, plain);
      } else if ((next == 'x' || next == 'u') && digit(text, i + 2, 16) >= 0) {
        i = number(text, i + 2, next == 'x' ? 2 : 4, 16, plain);
      } else {
        plain.append(text.charAt(i++));
      }
    }
    return plain.toString();
  }

  private static int number(String text, int from, int mostDigits, int base, StringBuilder into) {
    int value = 0;
    int end = from;
    for (; end < from + mostDigits && digit(text, end, base) >= 0; end++) {
      value = value * base + digit(text, end, base);
    }
    into.append(value == 0 || Character.isSurrogate((char) value) ? '\ufffd' : (char) value);
    return end;
  }

  private static int digit(String text, int index, int base) {
    int value = DIGITS.indexOf(Character.toLowerCase(Text.at(text, index)));
    return value < base ? value : -1;
  }
}
