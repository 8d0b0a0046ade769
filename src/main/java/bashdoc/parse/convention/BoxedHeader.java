package bashdoc.parse.convention;

import bashdoc.model.CommentRule;
import bashdoc.model.Range;
import bashdoc.model.Text;
import bashdoc.parse.comment.CommentBlock;
import bashdoc.parse.comment.CommentLine;
import bashdoc.parse.comment.Dedent;
import bashdoc.parse.comment.Entry;
import bashdoc.parse.comment.EntrySplitter;
import bashdoc.parse.comment.LabelledHeader;
import bashdoc.parse.comment.Tag;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A form with labels in capitals, such as {@code NAME:} and {@code DESCRIPTION:}, often in a box.
 */
final class BoxedHeader implements Convention {
  private static final List<String> DESCRIBING = List.of("DESCRIPTION", "DESC", "PURPOSE");
  private static final List<String> NAMING = List.of("NAME", "FUNCTION", "FILE");
  private static final int LONGEST_LABEL = 20;

  @Override
  public @Nullable List<Entry> ofComment(CommentBlock block) {
    boolean describes = false;
    int labels = 0;
    for (CommentLine line : block.lines()) {
      String label = labelOf(line);
      describes |= !label.isEmpty() && DESCRIBING.contains(label);
      labels += label.isEmpty() ? 0 : 1;
    }
    if (!describes || labels < 2 || block.hasTag()) {
      return null;
    }
    List<CommentLine> lines = EntrySplitter.undecorated(block);
    List<Entry> entries = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= lines.size(); end++) {
      if (end == lines.size() || startsField(lines.get(end), lines.get(start))) {
        entries.addAll(field(block, lines.subList(start, end)));
        start = end;
      }
    }
    return entries;
  }

  /** The words in capitals before a colon or alone on their line; else "". */
  private static String labelOf(CommentLine line) {
    String text = line.text();
    int start = Text.indent(text);
    int end = Text.skip(text, start, "ABCDEFGHIJKLMNOPQRSTUVWXYZ 0123456789");
    if (end - start < 3
        || Text.isDigit(text.charAt(start))
        || (end < text.length() && text.charAt(end) != ':')) {
      return "";
    }
    String label = Text.trim(text.substring(start, end));
    boolean known =
        DESCRIBING.contains(label)
            || NAMING.contains(label)
            || LabelledHeader.tagNamed(label) != null;
    return label.length() <= LONGEST_LABEL && (known || end < text.length()) ? label : "";
  }

  /** Labels line up on their left or on their colons. One further right is a part of a value. */
  private static boolean startsField(CommentLine line, CommentLine field) {
    return !labelOf(line).isEmpty()
        && (labelOf(field).isEmpty()
            || line.indent() <= field.indent()
            || line.text().indexOf(':') == field.text().indexOf(':'));
  }

  private static List<Entry> field(CommentBlock block, List<CommentLine> lines) {
    CommentLine first = lines.get(0);
    String label = labelOf(first);
    if (label.isEmpty()) {
      return EntrySplitter.split(block.withLines(lines));
    }
    String head = Text.trim(Text.from(first.text(), Text.find(first.text(), 0, ":") + 1));
    String text = Dedent.text(head, lines.subList(1, lines.size()), 0);
    text = Text.from(text, Text.skip(text, 0, "\n"));
    Range range = first.range().through(Text.last(lines).range());
    if (head.isEmpty()) {
      block.ledger().setAside(first.line(), CommentRule.MARKUP);
    }
    // A template's field that nobody has filled in.
    if (Text.skip(text, 0, "-") == text.length()) {
      return List.of();
    }
    if (DESCRIBING.contains(label)) {
      return List.of(Entry.prose(text, range));
    }
    int number = Text.number(Text.afterFirstWord(label));
    if (number > 0 && LabelledHeader.tagNamed(Text.firstWord(label)) == Tag.ARG) {
      return List.of(Entry.untagged(Tag.ARG, "$" + number + " " + text, range));
    }
    if (LabelledHeader.tagNamed(label) == null) {
      return List.of(
          new Entry(
              NAMING.contains(label) ? Tag.NAME : Tag.LABEL, "", Text.lower(label), text, range));
    }
    List<CommentLine> plain = new ArrayList<>(List.of(first.withText(label + ":")));
    int below = head.isEmpty() ? 1 : 0;
    for (String part : Text.split(text, '\n')) {
      plain.add(lines.get(Math.min(below++, lines.size() - 1)).withText("  " + part));
    }
    return LabelledHeader.split(plain, block);
  }
}
