package bashdoc.analysis.help;

import bashdoc.model.PathNames;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a help text, each with the lines that go on with it. */
final class RowReader {
  private static final List<String> BULLETS = List.of("* ", "- ", ". ", "=> ", "-> ", "• ");

  private static final int WIDEST_TERM = 20;

  private final HelpPage page;
  private final List<String> lines;
  private final ProgramName program;

  /** The rows of the commands that the next row may be indented under. */
  private final List<HelpRow> parents = new ArrayList<>();

  /** The subcommand that the last usage line is about, if it is the only such line. */
  private List<String> usageWords = List.of();

  RowReader(HelpPage page, ProgramName program) {
    this.page = page;
    this.program = program;
    lines = page.lines;
  }

  boolean endsAt(int index) {
    return (!page.rows.isEmpty() && Text.last(page.rows).end == index)
        || (!page.synopses.isEmpty() && Text.last(page.synopses).end() == index);
  }

  void noteSynopsis(Synopsis synopsis) {
    int count = page.synopses.size();
    Synopsis before = count > 1 ? page.synopses.get(count - 2) : null;
    boolean inList =
        before != null
            && page.sectionOfLine.get(before.first()).line() < synopsis.first()
            && page.headings.previousSetBit(synopsis.first()) < before.first()
            && !lines.get(synopsis.first() - 1).isEmpty()
            && !before.words().equals(synopsis.words());
    usageWords = inList || !synopsis.remark().isEmpty() ? List.of() : synopsis.words();
  }

  boolean hasTextBelow(int index) {
    return index + 1 < lines.size()
        && Text.indent(lines.get(index + 1)) > Text.indent(lines.get(index))
        && Text.isLetter(Text.at(Text.trim(lines.get(index + 1)), 0));
  }

  /** Returns the index of the line after the row, or after this line if it is none. */
  int read(int index, String typed, HelpSection section, String calledAs) {
    String line = Text.startsWithAny(typed, BULLETS) ? Text.afterFirstWord(typed) : typed;
    HelpRow row;
    if (!line.startsWith("-")
        && (section.kind() == HelpSection.Kind.ENVIRONMENT
            || section.kind() == HelpSection.Kind.EXIT_STATUS)) {
      row = add(index, line, Term.ofValue(line, hasTextBelow(index)), section, false);
    } else {
      int nameEnd = program.endIn(line);
      nameEnd = nameEnd == 0 && Text.firstWord(line).equals(calledAs) ? calledAs.length() : nameEnd;
      boolean isBare =
          (nameEnd > 0 || line.startsWith("["))
              && Term.descriptionStart(Text.from(line, nameEnd)) < 0
              && !Text.isLetter(Text.at(line, nameEnd + 1))
              && !(nameEnd == 0 && Text.count(line, '[') == 1);
      row =
          isBare || nameEnd == line.length()
              ? null
              : readRow(index, Text.from(line, nameEnd), section, nameEnd > 0);
    }
    return row == null ? index + 1 : row.end;
  }

  /** For what follows the program's name in a usage line. */
  @Nullable HelpRow readCall(int index, String rest, HelpSection section) {
    return readRow(index, rest, section, true);
  }

  private @Nullable HelpRow readRow(int index, String text, HelpSection section, boolean isCall) {
    int margin = Text.indent(lines.get(index));
    usageWords = isCall ? List.of() : usageWords;
    boolean textBelow = index + 1 < lines.size() && Text.indent(lines.get(index + 1)) > margin;
    Term term = Term.read(Text.trim(text), textBelow, margin > 0);
    boolean isTitle =
        term != null
            && term.description().isEmpty()
            && Text.isUpper(term.names().get(0).charAt(0))
            && !(margin > 0 && term.names().get(0).equals(Text.upper(term.names().get(0))));
    return add(index, Text.trim(text), isTitle ? null : term, section, isCall);
  }

  private @Nullable HelpRow add(
      int index, String text, @Nullable Term term, HelpSection section, boolean isCall) {
    int margin = Text.indent(lines.get(index));
    while (!parents.isEmpty() && Text.indent(lines.get(Text.last(parents).first)) >= margin) {
      parents.remove(parents.size() - 1);
    }
    if (term == null) {
      return null;
    }
    StringBuilder description = new StringBuilder(Text.oneLine(term.description()));
    int end = readRest(index, term, description, isCall);
    Set<String> scope = new HashSet<>(page.scope);
    if (Text.count(section.title(), ' ') < 8) {
      scope.addAll(Text.tokens(Text.lower(section.title()), " :'\"`,()[]/"));
    }
    scope.addAll(usageWords);
    parents.removeIf(
        parent ->
            parent.section.line() < section.line()
                && section.indent() <= Text.indent(lines.get(parent.first)));
    for (HelpRow parent : parents) {
      scope.addAll(parent.names());
      scope.addAll(parent.words());
    }
    scope.addAll(term.isOptionBelowWords() ? term.words() : List.of());
    scope.remove(PathNames.withoutExtension(program.program()));
    int cut =
        term.description().isEmpty()
            ? text.length()
            : Math.max(0, text.lastIndexOf(term.description()));
    HelpRow row =
        new HelpRow(
            term,
            Text.oneLine(Term.withoutTrailingSeparator(text.substring(0, cut))),
            description.toString(),
            scope,
            new HelpRow.Place(index, end, section, isCall));
    page.rows.add(row);
    if (!row.isOption() && index != section.line()) {
      parents.add(row);
    }
    return row;
  }

  /** Wrapped text becomes one line, but a list of values keeps its lines. Returns the row's end. */
  private int readRest(int index, Term term, StringBuilder description, boolean isCall) {
    String line = lines.get(index);
    int margin = Text.indent(line);
    int column = term.description().isEmpty() ? -1 : line.length() - term.description().length();
    boolean isOption = term.names().get(0).startsWith("-");
    int end = index + 1;
    while (end < lines.size()) {
      boolean afterGap =
          lines.get(end).isEmpty()
              && end + 1 < lines.size()
              && column > margin
              && Text.indent(lines.get(end + 1)) >= column
              && !Text.trim(lines.get(end + 1)).startsWith("--");
      int next = afterGap ? end + 1 : end;
      if (!continues(lines.get(next), margin, column, isOption, isCall)) {
        break;
      }
      String words = Text.trim(lines.get(next));
      column = column < 0 ? Text.indent(lines.get(next)) : column;
      int gap = words.indexOf("  ");
      boolean hasColumns =
          words.contains("   ")
              || (gap > 0 && gap < WIDEST_TERM && Text.isAlphanumeric(words.charAt(gap - 1)));
      boolean item =
          hasColumns
              || Text.startsWithAny(words, BULLETS)
              || Text.afterFirstWord(words).startsWith("- ")
              || Text.firstWord(words).endsWith(":");
      description.append(
          description.length() == 0
              ? Term.withoutSeparator(Text.oneLine(words))
              : (afterGap ? "\n\n" : item ? "\n" : " ")
                  + (hasColumns ? words : Text.oneLine(words)));
      end = next + 1;
    }
    return end;
  }

  /**
   * A line below a row goes on with its text, unless it is a row itself and stands left of that
   * text.
   */
  private boolean continues(
      String line, int margin, int column, boolean belowOption, boolean belowCall) {
    int indent = Text.indent(line);
    String text = Text.trim(line);
    if (line.isEmpty() || indent <= margin) {
      return false;
    }
    int split = Term.descriptionStart(text);
    boolean inColumn = column >= 0 && indent >= column - 1;
    boolean moreUsage = column < 0 && split < 0 && Text.isOneOf(text.charAt(0), "[<");
    boolean isHeading =
        !inColumn
            && !belowOption
            && text.endsWith(":")
            && (column >= 0 || HelpSection.kindOf(text) != HelpSection.Kind.OTHER);
    if (moreUsage
        || isHeading
        || (!inColumn && (belowCall || !text.startsWith("$")) && program.endIn(text) > 0)) {
      return false;
    }
    Term term = Term.read(text, false, false);
    if (term == null) {
      return true;
    }
    if (term.names().get(0).startsWith("-")) {
      return inColumn && !text.contains("   ") && (belowOption || split < 0);
    }
    boolean shortTerm =
        split > 0 && Text.count(text.substring(0, split).replace(", ", ","), ' ') == 0;
    return inColumn
        || belowOption
        || term.description().isEmpty()
        || !(text.contains("  ") || shortTerm);
  }
}
