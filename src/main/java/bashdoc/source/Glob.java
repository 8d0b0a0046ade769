package bashdoc.source;

import bashdoc.host.Host;
import bashdoc.model.PathNames;
import bashdoc.model.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * A path pattern, read as in .gitignore: {@code *}, {@code ?} and {@code [a-z]} stay within a name,
 * {@code **} crosses folders, and a pattern with no slash matches a name at any depth.
 */
public final class Glob {
  private final List<String> segments = new ArrayList<>();

  private final String folder;

  /** Takes a pattern, and the folder that it starts from. */
  public Glob(String pattern, String folder) {
    this.folder = pattern.startsWith("/") ? "/" : folder;
    if (!Text.stripEnd(pattern, "/").contains("/")) {
      segments.add("**");
    }
    segments.addAll(Text.tokens(PathNames.normalize(pattern), "/"));
  }

  /** The paths that a shell would expand a pattern to, sorted. */
  public static List<String> expand(Host host, String folder, String pattern) {
    List<String> paths = List.of(pattern.startsWith("/") ? "/" : "");
    for (String segment : Text.tokens(pattern, "/")) {
      List<String> next = new ArrayList<>();
      for (String path : paths) {
        addMatches(host, folder, path, segment, next);
      }
      paths = next;
    }
    return paths;
  }

  private static void addMatches(
      Host host, String folder, String path, String segment, List<String> into) {
    String location = PathNames.resolve(folder, path);
    if (!Text.hasAny(segment, "*?[")) {
      if (host.kind(PathNames.resolve(location, segment)) != Host.Kind.MISSING) {
        into.add(PathNames.resolve(path, segment));
      }
      return;
    }
    try {
      List<String> names = host.list(location);
      Collections.sort(names);
      if (segment.equals("**")) {
        into.add(path);
      }
      for (String name : names) {
        if (name.startsWith(".") || !matchesName(segment, name)) {
          continue;
        }
        if (!segment.equals("**")) {
          into.add(PathNames.resolve(path, name));
        } else if (!host.isLink(PathNames.resolve(location, name))) {
          addMatches(host, folder, PathNames.resolve(path, name), segment, into);
        }
      }
    } catch (IOException e) {
      // A file, or a folder that cannot be listed, has no matches in it.
    }
  }

  /**
   * Whether it matches a file or one of the folders above it.
   *
   * @param inner the path below the folder that was given, for a file outside the pattern's folder
   */
  public boolean matches(String location, String inner) {
    boolean anchored = PathNames.isInside(folder, location) || segments.contains("..");
    return matches(anchored ? PathNames.relative(folder, location) : inner);
  }

  private boolean matches(String path) {
    List<String> names = Text.tokens(path, "/");
    BitSet reached = new BitSet();
    reached.set(0);
    for (String segment : segments) {
      BitSet next = new BitSet();
      for (int i = reached.nextSetBit(0); i >= 0; i = reached.nextSetBit(i + 1)) {
        if (segment.equals("**")) {
          next.set(i, names.size() + 1);
        } else if (i < names.size() && matchesName(segment, names.get(i))) {
          next.set(i + 1);
        }
      }
      reached = next;
    }
    return !reached.isEmpty();
  }

  private static boolean matchesName(String pattern, String name) {
    int inPattern = 0;
    int inName = 0;
    int afterStar = -1;
    int starEnd = 0;
    while (inName < name.length()) {
      int next = step(pattern, inPattern, name.charAt(inName));
      if (Text.at(pattern, inPattern) == '*') {
        afterStar = ++inPattern;
        starEnd = inName;
      } else if (next >= 0) {
        inPattern = next;
        inName++;
      } else if (afterStar >= 0) {
        inPattern = afterStar;
        inName = ++starEnd;
      } else {
        return false;
      }
    }
    return Text.skip(pattern, inPattern, "*") == pattern.length();
  }

  /** The index after the pattern's next element if that accepts the character, else -1. */
  private static int step(String pattern, int index, char c) {
    char first = Text.at(pattern, index);
    int close = first == '[' ? pattern.indexOf(']', index + 2) : -1;
    if (close < 0) {
      return first == '?' || first == c ? index + 1 : -1;
    }
    boolean negated = Text.isOneOf(pattern.charAt(index + 1), "!^");
    boolean found = false;
    for (int i = index + (negated ? 2 : 1); i < close; i++) {
      char low = pattern.charAt(i);
      if (i + 2 < close && pattern.charAt(i + 1) == '-') {
        i += 2;
      }
      found |= c >= low && c <= pattern.charAt(i);
    }
    return found != negated ? close + 1 : -1;
  }
}
