package bashdoc.analysis.flow;

import bashdoc.analysis.Values;
import bashdoc.model.Text;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import java.util.ArrayList;
import java.util.List;

/**
 * One thing that a pattern of {@code case} or a test matches.
 *
 * @param name the fixed text that it starts with
 * @param tail what may follow that
 * @param family patterns of one word that differ by more than letter case are of different families
 */
record Pattern(String name, Tail tail, int family) {
  enum Tail {
    NOTHING,
    /** As in {@code stat*} or {@code -j?*}. */
    ANYTHING,
    /** As in {@code --level=*}. */
    VALUE,
    /** Something that names nothing, as in {@code *.c} or {@code [0-9]*}. */
    OTHER
  }

  private static final int MOST_ALTERNATIVES = 64;
  private static final int WIDEST_RANGE = 10;

  boolean matchesAll() {
    return name.isEmpty() && tail == Tail.ANYTHING;
  }

  boolean matches(String word) {
    return tail == Tail.NOTHING
        ? name.equals(word)
        : tail == Tail.ANYTHING && word.startsWith(name);
  }

  /** What a word matches as a glob. Nothing if it has an expansion that is not known. */
  static List<Pattern> of(Word word, Values values) {
    StringBuilder glob = new StringBuilder();
    for (WordPart part : word.parts()) {
      String text = part instanceof WordPart.Literal ? "" : values.of(part);
      if (text == null) {
        return List.of(new Pattern("", Tail.OTHER, 0));
      }
      for (int i = 0; i < text.length(); i++) {
        glob.append('\\').append(text.charAt(i));
      }
      glob.append(part instanceof WordPart.Literal plain ? plain.text() : "");
    }
    return expand(glob.toString());
  }

  /** What a regular expression such as {@code ^(-h|--help)$} matches. Others name nothing. */
  static List<Pattern> ofRegex(String regex) {
    String bare = regex.replace("^", "").replace("$", "");
    boolean simple =
        Text.isName(bare, "-|()=[]")
            && (regex.contains("^") || bare.startsWith("-") || bare.startsWith("(-"));
    return simple && regex.endsWith("$") == regex.contains("$")
        ? expand("(" + bare + ")")
        : List.of();
  }

  private static List<Pattern> expand(String glob) {
    List<Pattern> patterns = new ArrayList<>();
    expand(glob, "", 0, patterns);
    return patterns;
  }

  private static void expand(String glob, String done, int family, List<Pattern> into) {
    StringBuilder name = new StringBuilder(done);
    for (int i = 0; i < glob.length() && into.size() < MOST_ALTERNATIVES; i++) {
      char c = glob.charAt(i);
      int open = c == '(' ? i : Text.isOneOf(c, "@?+") && Text.at(glob, i + 1) == '(' ? i + 1 : -1;
      int close = open >= 0 ? closer(glob, open) : c == '[' ? glob.indexOf(']', i + 2) : -1;
      boolean afterLetter =
          name.length() == 2 && name.charAt(0) == '-' && Text.isLetter(name.charAt(1));
      if (c == '[' && afterLetter && close == glob.length() - 2 && glob.endsWith("*")) {
        // In "-j[0-9]*", the class starts the option's value.
        into.add(new Pattern(name.toString(), Tail.ANYTHING, family));
        return;
      }
      if (close >= 0 && glob.length() < 500) {
        List<String> choices =
            open < 0
                ? letters(glob.substring(i + 1, close))
                : alternatives(glob.substring(open + 1, close) + (c == '?' ? "|" : ""));
        for (String choice : choices) {
          expand(
              choice + glob.substring(close + 1),
              name.toString(),
              open < 0
                  ? 31 * family + (choices.size() == 2 ? Text.lower(choice) : choice).hashCode()
                  : family,
              into);
        }
        if (choices.isEmpty()) {
          into.add(new Pattern(name.toString(), Tail.OTHER, family));
        }
        return;
      }
      // An unquoted "-?" matches any letter, but is written for the question mark.
      if ((c == '*' || c == '?') && !(glob.equals("-?") && done.isEmpty())) {
        boolean anything = Text.skip(glob, i, "*?") == glob.length() && glob.endsWith("*");
        boolean valued = Text.lastChar(name) == '=';
        into.add(
            new Pattern(
                Text.stripEnd(name.toString(), "="),
                valued ? Tail.VALUE : anything ? Tail.ANYTHING : Tail.OTHER,
                family));
        return;
      }
      name.append(c == '\\' && i + 1 < glob.length() ? glob.charAt(++i) : c);
    }
    if (into.size() < MOST_ALTERNATIVES) {
      int equals = name.indexOf("=");
      into.add(
          new Pattern(
              equals < 1 ? name.toString() : name.substring(0, equals),
              equals < 1 ? Tail.NOTHING : Tail.VALUE,
              family));
    }
  }

  private static int closer(String glob, int open) {
    int depth = 0;
    for (int i = open; i < glob.length(); i++) {
      depth += glob.charAt(i) == '(' ? 1 : glob.charAt(i) == ')' ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return -1;
  }

  private static List<String> alternatives(String group) {
    List<String> alternatives = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= group.length(); i++) {
      if (i == group.length() || group.charAt(i) == '|') {
        alternatives.add(group.substring(start, i));
        start = i + 1;
      } else if (group.charAt(i) == '(') {
        i = Math.max(i, closer(group, i));
      }
    }
    return alternatives;
  }

  /**
   * The members of a class. A wide range, or all that is not something, stands for a kind of word.
   */
  private static List<String> letters(String set) {
    List<String> letters = new ArrayList<>();
    for (int i = 0; i < set.length(); i++) {
      boolean range = i + 2 < set.length() && set.charAt(i + 1) == '-';
      char last = set.charAt(range ? i + 2 : i);
      if ((i == 0 && Text.isOneOf(set.charAt(0), "!^[")) || last - set.charAt(i) >= WIDEST_RANGE) {
        return List.of();
      }
      for (int c = set.charAt(i); c <= last; c++) {
        letters.add(Text.isAlphanumeric((char) c) ? String.valueOf((char) c) : "\\" + (char) c);
      }
      i += range ? 2 : 0;
    }
    return letters;
  }
}
