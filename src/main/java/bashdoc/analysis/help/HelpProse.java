package bashdoc.analysis.help;

import bashdoc.model.Passage;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives the lines of a help text that are no rows or synopses to the description, the examples and
 * the notes.
 */
final class HelpProse {
  private static final List<String> DASHES = List.of("- ", "-- ", "– ", "— ", ": ");

  private static final List<String> SMALL_PRINT =
      List.of("copyright", "(c)", "©", "licens", "licenc", "warranty", "://");

  private final HelpPage page;
  private final HelpedCommand owner;
  private final String program;
  private final Map<HelpRow, HelpedCommand> commandOfRow;

  /** The sections whose heading stands above a table on the page. */
  private final Set<HelpSection> tabled = new HashSet<>();

  private int firstRow = Integer.MAX_VALUE;

  HelpProse(
      HelpPage page,
      HelpedCommand owner,
      String program,
      Map<HelpRow, HelpedCommand> commandOfRow,
      Set<HelpRow> placed) {
    this.page = page;
    this.owner = owner;
    this.program = program;
    this.commandOfRow = commandOfRow;
    for (HelpRow row : page.rows) {
      if (placed.contains(row) && !row.isCall) {
        firstRow = Math.min(firstRow, row.first);
      }
      if (placed.contains(row)) {
        tabled.add(row.section);
      }
    }
  }

  void addAllBut(BitSet used, int notesFrom) {
    firstRow = Math.min(firstRow, notesFrom);
    List<String> lines = page.lines;
    int rowsPassed = 0;
    HelpRow above = null;
    for (int start = used.nextClearBit(0); start < lines.size(); ) {
      HelpSection section = page.sectionOfLine.get(start);
      int end = start + 1;
      while (end < lines.size() && !used.get(end) && page.sectionOfLine.get(end).equals(section)) {
        end++;
      }
      for (;
          rowsPassed < page.rows.size() && page.rows.get(rowsPassed).first < start;
          rowsPassed++) {
        HelpRow row = page.rows.get(rowsPassed);
        above =
            commandOfRow.containsKey(row)
                ? row
                : above != null
                        && Text.indent(lines.get(row.first)) > Text.indent(lines.get(above.first))
                    ? above
                    : null;
      }
      List<String> run = new ArrayList<>();
      for (int i = start; i < end; i++) {
        run.addAll(
            page.headings.get(i) || (run.isEmpty() && lines.get(i).isEmpty())
                ? List.of()
                : List.of(lines.get(i)));
      }
      boolean isNested =
          above != null
              && !run.isEmpty()
              && Text.indent(run.get(0)) > Text.indent(lines.get(above.first))
              && (section.equals(above.section)
                  || section.indent() > Text.indent(lines.get(above.first)));
      add(
          run,
          section,
          start,
          isNested ? commandOfRow.getOrDefault(above, owner) : owner,
          isNested);
      start = used.nextClearBit(end);
    }
  }

  private void add(
      List<String> run, HelpSection section, int start, HelpedCommand command, boolean isNested) {
    boolean wasEmpty = run.isEmpty();
    dropRepeats(run, command);
    boolean hasHeading =
        start == section.line() && !section.title().isEmpty() && !tabled.contains(section);
    if (run.isEmpty() && !(hasHeading && wasEmpty && section.kind() == HelpSection.Kind.OTHER)) {
      return;
    }
    if (section.kind() == HelpSection.Kind.EXAMPLES) {
      command.examples.add(Text.trimEnd(String.join("\n", HelpMarkdown.dedented(run))));
      command.examplesTitle = section.title();
      return;
    }
    if (section.kind() == HelpSection.Kind.USAGE && !isNested) {
      takeUsage(run, command);
    }
    boolean isTitled = !section.title().isEmpty() && section.isShort();
    List<String> blocks = new ArrayList<>();
    if (!isTitled && hasHeading) {
      blocks.add(HelpMarkdown.inline(section.title()) + ":");
    }
    if (section.kind() == HelpSection.Kind.DESCRIPTION
        || (!isTitled && (isNested || start < firstRow))) {
      describe(command, run, blocks);
      return;
    }
    blocks.addAll(HelpMarkdown.blocks(run));
    String title = isTitled && !tabled.contains(section) ? section.title() : "";
    Passage last = command.passages.isEmpty() ? null : Text.last(command.passages);
    if (last != null && last.text().isEmpty() && !title.isEmpty()) {
      title = command.passages.remove(command.passages.size() - 1).title() + ": " + title;
    } else if (last != null && last.title().equals(title)) {
      blocks.add(0, command.passages.remove(command.passages.size() - 1).text());
    }
    command.passages.add(new Passage(title, String.join("\n\n", blocks)));
  }

  /**
   * Under "Usage", a line that is no sentence shows a call, even if the program's name is not at
   * its start.
   */
  private static void takeUsage(List<String> run, HelpedCommand command) {
    while (!run.isEmpty()
        && !run.get(0).isEmpty()
        && !Text.isUpper(Text.trim(run.get(0)).charAt(0))
        && !run.get(0).endsWith(".")
        && !Text.lower(Text.trim(run.get(0))).startsWith("usage")
        && Term.descriptionStart(Text.trim(run.get(0))) < 0
        && !Text.firstWord(run.get(0)).startsWith("where")) {
      command.usage.add(Text.trim(run.remove(0)));
    }
    while (!run.isEmpty() && run.get(0).isEmpty()) {
      run.remove(0);
    }
  }

  /** A title loses the name that it starts with. One that only gives a version sums nothing up. */
  private void describe(HelpedCommand command, List<String> run, List<String> lead) {
    List<String> description = command.description;
    String title =
        description.isEmpty() && lead.isEmpty() && !run.isEmpty()
            ? afterName(Text.trim(run.get(0)), command)
            : null;
    if (title != null && (title.isEmpty() || Text.startsWithAny(title, DASHES))) {
      run.set(0, " ".repeat(Text.indent(run.get(0))) + Text.afterFirstWord(title));
      if (run.size() > 1 && Text.isUpper(Text.at(Text.trim(run.get(1)), 0))) {
        run.add(1, "");
      }
    } else if (title != null && isVersion(Text.trim(Text.before(title, "(")))) {
      int end = 1;
      while (end < run.size() && Text.containsAny(Text.lower(run.get(end)), SMALL_PRINT)) {
        end++;
      }
      command.banner.addAll(HelpMarkdown.blocks(run.subList(0, end)));
      run.subList(0, end).clear();
    }
    description.addAll(lead);
    description.addAll(HelpMarkdown.blocks(run));
  }

  private static boolean isVersion(String text) {
    return Text.count(text, ' ') < 2 && Text.hasAny(text, "0123456789$");
  }

  /** Null unless the line starts with the command's name. */
  private @Nullable String afterName(String line, HelpedCommand command) {
    String named =
        Text.firstWord(line).endsWith(":")
            ? Text.before(line, ":") + " " + line.substring(line.indexOf(':'))
            : line;
    int end =
        line.startsWith("$") ? 0 : new ProgramName(Text.lower(program)).endIn(Text.lower(named));
    String rest = Text.from(named, end);
    return end == 0
        ? null
        : Text.trim(
            rest.startsWith(command.path()) ? rest.substring(command.path().length()) : rest);
  }

  /** A script may have its help twice, as in a header and a function. A paragraph is shown once. */
  private void dropRepeats(List<String> run, HelpedCommand command) {
    List<String> kept = new ArrayList<>();
    for (int start = 0, end; start < run.size(); start = end + 1) {
      end = start;
      while (end < run.size() && !run.get(end).isEmpty()) {
        end++;
      }
      if (end > start
          && command
              .pageOfParagraph
              .computeIfAbsent(
                  Text.oneLine(String.join(" ", run.subList(start, end))), unused -> page)
              .equals(page)) {
        kept.addAll(run.subList(start, Math.min(run.size(), end + 1)));
      }
    }
    run.clear();
    run.addAll(kept);
  }
}
