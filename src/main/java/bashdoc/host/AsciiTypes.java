package bashdoc.host;

/**
 * Character.getType for ASCII, in the native binary. TeaVM unpacks all of Unicode's table first,
 * which costs more than a short run.
 */
final class AsciiTypes {
  private AsciiTypes() {}

  static int of(int c) {
    if (c < ' ' || c == 127) {
      return Character.CONTROL;
    }
    if (c >= 'a' && c <= 'z') {
      return Character.LOWERCASE_LETTER;
    }
    if (c >= 'A' && c <= 'Z') {
      return Character.UPPERCASE_LETTER;
    }
    if (c >= '0' && c <= '9') {
      return Character.DECIMAL_DIGIT_NUMBER;
    }
    return switch (c) {
      case ' ' -> Character.SPACE_SEPARATOR;
      case '$' -> Character.CURRENCY_SYMBOL;
      case '(', '[', '{' -> Character.START_PUNCTUATION;
      case ')', ']', '}' -> Character.END_PUNCTUATION;
      case '+', '<', '=', '>', '|', '~' -> Character.MATH_SYMBOL;
      case '-' -> Character.DASH_PUNCTUATION;
      case '^', '`' -> Character.MODIFIER_SYMBOL;
      case '_' -> Character.CONNECTOR_PUNCTUATION;
      default -> Character.OTHER_PUNCTUATION;
    };
  }
}
