package bashdoc.parse.doc;

import bashdoc.analysis.Definition;
import bashdoc.model.Text;
import bashdoc.parse.comment.CommentBlock;
import bashdoc.parse.comment.CommentLine;
import bashdoc.parse.comment.Entry;
import bashdoc.parse.comment.Tag;
import bashdoc.parse.convention.Conventions;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Statement;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Tells docs from remarks where a plain comment stands in an unusual place. It is a doc if it looks
 * like one, or if the file keeps its docs there.
 */
final class Habits {
  private static final int LONGEST_HEADING = 4;
  private static final int WIDEST_GAP = 2;
  private static final int FEWEST_BANNERS = 3;

  private static final List<String> SHELL_SETTINGS =
      List.of(
          "on error",
          "on any error",
          "on fail",
          "fail fast",
          "exit if",
          "exit immediately",
          "strict mode",
          "unset var",
          "pipefail");

  private Habits() {}

  /** The indexes of the comments that a blank line parts from the function which they document. */
  static BitSet commentsAcrossGap(List<DocComment> comments, CodeMap code) {
    BitSet possible = new BitSet();
    BitSet sure = new BitSet();
    int touching = 0;
    for (int i = 0; i < comments.size(); i++) {
      DocComment comment = comments.get(i);
      int last = comment.block().lastLine();
      int line = code.codeAfter(last);
      Definition function = code.definitionAt(line);
      boolean nearest = i + 1 == comments.size() || comments.get(i + 1).block().firstLine() > line;
      if (function == null
          || !nearest
          || comment.entries().isEmpty()
          || HeaderFinder.claimsFile(comment)) {
        continue;
      }
      boolean atTop = i == 0 && comment.block().firstLine() < code.codeAfter(0);
      if (line == last + 1) {
        touching++;
      } else if (line <= last + 1 + WIDEST_GAP) {
        boolean names = startsALineWith(comment, function.name());
        possible.set(i, !atTop && (names || !isHeading(comment)));
        sure.set(
            i,
            names
                ? !atTop || comment.block().firstLine() > 2 || !code.isNamedLikeFile(function)
                : possible.get(i) && (comment.says(Tag.ARG) || speaksOfAFunction(comment)));
      }
    }
    if (possible.cardinality() > Math.max(1, touching)
        && isMostOf(possible.cardinality(), code.definitionCount() - touching)) {
      sure.or(possible);
    }
    return sure;
  }

  /** A banner heads a region, unless most functions have one of their own. Then it is read. */
  static void readBanners(List<DocComment> comments, CodeMap code) {
    Map<Integer, DocComment> read = new HashMap<>();
    for (int i = 0; i < comments.size(); i++) {
      CommentBlock block = comments.get(i).block();
      if (comments.get(i).entries().isEmpty() && code.definitionAt(block.lastLine() + 1) != null) {
        List<Entry> entries = Conventions.read(block.withoutDecoration());
        if (!entries.isEmpty()) {
          read.put(i, new DocComment(block, entries));
        }
      }
    }
    if (read.size() >= FEWEST_BANNERS && 3 * read.size() >= 2 * code.definitionCount()) {
      read.forEach(comments::set);
    }
  }

  /** As "Logging functions" does, which is about several, though it touches the first. */
  static boolean headsRegion(DocComment comment, Definition below) {
    if (!isHeading(comment) || Text.lower(below.name()).contains("func")) {
      return false;
    }
    List<String> words = Text.tokens(Text.lower(comment.entries().get(0).text()), " :");
    String first = words.isEmpty() ? "" : Text.stripEnd(words.get(0), "s");
    // "Unset helper functions" above unset_all says what that does.
    boolean saysAction = words.size() > 2 && Text.lower(below.name()).contains(first);
    return !words.isEmpty()
        && words.size() <= 3
        && Text.last(words).equals("functions")
        && !saysAction;
  }

  /** Above a function's own settings, a comment is its docs if it names it or lists arguments. */
  static @Nullable Definition functionBehindSettings(DocComment comment, CodeMap code) {
    Definition below = code.definitionBehindSettingsAt(comment.block().lastLine() + 1);
    boolean documents =
        below != null
            && (startsALineWith(comment, below.name())
                || comment.says(Tag.ARG)
                || comment.says(Tag.RETURN)
                || speaksOfAFunction(comment));
    return documents ? below : null;
  }

  /** One line that stands apart from the shebang, and tells what the "set" below it does. */
  static boolean explainsFirstStatement(DocComment comment, CodeMap code) {
    CommentBlock block = comment.block();
    if (block.firstLine() != block.lastLine() || block.firstLine() < 3 || comment.hasParts()) {
      return false;
    }
    String text = Text.lower(comment.entries().get(0).text());
    Statement below = code.statementAt(block.lastLine() + 1);
    return below instanceof SimpleCommand command
        && command.name().equals("set")
        && Text.containsAny(text, SHELL_SETTINGS);
  }

  /** A note of work to do, or a lead-in to the code below it. */
  static boolean isRemark(DocComment comment) {
    Entry first = comment.entries().get(0);
    return first.isReminder() || first.text().endsWith(":");
  }

  static boolean isMostOf(int part, int all) {
    return 2 * part >= all;
  }

  /** Above the test that guards a definition, a comment may be about the test. */
  static boolean isAboutGuarded(DocComment comment, @Nullable Definition guarded) {
    return guarded != null
        && (comment.hasParts()
            || comment.entries().stream()
                .anyMatch(
                    entry -> Text.tokens(entry.text(), " \n`'\"(),.").contains(guarded.name())));
  }

  /** As in "This function ..." and "Function to ...". */
  private static boolean speaksOfAFunction(DocComment comment) {
    List<String> words = Text.words(Text.lower(Text.before(comment.entries().get(0).text(), "\n")));
    return words.size() > LONGEST_HEADING && words.subList(0, 2).contains("function");
  }

  static boolean startsALineWith(DocComment comment, String name) {
    for (CommentLine line : comment.block().lines()) {
      String text = Text.trim(line.text());
      String first =
          Text.firstWord(text).endsWith(":") && !text.startsWith(name)
              ? Text.afterFirstWord(text)
              : text;
      if (Text.before(Text.stripEnd(Text.firstWord(first), ":,"), "(").equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** A few words with no full stop, such as "Helper functions", head a region of the file. */
  static boolean isHeading(DocComment comment) {
    String text = comment.entries().size() == 1 ? comment.entries().get(0).text() : "";
    return !comment.hasParts()
        && !text.isEmpty()
        && !text.contains("\n")
        && !text.contains("://")
        && !Text.isOneOf(Text.lastChar(text), ".。!")
        && Text.words(text).size() <= LONGEST_HEADING;
  }
}
