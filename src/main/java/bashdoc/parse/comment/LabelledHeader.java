package bashdoc.parse.comment;

import bashdoc.model.CommentRule;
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
public final class LabelledHeader {
  private static final Set<String> NOTHING =
      Text.wordSet("none none. n/a (none) <none> [none] nothing -");
  private static final Set<String> ANSWERS = Set.of("true", "false", "yes", "no");
  private static final Set<String> PRIVATE_MARKS = Set.of("[internal]", "[private]");
  private static final int LONGEST_LABEL = 24;

  private final List<Entry> entries = new ArrayList<>();

  /** The index of the entry that is labelled as the description, or -1. */
  private int described = -1;

  private final CommentBlock block;

  private LabelledHeader(CommentBlock block) {
    this.block = block;
  }

  public static List<Entry> split(List<CommentLine> lines, CommentBlock block) {
    LabelledHeader header = new LabelledHeader(block);
    BitSet fenced = Fences.closedIn(lines);
    int proseStart = 0;
    int next = 0;
    while (next < lines.size()) {
      Tag tag = fenced.get(next) ? null : tagOf(lines.get(next));
      int end = tag == null ? next : bodyEnd(lines, next, tag, fenced);
      boolean isEmpty = end == next + 1 && valueOf(lines.get(next)).isEmpty();
      if (tag == null
          || (isEmpty && tag != Tag.ARG && tag != Tag.GLOBAL && tag != Tag.RETURN)
          || tearsSentence(lines, next, end)) {
        next++;
        continue;
      }
      header.addProse(lines.subList(proseStart, next));
      header.described =
          tag == Tag.DESCRIPTION && header.described < 0 ? header.entries.size() : header.described;
      header.addPart(tag, lines.get(next), lines.subList(next + 1, end));
      next = end;
      proseStart = end;
    }
    header.addProse(lines.subList(proseStart, lines.size()));
    header.putDescriptionFirst();
    return header.entries;
  }

  /**
   * The label may be a word in the middle of a sentence, or its sentence may go on at the margin.
   */
  private static boolean tearsSentence(List<CommentLine> lines, int label, int end) {
    String own = lines.get(label).text();
    boolean leadsIn =
        label > 0
            && tagOf(lines.get(label - 1)) == null
            && Text.isLetter(Text.at(Text.trim(lines.get(label - 1).text()), 0))
            && lines.get(label - 1).indent() <= lines.get(label).indent()
            && Sentences.breaksOff(lines.get(label - 1).text())
            && Sentences.startsInLowerCase(own);
    return leadsIn
        || (end < lines.size()
            && Sentences.startsInLowerCase(lines.get(end).text())
            && tagOf(lines.get(end)) == null
            && Sentences.breaksOff(lines.get(end - 1).text()));
  }

  /** A summary is the first sentence, which should not be a field such as "Author:". */
  private void putDescriptionFirst() {
    if (described > 0 && described < entries.size() && entries.get(0).tag() == Tag.DESCRIPTION) {
      List<String> lines = Text.split(entries.get(0).text(), '\n');
      long fields = lines.stream().filter(line -> Text.firstWord(line).endsWith(":")).count();
      if (2 * fields >= lines.size()) {
        entries.add(0, entries.remove(described));
      }
    }
  }

  static @Nullable Tag tagOf(CommentLine line) {
    int colon = line.text().indexOf(':');
    if (colon < 0 || colon > 2 * LONGEST_LABEL) {
      return null;
    }
    String label = Text.trim(line.text().substring(0, colon));
    label = label.endsWith(")") ? Text.trim(Text.before(label, "(")) : label;
    // "Parameters: true" tells whether there are any, and names none.
    boolean answers = ANSWERS.contains(Text.lower(valueOf(line)));
    Tag tag = label.length() > LONGEST_LABEL ? null : tagNamed(label);
    return (answers && tag == Tag.ARG) || (tag == Tag.GLOBAL && isSentence(valueOf(line)))
        ? null
        : tag;
  }

  /** As after "Environment:" in a script of that name. It does not start with a variable. */
  private static boolean isSentence(String value) {
    String first = Text.firstWord(value);
    return Text.isUpper(Text.at(first, 0))
        && first.length() > 1
        && Text.skip(first, 1, "abcdefghijklmnopqrstuvwxyz") == first.length()
        && Text.isLetter(Text.at(Text.afterFirstWord(value), 0));
  }

  /** The tag that a label stands for, or null. */
  public static @Nullable Tag tagNamed(String label) {
    return switch (Text.lower(label)) {
      case "globals", "global", "global variables", "environment" -> Tag.GLOBAL;
      case "arguments", "argument", "args", "parameters", "parameter", "params" -> Tag.ARG;
      case "options", "flags" -> Tag.OPTION;
      case "outputs", "output", "outs", "stdout" -> Tag.STDOUT;
      case "stderr" -> Tag.STDERR;
      case "stdin" -> Tag.STDIN;
      case "returns", "return", "rets", "exit codes", "exit status" -> Tag.RETURN;
      case "usage", "synopsis" -> Tag.USAGE;
      case "example",
          "examples",
          "example usage",
          "example of usage",
          "usage example",
          "usage examples" ->
          Tag.EXAMPLE;
      case "description", "desc", "summary" -> Tag.DESCRIPTION;
      default -> null;
    };
  }

  private static boolean keepsItsLines(Tag tag) {
    return tag == Tag.USAGE || tag == Tag.EXAMPLE || tag == Tag.DESCRIPTION;
  }

  private static String valueOf(CommentLine label) {
    return Text.trim(label.text().substring(label.text().indexOf(':') + 1));
  }

  /** A body is what is indented below the label, or else the paragraph that follows it. */
  private static int bodyEnd(List<CommentLine> lines, int label, Tag tag, BitSet fenced) {
    int margin = lines.get(label).indent();
    int calls = tag == Tag.EXAMPLE ? endOfCallsAfterGap(lines, label) : 0;
    if (calls > 0) {
      return calls;
    }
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
      // A fence below a list of items is no item, and one that has begun is not cut.
      if (fenced.get(i) && !keepsItsLines(tag)) {
        break;
      }
      if (fenced.get(i) && end > label + 1 && fenced.get(end - 1)) {
        end = i + 1;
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

  /** Examples may follow a blank line unindented, each a paragraph that starts alike. Else 0. */
  private static int endOfCallsAfterGap(List<CommentLine> lines, int label) {
    int start = label + 2;
    if (start >= lines.size()
        || !valueOf(lines.get(label)).isEmpty()
        || !lines.get(label + 1).isBlank()
        || lines.get(start).indent() > lines.get(label).indent()) {
      return 0;
    }
    String first = Text.firstWord(lines.get(start).text());
    boolean isCall =
        Text.hasAny(first, "_$=")
            || first.contains("::")
            || lines.get(start).text().contains(" \"");
    int end = 0;
    while (isCall
        && !first.startsWith("`")
        && start < lines.size()
        && Text.firstWord(lines.get(start).text()).equals(first)) {
      end = start;
      while (end < lines.size() && !lines.get(end).isBlank()) {
        end++;
      }
      start = end + 1;
    }
    return end;
  }

  private void addProse(List<CommentLine> lines) {
    List<CommentLine> unmarked = new ArrayList<>(lines);
    for (CommentLine line : lines) {
      if (line.text().contains("[") && PRIVATE_MARKS.contains(Text.trim(line.text()))) {
        unmarked.remove(line);
        block.setAside(List.of(line), CommentRule.MARKUP);
        entries.add(Entry.untagged(Tag.INTERNAL, "", line.range()));
      }
    }
    entries.addAll(Entry.prose(unmarked));
  }

  private void addPart(Tag tag, CommentLine label, List<CommentLine> body) {
    String value = valueOf(label);
    block.setAside(value.isEmpty() ? List.of(label) : List.of(), CommentRule.MARKUP);
    if (keepsItsLines(tag)) {
      add(
          tag,
          Dedent.code(value, body),
          label.range().through((body.isEmpty() ? label : Text.last(body)).range()));
      return;
    }
    int first = entries.size();
    addItems(tag, label, body);
    // As in "Globals (modified):".
    String hint = Text.before(label.text(), ":");
    if (tag == Tag.GLOBAL && hint.contains("(")) {
      String qualifier = Text.lower(Text.strip(Text.from(hint, hint.indexOf('(')), "() "));
      for (int i = first; i < entries.size(); i++) {
        entries.set(
            i, new Entry(tag, "", qualifier, entries.get(i).text(), entries.get(i).range()));
      }
    }
  }

  private void addItems(Tag tag, CommentLine label, List<CommentLine> body) {
    String item = valueOf(label);
    Range range = label.range();
    // An item on the label's line sets the level, if the next line stands below its text.
    int column = Text.skipSpaces(label.text(), label.text().indexOf(':') + 1);
    int level = item.isEmpty() ? Integer.MAX_VALUE - 1 : column;
    List<CommentLine> continuation = new ArrayList<>();
    for (CommentLine line : body) {
      String text = withoutBullet(Text.trim(line.text()));
      if (line.isBlank()
          || (!item.isEmpty()
              && !(line.indent() <= level + 1
                  && startsItem(tag, text, item, !continuation.isEmpty()))
              && !(tag == Tag.OPTION && text.startsWith("--")))) {
        continuation.add(line);
        range = line.isBlank() ? range : range.through(line.range());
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
    String item =
        text.startsWith("- ") || text.startsWith("* ") ? Text.trim(text.substring(2)) : text;
    // In "-  : text", the dash stood for a missing name.
    return item.startsWith(": ") ? Text.afterFirstWord(item) : item;
  }

  /**
   * At equal indentation each line is an item. But a text that breaks off goes on, and so does one
   * in lower case below a numbered argument, or below a long sentence about a result.
   */
  private static boolean startsItem(Tag tag, String text, String previous, boolean wrapped) {
    char first = Text.at(text, 0);
    boolean named =
        Text.isOneOf(Text.at(Text.afterFirstWord(text), 0), "-:(")
            || Text.firstWord(text).endsWith(":");
    if (!Text.isLetter(first) || named) {
      return true;
    }
    boolean breaksOff = !wrapped && Sentences.breaksOff(previous);
    boolean listsNames =
        tag == Tag.GLOBAL || (tag == Tag.ARG && !Text.isOneOf(previous.charAt(0), "$0123456789"));
    return (tag == Tag.GLOBAL && Text.isUpper(first))
        || (!breaksOff
            && (Text.isUpper(first)
                || listsNames
                || Text.count(text, ' ') + Text.count(previous, ' ') < 6));
  }

  private void addItem(Tag tag, String text, Range range) {
    if (NOTHING.contains(Text.lower(text))) {
      block.ledger().setAside(range.line(), CommentRule.MARKUP);
      if (tag == Tag.ARG) {
        entries.add(Entry.untagged(Tag.NOARGS, "", range));
      }
    } else if (tag == Tag.STDOUT
        && Text.lower(text).contains("stderr")
        && !Text.lower(text).contains("stdout")) {
      add(Tag.STDERR, withoutStream(text, "stderr"), range);
    } else {
      add(tag, tag == Tag.STDOUT ? withoutStream(text, "stdout") : text, range);
    }
  }

  /** As in "STDERR - details", where the page's own label names the stream. */
  private static String withoutStream(String text, String stream) {
    String rest = Text.trim(Text.from(text, stream.length()));
    return Text.lower(text).startsWith(stream) && (rest.startsWith("- ") || rest.startsWith(": "))
        ? Text.afterFirstWord(rest)
        : text;
  }

  private void add(Tag tag, String text, Range range) {
    for (String item : tag == Tag.ARG ? ArgumentRows.split(text) : List.of(text)) {
      if (!item.isEmpty()) {
        entries.add(Entry.untagged(tag, item, range));
      }
    }
  }
}
