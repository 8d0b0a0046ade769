package bashdoc.source;

import bashdoc.host.Utf8;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A pattern over a whole path, with the syntax of .gitignore: {@code *}, {@code ?} and {@code
 * [a-z]} stay within a name, {@code **} crosses folders, and a backslash makes the next character
 * plain. As in git, it works on the bytes of UTF-8.
 */
final class Wildcard {
  private enum Kind {
    /** One byte of a set. */
    ONE,
    /** Any bytes of one name. */
    STAR,
    /** Any number of folders, each with its slash. */
    FOLDERS,
    /** All that is left. */
    REST
  }

  private record Step(Kind kind, BitSet bytes) {}

  private static final int BYTE_VALUES = 256;

  private final String pattern;
  private final List<Step> steps = new ArrayList<>();

  Wildcard(String text) {
    pattern = Utf8.asBytes(text);
    int index = 0;
    while (index < pattern.length()) {
      index = pattern.charAt(index) == '*' ? readStars(index) : readOne(index);
    }
  }

  private int readStars(int start) {
    int end = Text.skip(pattern, start, "*");
    boolean alone = end - start > 1 && (start == 0 || pattern.charAt(start - 1) == '/');
    Kind kind = Kind.STAR;
    if (alone && end == pattern.length()) {
      kind = Kind.REST;
    } else if (alone && pattern.charAt(end) == '/') {
      kind = Kind.FOLDERS;
      end++;
    }
    steps.add(new Step(kind, new BitSet()));
    return end;
  }

  /** A malformed element leaves its set empty, so that the pattern matches nothing, as in git. */
  private int readOne(int start) {
    BitSet bytes = new BitSet(BYTE_VALUES);
    steps.add(new Step(Kind.ONE, bytes));
    char c = pattern.charAt(start);
    if (c == '[') {
      return readClass(start + 1, bytes);
    }
    if (c == '?') {
      bytes.set(0, BYTE_VALUES);
      bytes.clear('/');
      return start + 1;
    }
    int at = c == '\\' ? start + 1 : start;
    if (at < pattern.length()) {
      bytes.set(pattern.charAt(at));
    }
    return at + 1;
  }

  private int readClass(int start, BitSet bytes) {
    boolean negated = Text.isOneOf(Text.at(pattern, start), "!^");
    int first = negated ? start + 1 : start;
    int i = first;
    int rangeStart = -1;
    while (i < pattern.length() && (i == first || pattern.charAt(i) != ']')) {
      int close = pattern.startsWith("[:", i) ? pattern.indexOf(']', i + 2) : -1;
      if (close > i + 2 && pattern.charAt(close - 1) == ':') {
        String ranges = rangesOf(pattern.substring(i + 2, close - 1));
        for (int j = 0; j < ranges.length(); j += 2) {
          bytes.set(ranges.charAt(j), ranges.charAt(j + 1) + 1);
        }
        rangeStart = -1;
        i = ranges.isEmpty() ? pattern.length() : close + 1;
        continue;
      }
      boolean range = rangeStart >= 0 && pattern.charAt(i) == '-' && Text.at(pattern, i + 1) != ']';
      i += range ? 1 : 0;
      i += Text.at(pattern, i) == '\\' ? 1 : 0;
      int c = Text.at(pattern, i++);
      if (!range || rangeStart <= c) {
        bytes.set(range ? rangeStart : c, c + 1);
      }
      rangeStart = range ? -1 : c;
    }
    if (i >= pattern.length()) {
      bytes.clear();
    } else if (negated) {
      bytes.flip(0, BYTE_VALUES);
    }
    bytes.clear('/');
    return i + 1;
  }

  /** The first and last character of each range of a class such as {@code [:digit:]}. */
  private static String rangesOf(String name) {
    return switch (name) {
      case "alnum" -> "09AZaz";
      case "alpha" -> "AZaz";
      case "blank" -> "\t\t  ";
      case "cntrl" -> "\0\37\177\177";
      case "digit" -> "09";
      case "graph" -> "!~";
      case "lower" -> "az";
      case "print" -> " ~";
      case "punct" -> "!/:@[`{~";
      case "space" -> "\t\n\r\r  ";
      case "upper" -> "AZ";
      case "xdigit" -> "09AFaf";
      default -> "";
    };
  }

  /** Tracks every offset that the steps so far can reach, so no pattern takes exponential time. */
  boolean matches(String text) {
    String path = Utf8.asBytes(text);
    boolean[] reached = new boolean[path.length() + 1];
    reached[0] = true;
    for (Step step : steps) {
      boolean[] next = new boolean[reached.length];
      boolean earlier = false;
      for (int i = 0; i < next.length; i++) {
        char last = Text.at(path, i - 1);
        next[i] =
            switch (step.kind) {
              case ONE -> i > 0 && reached[i - 1] && step.bytes.get(last);
              case STAR -> reached[i] || (i > 0 && next[i - 1] && last != '/');
              case FOLDERS -> reached[i] || (earlier && last == '/');
              case REST -> reached[i] || earlier;
            };
        earlier |= reached[i];
      }
      reached = next;
    }
    return reached[path.length()];
  }
}
