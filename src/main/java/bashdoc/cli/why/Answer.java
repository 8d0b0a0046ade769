package bashdoc.cli.why;

import bashdoc.model.CommentRule;
import bashdoc.model.Ledger;
import bashdoc.model.ShellFunction;
import bashdoc.model.Text;
import bashdoc.render.json.JsonWriter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of one script and its comments.
 *
 * @param functions lets a line of code stand for the comments of its function
 */
public record Answer(
    String path, boolean read, String reason, List<Line> comments, List<ShellFunction> functions) {
  /** One comment line. The text is as the script has it. */
  record Line(
      int number,
      String text,
      boolean shown,
      Ledger.@Nullable Owner owner,
      CommentRule rule,
      String reason) {
    boolean hasText() {
      return !Text.strip(text, "# \t").isEmpty();
    }

    @Nullable String ownerName() {
      return owner == null ? null : owner.name();
    }
  }

  public long shownCount() {
    return comments.stream().filter(Line::shown).count();
  }

  public Answer unread(String cause) {
    List<Line> lines = new ArrayList<>(comments);
    lines.replaceAll(
        line ->
            new Line(line.number, line.text, false, line.owner, line.rule, "the file is not read"));
    return new Answer(path, false, cause, lines, functions);
  }

  /** Only the block on a line, or the comments of the function that starts there. 0 keeps all. */
  public Answer around(int number) {
    BitSet lines = new BitSet();
    comments.forEach(line -> lines.set(line.number));
    int at =
        lines.get(number) || functions.stream().noneMatch(function -> function.line() == number)
            ? number
            : number - 1;
    int first = at < 1 ? 1 : lines.previousClearBit(at) + 1;
    int end = lines.nextClearBit(Math.max(at, 0));
    List<Line> kept = new ArrayList<>(comments);
    kept.removeIf(
        line ->
            number > 0
                && (line.number < first || line.number >= end)
                && (line.owner == null
                    || line.owner.kind() != Ledger.Kind.FUNCTION
                    || line.owner.line() != number));
    return new Answer(
        path,
        read,
        reason + (number > 0 && kept.isEmpty() ? "; line " + number + " has no comment" : ""),
        kept,
        functions);
  }

  /** Lines with one fate stand below one heading. */
  public static String asText(List<Answer> answers) {
    StringBuilder text = new StringBuilder();
    for (Answer answer : answers) {
      text.append(text.length() == 0 ? "" : "\n")
          .append(answer.path)
          .append(answer.read ? " is read: " : " is not read: ")
          .append(answer.reason)
          .append('\n');
      String heading = "";
      int last = 0;
      for (Line line : answer.read ? answer.comments : List.<Line>of()) {
        String own =
            (line.shown ? "shown for " + line.ownerName() : "not shown")
                + ": "
                + line.reason
                + " ["
                + line.rule.id()
                + "]";
        boolean goesOn = line.number == last + 1 && (own.equals(heading) || !line.hasText());
        if (!goesOn && line.hasText()) {
          text.append('\n')
              .append(answer.path)
              .append(':')
              .append(line.number)
              .append(": ")
              .append(own)
              .append('\n');
          heading = own;
        }
        if (goesOn || line.hasText()) {
          String number = String.valueOf(line.number);
          text.append(" ".repeat(Math.max(0, 5 - number.length())))
              .append(number)
              .append(" | ")
              .append(line.text)
              .append('\n');
          last = line.number;
        }
      }
    }
    return text.toString();
  }

  public static String asJson(List<Answer> answers) {
    JsonWriter json = new JsonWriter();
    json.open('{')
        .objects(
            "files",
            answers,
            answer -> {
              json.put("path", answer.path).put("read", answer.read).put("reason", answer.reason);
              json.objects(
                  "comments",
                  answer.comments,
                  line ->
                      json.put("line", line.number)
                          .put("shown", line.shown)
                          .put("owner", line.ownerName())
                          .put("reason", line.reason)
                          .put("rule", line.rule.id()));
            });
    return json.close('}').document().text();
  }
}
