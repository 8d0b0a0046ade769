package bashdoc.parse.comment;

import bashdoc.model.Range;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a comment with no tags. The labels of the Google Shell Style Guide, such as "Arguments:",
 * become the tags that they stand for. The entries have no name, as their author wrote no tag.
 */
final class LabelledHeader {
  private static final Set<String> NOTHING =
      Set.of("none", "none.", "n/a", "(none)", "nothing", "-");

  private final List<Entry> entries = new ArrayList<>();

  private LabelledHeader() {}

  static List<Entry> split(List<CommentLine> lines) {
    LabelledHeader header = new LabelledHeader();
    BitSet fenced = Fences.closedIn(lines);
    int proseStart = 0;
    int next = 0;
    while (next < lines.size()) {
      Tag tag = fenced.get(next) ? null : tagOf(lines.get(next));
      int end = tag == null ? next : bodyEnd(lines, next, tag);
      if (tag == null
          || (end == next + 1
              && valueOf(lines.get(next)).isEmpty()
              && tag != Tag.ARG
              && tag != Tag.GLOBAL
              && tag != Tag.RETURN)) {
        next++;
        continue;
      }
      header.addProse(lines.subList(proseStart, next));
      header.addPart(tag, lines.get(next), lines.subList(next + 1, end));
      next = end;
      proseStart = end;
    }
    header.addProse(lines.subList(proseStart, lines.size()));
    return header.entries;
  }

  private static @Nullable Tag tagOf(CommentLine line) {
    int colon = line.text().indexOf(':');
    if (colon < 0 || colon > 24) {
      return null;
    }
    return switch (Text.lower(Text.trim(line.text().substring(0, colon)))) {
      case "globals", "global", "global variables", "environment" -> Tag.GLOBAL;
      case "arguments", "argument", "args", "parameters", "params" -> Tag.ARG;
      case "options", "flags" -> Tag.OPTION;
      case "outputs", "output", "stdout" -> Tag.STDOUT;
      case "stderr" -> Tag.STDERR;
      case "stdin" -> Tag.STDIN;
      case "returns", "return", "exit codes", "exit status" -> Tag.RETURN;
      case "usage" -> Tag.USAGE;
      case "example", "examples" -> Tag.EXAMPLE;
      case "description" -> Tag.DESCRIPTION;
      default -> null;
    };
  }

  private static String valueOf(CommentLine label) {
    return Text.trim(label.text().substring(label.text().indexOf(':') + 1));
  }

  /** A body is what is indented below the label, or else the paragraph that follows it. */
  private static int bodyEnd(List<CommentLine> lines, int label, Tag tag) {
    int margin = lines.get(label).indent();
    boolean flush =
        valueOf(lines.get(label)).isEmpty()
            && label + 1 < lines.size()
            && lines.get(label + 1).indent() <= margin;
    int end = label + 1;
    for (int i = end; i < lines.size(); i++) {
      CommentLine line = lines.get(i);
      flush &= !line.isBlank();
      if (line.isBlank()) {
        continue;
      }
      boolean outdented = line.indent() <= margin;
      if (outdented && (!flush || tagOf(line) != null)) {
        break;
      }
      if (tag != Tag.EXAMPLE
          && i > end
          && end > label + 1
          && line.indent() < lines.get(end - 1).indent()
          && line.indent() <= margin + 1) {
        break;
      }
      end = i + 1;
    }
    return end;
  }

  private void addProse(List<CommentLine> lines) {
    String text = Dedent.text("", lines, 0);
    if (!text.isEmpty()) {
      entries.add(Entry.prose(text, lines.get(0).range()));
    }
  }

  private void addPart(Tag tag, CommentLine label, List<CommentLine> body) {
    String value = valueOf(label);
    if (tag == Tag.USAGE || tag == Tag.EXAMPLE || tag == Tag.DESCRIPTION) {
      add(
          tag,
          Dedent.code(value, body),
          label.range().through((body.isEmpty() ? label : Text.last(body)).range()));
      return;
    }
    String item = value;
    Range range = label.range();
    int level = Integer.MAX_VALUE;
    List<CommentLine> continuation = new ArrayList<>();
    for (CommentLine line : body) {
      String text = withoutBullet(Text.trim(line.text()));
      if (line.isBlank()
          || (!item.isEmpty()
              && !(line.indent() <= level + 1 && startsItem(tag, text, item))
              && !(tag == Tag.OPTION && text.startsWith("--")))) {
        continuation.add(line);
        continue;
      }
      addItem(tag, Dedent.text(item, continuation, 0), range);
      continuation.clear();
      item = text;
      range = line.range();
      level = line.indent();
    }
    addItem(tag, Dedent.text(item, continuation, 0), range);
  }

  private static String withoutBullet(String text) {
    return text.startsWith("- ") || text.startsWith("* ") ? Text.trim(text.substring(2)) : text;
  }

  /** A line in lower case below a sentence continues it. */
  private static boolean startsItem(Tag tag, String text, String previous) {
    char first = Text.at(text, 0);
    boolean named =
        Text.isOneOf(Text.at(Text.afterFirstWord(text), 0), "-:\0")
            || Text.firstWord(text).endsWith(":");
    return !Text.isLetter(first)
        || Text.isUpper(first)
        || named
        || tag == Tag.GLOBAL
        || Text.count(previous, ' ') < 6;
  }

  private void addItem(Tag tag, String text, Range range) {
    if (NOTHING.contains(Text.lower(text))) {
      if (tag == Tag.ARG) {
        entries.add(new Entry(Tag.NOARGS, "", "", "", range));
      }
    } else if (tag == Tag.STDOUT
        && Text.lower(text).contains("stderr")
        && !Text.lower(text).contains("stdout")) {
      add(Tag.STDERR, text, range);
    } else {
      add(tag, text, range);
    }
  }

  private void add(Tag tag, String text, Range range) {
    if (!text.isEmpty()) {
      entries.add(new Entry(tag, "", "", text, range));
    }
  }
}
