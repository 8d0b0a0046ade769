package bashdoc.parse.comment;

import bashdoc.model.Range;
import bashdoc.model.Text;
import java.util.List;

/**
 * A tag with its value, or a stretch of prose, which is a description with an empty name.
 *
 * @param name the tag as written, in lower case
 * @param qualifier what stands in the brackets of {@code @var[in,out]}
 * @param text the value, with its continuation lines dedented
 * @param lines for prose, the comment lines that the lines of its text come from; else none
 */
public record Entry(
    Tag tag, String name, String qualifier, String text, Range range, List<CommentLine> lines) {
  public Entry(Tag tag, String name, String qualifier, String text, Range range) {
    this(tag, name, qualifier, text, range, List.of());
  }

  public static Entry prose(String text, Range range) {
    return untagged(Tag.DESCRIPTION, text, range);
  }

  /** The prose of some lines, or nothing if they are blank. */
  static List<Entry> prose(List<CommentLine> lines) {
    int first = 0;
    while (first < lines.size() && lines.get(first).isBlank()) {
      first++;
    }
    List<CommentLine> own = lines.subList(first, lines.size());
    return own.isEmpty()
        ? List.of()
        : List.of(
            new Entry(
                Tag.DESCRIPTION,
                "",
                "",
                Dedent.text("", own, 0),
                lines.get(0).range().through(Text.last(own).range()),
                own));
  }

  /** What a tag would say, where the author wrote none. */
  public static Entry untagged(Tag tag, String text, Range range) {
    return new Entry(tag, "", "", text, range);
  }

  /** A labelled line that is no tag. Its qualifier is its label. */
  public static Entry labelled(String label, String text, Range range) {
    return new Entry(Tag.LABEL, "", label, text, range);
  }

  public Entry withText(String other) {
    return new Entry(tag, name, qualifier, other, range);
  }

  /** Whether it tells of work to do, and so describes nothing. */
  public boolean isReminder() {
    return Text.startsWithAny(text, List.of("TODO", "FIXME", "XXX"));
  }

  /** Whether it is such a note and no more. A capital at the start of a line begins other text. */
  public boolean isOnlyReminder() {
    return isProse()
        && isReminder()
        && !text.contains("\n\n")
        && Text.split(text, '\n').stream()
            .skip(1)
            .noneMatch(line -> Text.isUpper(Text.at(line, 0)));
  }

  public boolean isProse() {
    return name.isEmpty();
  }

  /** Whether it shows that its author writes doc tags, and not just a mention like "@alice". */
  public boolean isDocTag() {
    return !isProse()
        && tag != Tag.CREDIT
        && (tag != Tag.UNKNOWN || (name.length() > 4 && Tag.meantBy(name) != null));
  }
}
