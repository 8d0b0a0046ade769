package bashdoc.parse.convention;

import bashdoc.model.Range;
import bashdoc.model.Text;
import bashdoc.parse.comment.CommentBlock;
import bashdoc.parse.comment.CommentLine;
import bashdoc.parse.comment.Dedent;
import bashdoc.parse.comment.Entry;
import bashdoc.parse.comment.EntrySplitter;
import bashdoc.parse.comment.Fences;
import bashdoc.parse.comment.Tag;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** TomDoc: a status such as "Public:", then "$1 - text", "Examples" and "Returns" paragraphs. */
final class TomDoc implements Convention {
  private static final List<String> STATUSES =
      List.of("Public:", "Internal:", "Private:", "Deprecated:");

  @Override
  public @Nullable List<Entry> ofComment(CommentBlock block) {
    if (!isFollowedBy(block.lines()) || block.hasTag()) {
      return null;
    }
    List<CommentLine> lines = new ArrayList<>(EntrySplitter.undecorated(block));
    List<Entry> entries = new ArrayList<>();
    int start = readStatus(lines, entries);
    BitSet fenced = Fences.closedIn(lines);
    int prose = start;
    while (start < lines.size()) {
      int end = fenced.get(start) ? fenced.nextClearBit(start) : partEnd(lines, start);
      List<Entry> part = fenced.get(start) ? List.of() : part(lines.subList(start, end));
      if (!part.isEmpty()) {
        entries.addAll(EntrySplitter.split(block.withLines(lines.subList(prose, start))));
        entries.addAll(part);
        prose = end;
      }
      start = end;
    }
    entries.addAll(EntrySplitter.split(block.withLines(lines.subList(prose, lines.size()))));
    return entries;
  }

  /** It takes a status, or two of the other signs, since plain comments have each of those too. */
  private static boolean isFollowedBy(List<CommentLine> lines) {
    boolean arguments = false;
    int signs = 0;
    boolean first = true;
    for (int i = 0; i < lines.size(); i++) {
      String text = lines.get(i).text();
      int start = Text.indent(text);
      if (start < text.length() && (first || lines.get(i - 1).isBlank())) {
        String line = Text.trim(text);
        if (first && Text.startsWithAny(line, STATUSES)) {
          return true;
        }
        arguments |= line.startsWith("$") && isItem(line);
        signs += line.equals("Examples") || line.startsWith("Returns ") ? 1 : 0;
        first = false;
      }
    }
    return signs + (arguments ? 1 : 0) > 1;
  }

  /** Returns the index of the first line that is left to read. */
  private static int readStatus(List<CommentLine> lines, List<Entry> entries) {
    int first = 0;
    while (first < lines.size() && lines.get(first).isBlank()) {
      first++;
    }
    String status = first == lines.size() ? "" : Text.firstWord(lines.get(first).text());
    if (!STATUSES.contains(status)
        && !(status.equals("Deprecated")
            && Text.afterFirstWord(lines.get(first).text()).isEmpty())) {
      return first;
    }
    CommentLine line = lines.get(first);
    String rest = Text.afterFirstWord(line.text());
    if (status.startsWith("Deprecated")) {
      int end = partEnd(lines, first);
      entries.add(
          Entry.untagged(
              Tag.DEPRECATED,
              Dedent.text(rest, lines.subList(first + 1, end), 0),
              line.range().through(lines.get(end - 1).range())));
      return end;
    }
    if (!status.equals("Public:")) {
      entries.add(Entry.untagged(Tag.INTERNAL, "", line.range()));
    }
    lines.set(first, line.withText(" ".repeat(line.indent()) + rest));
    return first;
  }

  /** A paragraph, with those that are indented below it. */
  private static int partEnd(List<CommentLine> lines, int start) {
    int end = start + 1;
    for (int i = end; i < lines.size() && !lines.get(start).isBlank(); i++) {
      if (!lines.get(i).isBlank()) {
        if (lines.get(i - 1).isBlank() && lines.get(i).indent() <= lines.get(start).indent()) {
          break;
        }
        end = i + 1;
      }
    }
    return end;
  }

  /** Nothing for prose. */
  private static List<Entry> part(List<CommentLine> lines) {
    CommentLine first = lines.get(0);
    String text = Text.trim(first.text());
    List<CommentLine> below = lines.subList(1, lines.size());
    Range range = first.range().through(Text.last(lines).range());
    if (Text.stripEnd(text, "s:").equals("Example") && !below.isEmpty()) {
      return List.of(
          Entry.untagged(Tag.EXAMPLE, Dedent.code("", below), below.get(0).range().through(range)));
    }
    if (text.startsWith("Returns ")) {
      return List.of(
          Entry.labelled("returns", Dedent.text(Text.afterFirstWord(text), below, 0), range));
    }
    List<Entry> items = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= lines.size() && isItem(text); end++) {
      if (end == lines.size()
          || (lines.get(end).indent() <= first.indent()
              && isItem(Text.trim(lines.get(end).text())))) {
        String item =
            Dedent.text(Text.trim(lines.get(start).text()), lines.subList(start + 1, end), 0);
        items.add(
            Entry.untagged(
                tagOf(Text.firstWord(item)),
                item,
                lines.get(start).range().through(lines.get(end - 1).range())));
        start = end;
      }
    }
    return items;
  }

  private static boolean isItem(String line) {
    int dash = (line + " ").indexOf(" - ");
    String name = dash < 0 ? "" : Text.trim(line.substring(0, dash));
    return !name.isEmpty()
        && ((name.startsWith("-") && !name.startsWith("- ")) || !name.contains(" "));
  }

  private static Tag tagOf(String name) {
    String bare = name.replace("$", "");
    return Text.isIdentifier(bare) && bare.equals(Text.upper(bare)) ? Tag.GLOBAL : Tag.ARG;
  }
}
