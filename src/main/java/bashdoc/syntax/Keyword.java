package bashdoc.syntax;

import org.jspecify.annotations.Nullable;

/** The reserved words. */
enum Keyword {
  IF("if"),
  THEN("then"),
  ELIF("elif"),
  ELSE("else"),
  FI("fi"),
  WHILE("while"),
  UNTIL("until"),
  FOR("for"),
  SELECT("select"),
  REPEAT("repeat"),
  DO("do"),
  DONE("done"),
  CASE("case"),
  ESAC("esac"),
  FUNCTION("function"),
  COPROC("coproc"),
  TIME("time"),
  NOT("!"),
  TEST("[["),
  OPEN_BRACE("{"),
  CLOSE_BRACE("}");

  static final int CLOSERS = 4;

  private static final Keyword[] ALL = values();

  final String text;
  private final char initial;

  Keyword(String text) {
    this.text = text;
    initial = text.charAt(0);
  }

  /** The one that stands at the cursor, or null. */
  static @Nullable Keyword at(Cursor cursor) {
    char first = cursor.peek();
    if (first < 'c' && first != '!' && first != '[') {
      return null;
    }
    for (Keyword keyword : ALL) {
      if (keyword.initial == first && cursor.atWord(keyword.text)) {
        return keyword == REPEAT && !cursor.zsh ? null : keyword;
      }
    }
    return null;
  }

  /** The word that closes the construct in which this one ends a list, or null if it ends none. */
  @Nullable Keyword closer() {
    return switch (this) {
      case THEN, ELIF, ELSE, FI -> FI;
      case DO, DONE -> DONE;
      case ESAC, CLOSE_BRACE -> this;
      default -> null;
    };
  }

  /** A closer's own number, below {@link #CLOSERS}. */
  int slot() {
    return this == FI ? 0 : this == DONE ? 1 : this == ESAC ? 2 : 3;
  }
}
