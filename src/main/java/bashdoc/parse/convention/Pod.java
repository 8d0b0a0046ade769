package bashdoc.parse.convention;

import bashdoc.model.Range;
import bashdoc.model.Shape;
import bashdoc.model.Text;
import bashdoc.parse.comment.Entry;
import bashdoc.parse.comment.Tag;
import bashdoc.syntax.Heredoc;
import bashdoc.syntax.SimpleCommand;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Perl's POD in a heredoc above a function, with a heading that is the function's name. */
final class Pod implements Convention {
  private static final int WIDEST_GAP = 4;
  private static final Map<Character, String> MARKUP =
      Map.of('B', "**", 'I', "*", 'C', "`", 'F', "`", 'L', "");

  private static final Shape MARKED = new Shape("\\b([BICFL])<([^>]*)>");

  static boolean isIn(SimpleCommand command) {
    Heredoc heredoc = command.redirections().get(0).heredoc();
    return heredoc != null && ("\n" + heredoc.body().written()).contains("\n=head");
  }

  @Override
  public List<Entry> ofBody(Body body) {
    SimpleCommand command = body.outline().heredocAbove(body.function(), WIDEST_GAP);
    Heredoc heredoc =
        command == null || !isIn(command) ? null : command.redirections().get(0).heredoc();
    List<Entry> entries = new ArrayList<>(0);
    if (heredoc == null) {
      return entries;
    }
    Range range = body.outline().range(heredoc.body());
    boolean started = false;
    String item = null;
    String text = "";
    for (String paragraph : paragraphs(heredoc.body().written())) {
      String directive = paragraph.startsWith("=") ? Text.firstWord(paragraph) : "";
      String rest = Text.afterFirstWord(paragraph);
      if (started && directive.isEmpty()) {
        text =
            Text.paragraphs(text, Text.indent(paragraph) > 0 ? paragraph : withMarkup(paragraph));
      } else if (started) {
        entries.addAll(entryOf(item, text, range));
        item = directive.equals("=item") ? rest : null;
        text = directive.startsWith("=head") ? "**" + rest + "**" : "";
      }
      started |=
          directive.startsWith("=head")
              && Text.tokens(rest, " ,()").contains(body.function().name());
    }
    entries.addAll(entryOf(item, text, range));
    return entries;
  }

  private static List<Entry> entryOf(@Nullable String item, String text, Range range) {
    if (item == null) {
      return text.isEmpty() ? List.of() : List.of(Entry.prose(text, range));
    }
    boolean isParameter = item.startsWith("-") || Text.isName(item, "-.");
    return List.of(
        isParameter
            ? Entry.untagged(Tag.ARG, item + " - " + text, range)
            : Entry.prose(
                "- " + Text.trim(withMarkup(Text.strip(item, "* ")) + " " + Text.oneLine(text)),
                range));
  }

  private static List<String> paragraphs(String text) {
    List<String> paragraphs = new ArrayList<>();
    boolean open = false;
    for (String line : Text.split(text, '\n')) {
      if (open && !Text.isBlank(line) && !line.startsWith("=")) {
        paragraphs.set(paragraphs.size() - 1, Text.last(paragraphs) + "\n" + line);
      } else if (!Text.isBlank(line)) {
        paragraphs.add(line);
      }
      open = !Text.isBlank(line) && !line.startsWith("=");
    }
    return paragraphs;
  }

  /** Turns a letter before angle brackets, such as B for bold, into Markdown. */
  private static String withMarkup(String text) {
    return !text.contains("<")
        ? text
        : MARKED.replaceIn(
            text,
            groups -> {
              String mark = MARKUP.get(groups.apply(1).charAt(0));
              return mark + groups.apply(2) + mark;
            });
  }
}
