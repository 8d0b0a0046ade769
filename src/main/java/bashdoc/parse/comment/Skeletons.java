package bashdoc.parse.comment;

import bashdoc.model.Text;
import bashdoc.syntax.Comment;
import java.util.BitSet;
import java.util.List;

/**
 * Finds the skeletons that nobody has filled in: an empty place for a description, and then only
 * names and numbers. They are read as if they were not there.
 */
public final class Skeletons {
  private static final List<String> EMPTY_DESCRIPTIONS =
      List.of(
          "@description", "@brief", "\\brief", "@DESCRIPTION:", "Description:", "Public:", "@desc");

  private static final List<String> HEADINGS =
      List.of("Globals:", "Options:", "Arguments:", "Returns:", "@noargs", "None");

  private static final List<String> TAGS =
      Text.words("arg param option exitcode retval set env var[in] var[out]");

  private Skeletons() {}

  /** Their lines, without the directives among them. */
  public static BitSet linesIn(List<Comment> comments) {
    BitSet lines = new BitSet();
    for (CommentBlock block : CommentBlock.of(comments, Skeletons::hasEmptyDescription)) {
      if (isWordless(block)) {
        block.lines().forEach(line -> lines.set(line.line()));
      }
    }
    return lines;
  }

  /** Takes a comment with its hashes. */
  public static boolean isEmptyDescription(String comment) {
    return Text.isOneOf(Text.at(comment, Text.skip(comment, 0, "# \t")), "@\\DP")
        && EMPTY_DESCRIPTIONS.contains(Text.strip(comment, "# \t"));
  }

  /** Most blocks show in their first lines that they are no skeleton. */
  private static boolean hasEmptyDescription(List<Comment> run) {
    for (int i = 0; i < Math.min(run.size(), 3); i++) {
      if (isEmptyDescription(run.get(i).text())) {
        return !run.get(i).trailing();
      }
    }
    return false;
  }

  private static boolean isWordless(CommentBlock block) {
    boolean listing = false;
    boolean opened = false;
    for (CommentLine line : block.lines()) {
      String text = Text.trim(line.text());
      String first = Text.firstWord(text);
      if (!opened && EMPTY_DESCRIPTIONS.contains(text)) {
        opened = true;
        listing = text.equals("Public:");
      } else if (opened && HEADINGS.contains(text)) {
        listing = !text.startsWith("@");
      } else if (!(text.isEmpty()
          || Noise.isRule(text)
          || first.equals("@FUNCTION:")
          || first.equals("@USAGE:")
          || (opened && isBareTag(first, Text.afterFirstWord(text)))
          || (listing && isBareItem(first.equals("Returns") ? Text.afterFirstWord(text) : text)))) {
        return false;
      }
    }
    // On its own, this tag is how users of shdoc list a function.
    boolean alone =
        block.lines().stream()
            .allMatch(
                line ->
                    line.isBlank()
                        || Noise.isRule(line.text())
                        || line.tagName().equals("description"));
    return opened && !alone;
  }

  private static boolean isBareTag(String tag, String rest) {
    if (!Text.isOneOf(Text.at(tag, 0), "@\\")) {
      return false;
    }
    return TAGS.contains(tag.substring(1))
        ? isBareItem(rest)
        : tag.substring(1).equals("note")
            && rest.startsWith("Globals: ")
            && isList(Text.afterFirstWord(rest));
  }

  /** Such as "-o | --out <value>", "$1 name:string (optional)", "$1 - name", "HOME" or "1, 3". */
  private static boolean isBareItem(String item) {
    int remark = Math.max(item.indexOf(" (optional)"), item.indexOf(" (default: "));
    String text =
        remark >= 0 && item.indexOf(')', remark) == item.length() - 1
            ? item.substring(0, remark)
            : item;
    List<String> words = Text.words(text);
    if (text.startsWith("-")) {
      return words.stream().allMatch(word -> Text.isOneOf(word.charAt(0), "-|<"));
    }
    words.remove("-");
    return text.startsWith("$") ? words.size() <= 2 : isList(String.join(" ", words));
  }

  private static boolean isList(String text) {
    return !text.replace(", ", ",").contains(" ");
  }
}
