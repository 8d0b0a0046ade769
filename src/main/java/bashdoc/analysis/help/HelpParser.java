package bashdoc.analysis.help;

import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.List;

/** Cuts a help text into sections, and finds the synopses and rows in them. No line is dropped. */
final class HelpParser {
  private static final int TAB_WIDTH = 8;
  private static final int LONGEST_HEADING = 120;
  private static final int WRAPPED_LINE = 55;

  private final HelpPage page;
  private final List<String> lines;
  private final ProgramName program;
  private final RowReader rows;

  /** The open section, after those that it is nested in. */
  private final List<HelpSection> open = new ArrayList<>();

  /** How the usage lines spell the program's name. */
  private String calledAs = "";

  HelpParser(HelpPage page, String program) {
    this.page = page;
    this.program = new ProgramName(program);
    lines = page.lines;
    rows = new RowReader(page, this.program);
  }

  void read(String text) {
    Text.split(text, '\n').forEach(line -> addLine(Text.trimEnd(withoutTabs(line))));
    open.add(new HelpSection(HelpSection.Kind.OPENING, "", 0, 0));
    for (int i = 0; i < lines.size(); ) {
      int next = lines.get(i).isEmpty() ? i + 1 : readAt(i);
      for (; i < next; i++) {
        page.sectionOfLine.add(Text.last(open));
      }
    }
  }

  /** "Example: prog -x" is a heading and a line below it. */
  private void addLine(String line) {
    int colon = line.indexOf(": ");
    String label = colon < 0 ? "" : Text.trim(line.substring(0, colon));
    HelpSection.Kind kind =
        Text.isUpper(Text.at(label, 0)) && !label.contains(" ")
            ? HelpSection.kindOf(label)
            : HelpSection.Kind.OTHER;
    boolean parts =
        (kind == HelpSection.Kind.EXAMPLES && Text.indent(line) < 3)
            || (kind == HelpSection.Kind.DESCRIPTION && Text.indent(line) < 3)
            || (kind == HelpSection.Kind.OPTIONS
                && Text.at(line, Text.skipSpaces(line, colon + 1)) == '-');
    if (parts) {
      lines.add(line.substring(0, colon + 1));
    }
    lines.add(parts ? " ".repeat(colon + 1) + line.substring(colon + 1) : line);
  }

  /** A tab always parts columns, so it is at least two spaces. */
  private static String withoutTabs(String line) {
    if (line.indexOf('\t') < 0) {
      return line;
    }
    StringBuilder spaced = new StringBuilder();
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      spaced.append(
          c == '\t'
              ? " ".repeat(Math.max(2, TAB_WIDTH - spaced.length() % TAB_WIDTH))
              : String.valueOf(c));
    }
    return spaced.toString();
  }

  /** Returns the index of the next line to read. */
  private int readAt(int index) {
    String line = Text.trim(lines.get(index));
    int indent = Text.indent(lines.get(index));
    if (Text.strip(line, "-=~*_#+─━═ ").isEmpty() && line.length() > 2) {
      page.headings.set(index);
      return index + 1;
    }
    closeSections(index);
    HelpSection section = Text.last(open);
    boolean inExamples = section.kind() == HelpSection.Kind.EXAMPLES;
    if (inExamples && indent > section.indent()) {
      return index + 1;
    }
    if (section.kind() == HelpSection.Kind.OPENING && isBareSynopsis(line)) {
      enter(new HelpSection(HelpSection.Kind.USAGE, "", index, indent));
      section = Text.last(open);
    }
    int labelEnd = usageLabelEnd(line);
    if (labelEnd > 0) {
      return readUsageLabel(index, Text.from(line, labelEnd));
    }
    int nameEnd = section.kind() == HelpSection.Kind.USAGE ? nameEnd(withoutOr(line), index) : 0;
    if (nameEnd > 0) {
      return readSynopsis(index, withoutOr(line), nameEnd);
    }
    if (isHeading(index, inExamples)) {
      String title = Text.strip(line, "-=*#: ");
      enter(new HelpSection(HelpSection.kindOf(title), title, index, indent));
      page.headings.set(index);
      return index + 1;
    }
    if (section.kind() == HelpSection.Kind.USAGE && indent <= section.indent()) {
      enter(new HelpSection(HelpSection.Kind.OPENING, "", index, indent));
    }
    return inExamples || goesOnWithProse(index)
        ? index + 1
        : rows.read(index, line, Text.last(open), calledAs);
  }

  /** A usage line needs no label, if it has options or placeholders and is no title. */
  private boolean isBareSynopsis(String line) {
    int end =
        page.source == HelpPage.Source.HELP && page.rows.isEmpty() && page.synopses.isEmpty()
            ? program.endIn(line)
            : 0;
    List<String> words = Text.words(Text.from(line, end));
    return end > 0
        && !line.startsWith("$")
        && !line.endsWith(".")
        && !line.endsWith(":")
        && words.stream()
            .limit(2)
            .anyMatch(
                word ->
                    word.length() > 1 && !word.equals("--") && Text.isOneOf(word.charAt(0), "-[<"));
  }

  /** A sentence may wrap so that a line starts with an option. */
  private boolean goesOnWithProse(int index) {
    String above =
        index == 0 || rows.endsAt(index) || page.headings.get(index - 1)
            ? ""
            : lines.get(index - 1);
    return above.length() > WRAPPED_LINE
        && Text.indent(above) == Text.indent(lines.get(index))
        && !Text.isOneOf(Text.lastChar(above), ".:]>")
        && !Text.trim(lines.get(index)).contains("  ");
  }

  private void enter(HelpSection section) {
    while (!open.isEmpty()
        && (Text.last(open).indent() >= section.indent()
            || Text.last(open).kind() == HelpSection.Kind.OPENING)) {
      open.remove(open.size() - 1);
    }
    open.add(section);
  }

  /** A section whose lines are indented ends with the first that is not. */
  private void closeSections(int index) {
    int indent = Text.indent(lines.get(index));
    HelpSection section = Text.last(open);
    int first = nextText(section.line() + 1);
    boolean ends =
        !section.title().isEmpty()
            && first < index
            && indent <= section.indent()
            && Text.indent(lines.get(first)) > section.indent();
    if (ends && open.size() > 1) {
      open.remove(open.size() - 1);
      closeSections(index);
    } else if (ends
        && (lines.get(index - 1).isEmpty() || section.kind() != HelpSection.Kind.EXAMPLES)) {
      enter(new HelpSection(HelpSection.Kind.OTHER, "", index, indent));
    }
  }

  private int nextText(int from) {
    int index = from;
    while (index < lines.size()
        && (lines.get(index).isEmpty() || Text.strip(lines.get(index), "-=~ ").isEmpty())) {
      index++;
    }
    return index;
  }

  private boolean isHeading(int index, boolean inExamples) {
    String line = Text.trim(lines.get(index));
    String title = Text.strip(line, "-=*#: ");
    int below = nextText(index + 1);
    if (below == lines.size()
        || title.isEmpty()
        || line.length() > LONGEST_HEADING
        || !Character.isLetter(title.charAt(0))
        || line.startsWith("-")
        || (program.endIn(line) > 0 && !line.endsWith(":"))) {
      return false;
    }
    HelpSection section = Text.last(open);
    int indent = Text.indent(lines.get(index));
    String next = Text.trim(lines.get(below));
    boolean isKnown = HelpSection.kindOf(title) != HelpSection.Kind.OTHER;
    boolean leadsToOptions = next.startsWith("-") && !next.startsWith("- ");
    boolean inTable = indent > section.indent() && section.kind() != HelpSection.Kind.OPENING;
    boolean afterGap = index == 0 || lines.get(index - 1).isEmpty();
    if (Term.descriptionStart(title) >= 0) {
      // As in "Radio options:  (off by default)".
      return afterGap
          && leadsToOptions
          && below == index + 1
          && Text.isUpper(title.charAt(0))
          && Text.before(title, ":").contains(" ")
          && title.endsWith(")");
    }
    if ((inExamples && !isKnown && program.endIn(next) > 0)
        || (inTable
            && !section.holdsTables()
            && !leadsToOptions
            && !(isKnown && Text.count(title, ' ') < 2))) {
      return false;
    }
    boolean isName = !title.contains(" ") && (inTable || !Text.isUpper(title.charAt(0)));
    boolean setOff =
        afterGap
            || Text.indent(lines.get(index - 1)) != indent
            || page.headings.get(index - 1)
            || rows.endsAt(index);
    if (line.endsWith(":")) {
      return (isKnown && Text.count(title, ' ') < 3)
          || (!isName && (setOff || leadsToOptions))
          || (isName && Text.isUpper(title.charAt(0)) && leadsToOptions);
    }
    if (isKnown
        && afterGap
        && !page.rows.isEmpty()
        && !title.endsWith(".")
        && Text.count(title, ' ') < 6
        && below == index + 1
        && next.contains("  ")) {
      return true;
    }
    boolean underlined = below > index + 1 && !lines.get(index + 1).isEmpty();
    boolean overText =
        Text.indent(lines.get(below)) > indent || (isKnown && lines.get(below).startsWith("-"));
    boolean capitals =
        title.equals(Text.upper(title)) && Text.isName(title, " /&-") && !title.contains("_");
    return setOff
        && Text.count(title, ' ') < 4
        && !title.endsWith(".")
        && ((underlined && nextText(0) != index)
            || (!inTable
                && overText
                && ((isKnown && Text.isName(title, " "))
                    || (capitals && indent == 0 && nextText(0) != index))));
  }

  private int usageLabelEnd(String line) {
    String lower = Text.lower(line);
    String label =
        lower.startsWith("usage")
            ? "usage"
            : lower.startsWith("synopsis")
                ? "synopsis"
                : lower.startsWith("syntax") ? "syntax" : "";
    int end = Text.skipSpaces(line, label.length());
    boolean isLabel =
        !label.isEmpty()
            && (Text.at(line, end) == ':'
                || end == line.length()
                || (end > label.length() && program.endIn(line.substring(end)) > 0));
    return isLabel ? Text.skip(line, end, " :") : 0;
  }

  private int readUsageLabel(int index, String rest) {
    enter(new HelpSection(HelpSection.Kind.USAGE, "", index, Text.indent(lines.get(index))));
    if (rest.isEmpty()) {
      page.headings.set(index);
      return index + 1;
    }
    int nameEnd = nameEnd(rest, index);
    if (nameEnd == 0
        && Text.isOneOf(rest.charAt(0), "[<{")
        && page.source == HelpPage.Source.HELP) {
      return readSynopsis(index, program.program() + " " + rest, program.program().length());
    }
    return nameEnd == 0 ? index + 1 : readSynopsis(index, rest, nameEnd);
  }

  private static String withoutOr(String line) {
    return Text.stripEnd(Text.lower(Text.firstWord(line)), ":").equals("or")
        ? Text.afterFirstWord(line)
        : line;
  }

  private int nameEnd(String line, int index) {
    int end = program.endIn(line);
    String first = Text.firstWord(line);
    HelpSection usage = Text.last(open);
    boolean isFirst =
        index == usage.line()
            || (page.headings.get(usage.line()) && nextText(usage.line() + 1) == index);
    // The program may be installed under another name than its file has.
    boolean renamed =
        first.equals(calledAs)
            || (isFirst
                && Text.isName(first, "-./")
                && !first.startsWith("-")
                && !first.endsWith(".")
                && (Text.hasAny(line, "[<{")
                    ? index == usage.line() || page.source != HelpPage.Source.HINT
                    : page.source == HelpPage.Source.HELP
                        && !Text.isUpper(first.charAt(0))
                        && Text.count(line, ' ') < 5
                        && index == usage.line()));
    boolean isProse =
        !isFirst
            && Text.indent(lines.get(index)) <= usage.indent()
            && (lines.get(index - 1).isEmpty() || line.endsWith("."))
            && !Text.hasAny(line, "[<{");
    return isProse || first.isEmpty() ? 0 : end == 0 && renamed ? first.length() : end;
  }

  private int readSynopsis(int index, String line, int nameEnd) {
    String name = line.substring(0, nameEnd);
    calledAs = Text.firstWord(line);
    String rest = line.substring(nameEnd);
    if (rest.startsWith(" $") && program.program().startsWith(name + "-")) {
      // In git-stamp, "git $COMMAND" is the script itself.
      name += " " + program.program().substring(name.length() + 1);
      rest = Text.from(rest, Text.skipNonSpaces(rest, 1));
    }
    int gap = Term.descriptionStart(rest);
    boolean mayDescribe =
        gap >= 0
            || Text.isLetter(Text.at(line, Text.skip(line, nameEnd + 1, "[(.|")))
            || (rest.startsWith(" -")
                && Text.count(rest, ' ') < 3
                && rows.hasTextBelow(index)
                && !rest.contains("|"));
    HelpRow row = mayDescribe ? rows.readCall(index, rest, Text.last(open)) : null;
    String remark =
        row != null ? row.description() : gap < 0 ? "" : Term.withoutSeparator(rest.substring(gap));
    rest =
        gap >= 0
            ? Text.trimEnd(rest.substring(0, gap))
            : row != null && rest.contains(row.description()) && !remark.isEmpty()
                ? Text.trimEnd(rest.substring(0, rest.indexOf(remark)))
                : rest;
    int end = row == null ? index + 1 : row.end;
    for (; end < lines.size() && remark.isEmpty() && goesOn(end, rest); end++) {
      rest += "\n    " + Text.trim(lines.get(end));
    }
    for (; row == null && end < lines.size() && isRemarkOn(index, end); end++) {
      remark = Text.trim(remark + " " + Text.trim(lines.get(end)));
    }
    Synopsis synopsis =
        new Synopsis(
            Text.hasAny(name, "$`") && !name.startsWith("$ ") ? program.program() : name,
            rest,
            remark,
            row,
            index,
            end);
    page.synopses.add(synopsis);
    rows.noteSynopsis(synopsis);
    return end;
  }

  /** Below one of several usage lines, indented words are about that line. */
  private boolean isRemarkOn(int synopsis, int index) {
    String line = Text.trim(lines.get(index));
    return synopsis != Text.last(open).line()
        && Text.indent(lines.get(index)) > Text.indent(lines.get(synopsis))
        && Text.isLetter(Text.at(line, 0))
        && program.endIn(line) == 0
        && !line.contains("   ")
        && !line.endsWith(":");
  }

  private boolean goesOn(int index, String sofar) {
    String line = Text.trim(lines.get(index));
    return Text.indent(lines.get(index)) > Text.last(open).indent()
        && (sofar.endsWith("\\")
            || (sofar.endsWith("]") && line.contains(" [") && line.equals(Text.upper(line)))
            || (Text.isOneOf(Text.at(line, 0), "[<{|(")
                && Term.descriptionStart(line) < 0
                && !rows.hasTextBelow(index)));
  }
}
