package bashdoc.cli.output;

import bashdoc.host.Utf8;
import bashdoc.model.Text;
import bashdoc.source.Decoder;
import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.ChangeDelta;
import com.github.difflib.patch.Chunk;
import com.github.difflib.patch.Patch;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** Shows a change as a unified diff. */
public final class UnifiedDiff {
  /** The search for the shortest diff is quadratic, so more differing lines go in one hunk. */
  private static final int MOST_DIFFERING_LINES = 4000;

  private static final int CONTEXT_LINES = 3;

  private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";

  private UnifiedDiff() {}

  /**
   * The diff, exact to the byte, as git apply and patch take it.
   *
   * @param path the file's name in the diff
   */
  public static byte[] of(Change change, String path) {
    List<String> before = lines(change.before());
    List<String> after = lines(change.after());
    // Git may have given the file CRLF, and then not every line has changed.
    if (!before.isEmpty()
        && !after.isEmpty()
        && before.get(0).endsWith("\r\n")
        && !after.get(0).endsWith("\r\n")) {
      after.replaceAll(line -> line.replace("\n", "\r\n"));
    }
    return written(
        before,
        patch(before, after),
        change.before() == null ? "/dev/null" : name("a/" + path),
        change.after() == null ? "/dev/null" : name("b/" + path));
  }

  /**
   * The diff that only adds lines.
   *
   * @param added for the number of a line, the lines to put above it, each with its end
   */
  public static byte[] ofInsertions(
      byte[] content, SortedMap<Integer, List<String>> added, String path) {
    Patch<String> patch = new Patch<>();
    List<String> before = lines(content);
    int shift = 0;
    for (Map.Entry<Integer, List<String>> each : added.entrySet()) {
      int at = each.getKey() - 1;
      List<String> lines = lines(Utf8.encode(String.join("", each.getValue())));
      // A byte order mark stays at the start.
      boolean marked = at == 0 && before.get(0).startsWith(BYTE_ORDER_MARK);
      if (marked) {
        lines.set(0, BYTE_ORDER_MARK + lines.get(0));
        lines.add(before.get(0).substring(BYTE_ORDER_MARK.length()));
      }
      Chunk<String> old = new Chunk<>(at, before.subList(at, marked ? 1 : at));
      patch.addDelta(new ChangeDelta<>(old, new Chunk<>(at + shift, lines)));
      shift += lines.size() - old.size();
    }
    return written(before, patch, name("a/" + path), name("b/" + path));
  }

  private static byte[] written(
      List<String> before, Patch<String> patch, String oldName, String newName) {
    List<String> diff = UnifiedDiffUtils.generateUnifiedDiff("", "", before, patch, CONTEXT_LINES);
    if (diff.isEmpty()) {
      return new byte[0];
    }
    // patch takes a side for an absent file only if its empty range starts at 0.
    diff.set(2, diff.get(2).replace("-1,0 ", "-0,0 ").replace("+1,0 ", "+0,0 "));
    StringBuilder text = new StringBuilder("--- " + oldName + "\n+++ " + newName + "\n");
    for (String line : diff.subList(2, diff.size())) {
      text.append(line)
          .append(
              line.startsWith("@")
                  ? "\n"
                  : line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n");
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  /** The same for a terminal, which must not be sent a file's control characters. */
  public static String forReading(byte[] diff, boolean colour) {
    StringBuilder text = new StringBuilder();
    for (String line : Text.tokens(Decoder.decode(diff, null).text(), "\n")) {
      String style =
          switch (colour ? line.charAt(0) : ' ') {
            case '+' -> "\u001b[32m";
            case '-' -> "\u001b[31m";
            case '@' -> "\u001b[36m";
            default -> "";
          };
      text.append(style)
          .append(Text.printable(line))
          .append(style.isEmpty() ? "\n" : "\u001b[0m\n");
    }
    return text.toString();
  }

  /** As git writes it: quoted if it has odd characters, and ended by a tab if it has spaces. */
  private static String name(String path) {
    StringBuilder name = new StringBuilder();
    byte[] bytes = Utf8.encode(path);
    for (byte value : bytes) {
      boolean odd = (value >= 0 && value < ' ') || value == '"' || value == '\\';
      name.append(
          odd
              ? "\\" + Integer.toOctalString(512 + value).substring(1)
              : String.valueOf((char) (value & 0xff)));
    }
    if (name.length() > bytes.length) {
      return "\"" + name + "\"";
    }
    return name + (path.contains(" ") ? "\t" : "");
  }

  private static Patch<String> patch(List<String> before, List<String> after) {
    Map<String, Integer> surplus = new HashMap<>();
    for (String line : before) {
      surplus.merge(line, 1, Integer::sum);
    }
    for (String line : after) {
      surplus.merge(line, -1, Integer::sum);
    }
    int differing = 0;
    for (int count : surplus.values()) {
      differing += Math.abs(count);
    }
    int start = 0;
    while (start < Math.min(before.size(), after.size())
        && before.get(start).equals(after.get(start))) {
      start++;
    }
    int tail = 0;
    while (tail < Math.min(before.size(), after.size()) - start
        && before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
      tail++;
    }
    // Lines that only moved do not count as differing, so a long stretch is a risk too.
    if (differing <= MOST_DIFFERING_LINES
        && before.size() - start - tail <= 5 * MOST_DIFFERING_LINES) {
      return DiffUtils.diff(before, after);
    }
    Patch<String> whole = new Patch<>();
    whole.addDelta(
        new ChangeDelta<>(
            new Chunk<>(start, before.subList(start, before.size() - tail)),
            new Chunk<>(start, after.subList(start, after.size() - tail))));
    return whole;
  }

  /** Each with its line end, and with one character for each byte. */
  private static List<String> lines(byte @Nullable [] content) {
    String text = content == null ? "" : new String(content, StandardCharsets.ISO_8859_1);
    List<String> lines = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      int end = Math.min(text.length(), Text.find(text, start, "\n") + 1);
      lines.add(text.substring(start, end));
      start = end;
    }
    return lines;
  }
}
