package bashdoc.analysis.help;

import bashdoc.model.PathNames;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One help text, cut into usage lines, rows and a summary. */
public final class HelpPage {
  private static final int TAB_WIDTH = 8;
  private static final int LONGEST_ENTRY = 40;
  private static final int LONGEST_PAGE = 5000;

  final List<HelpRow> rows = new ArrayList<>();

  /** The rows that start with the program's name and no verb, and so are about no subcommand. */
  final List<HelpRow> programRows = new ArrayList<>();

  /** Each starts with the program's name, or is indented because it goes on from the one before. */
  final List<String> synopsis = new ArrayList<>();

  /** For each of those lines, the length of the program's name in it. */
  final List<Integer> nameLengths = new ArrayList<>();

  /** The words that may name the subcommand which the whole page is about. */
  final Set<String> scope;

  /** Whether the script prints it. A comment is shown as it is, so only its rows are of use. */
  final boolean printed;

  /** Whether the script parses its options by this very text. */
  final boolean declares;

  /** Whether it is surely the help of this script, and not just a text that looks like help. */
  boolean isOwn;

  String summary = "";

  private final String program;
  final List<String> lines = new ArrayList<>();
  private int rowsAtUsage = -1;
  private Set<String> heading = Set.of();
  private Set<String> usageWords = Set.of();

  HelpPage(String text, String program, Set<String> scope, boolean printed) {
    this.program = program;
    this.scope = scope;
    this.printed = printed;
    String ordinary = GitOptionSpec.asHelp(text);
    declares = ordinary != null;
    for (String line : Text.split(ordinary == null ? text : ordinary, '\n')) {
      if (lines.size() < LONGEST_PAGE) {
        lines.add(Text.trimEnd(withoutTabs(line)));
      }
    }
    List<Integer> parents = new ArrayList<>();
    List<List<String>> parentNames = new ArrayList<>();
    int i = 0;
    while (i < lines.size()) {
      int indent = Text.indent(lines.get(i));
      while (!lines.get(i).isEmpty() && !parents.isEmpty() && Text.last(parents) >= indent) {
        parents.remove(parents.size() - 1);
        parentNames.remove(parentNames.size() - 1);
      }
      int rowsBefore = rows.size();
      int next = isUsageHeading(i) ? readUsage(i) : readRow(i, parentNames);
      if (rows.size() > rowsBefore && !Text.last(rows).isOption() && !isUsageHeading(i)) {
        parents.add(indent);
        parentNames.add(Text.last(rows).names());
      }
      i = next;
    }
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

  private boolean isUsageHeading(int index) {
    String line = Text.lower(Text.trim(lines.get(index)));
    return (line.startsWith("usage")
            && Text.at(line, Text.skipSpaces(line, "usage".length())) == ':')
        || line.equals("usage")
        || Text.stripEnd(line, ":").equals("synopsis")
        || (line.startsWith("usage ") && namesProgram(Text.afterFirstWord(lines.get(index))) > 0);
  }

  /** Where the program's name ends, if a text starts with it. Else 0. */
  private int namesProgram(String text) {
    int prompt = text.startsWith("$ ") ? 2 : 0;
    int start =
        Text.startsWithAny(Text.from(text, prompt), List.of("sudo ", "bash ", "sh "))
            ? Text.skipSpaces(text, Text.skipNonSpaces(text, prompt))
            : prompt;
    String rest = Text.from(text, start);
    String stem = PathNames.withoutExtension(program);
    String word = PathNames.fileName(Text.firstWord(rest));
    if (word.equals(program) || word.equals(stem) || word.equals(stem + ".sh")) {
      return Text.skipNonSpaces(text, start);
    }
    // "git subtree" runs git-subtree.
    if (stem.contains("-")
        && (rest + " ")
            .startsWith(
                Text.before(stem, "-") + " " + stem.substring(stem.indexOf('-') + 1) + " ")) {
      return start + stem.length();
    }
    int unknownEnd =
        rest.startsWith("$(")
            ? rest.indexOf(')') + 1
            : rest.startsWith("`")
                ? rest.indexOf('`', 1) + 1
                : rest.startsWith("$") ? Text.skipNonSpaces(rest, 0) : 0;
    return unknownEnd == 0 ? 0 : start + unknownEnd;
  }

  private int readUsage(int start) {
    String first = Text.trim(lines.get(start));
    int labelEnd = Text.skip(first, Text.skipWord(first, 0), " :");
    int margin = Text.indent(lines.get(start));
    int i = start;
    String name = "";
    for (; i < lines.size() && i < start + 10 * LONGEST_ENTRY; i++) {
      String line = i == start ? first.substring(labelEnd) : Text.trim(lines.get(i));
      line =
          Text.lower(Text.firstWord(line)).equals("or:") || Text.firstWord(line).equals("or")
              ? Text.afterFirstWord(line)
              : line;
      if (line.isEmpty() && name.isEmpty() && i < start + 2) {
        continue;
      }
      int nameEnd = namesProgram(line);
      // The program may be installed under another name than its file has.
      boolean renamed =
          name.isEmpty()
              ? i == start
                  && Text.isName(Text.firstWord(line), "-./")
                  && Text.isLetter(line.charAt(0))
                  && Text.hasAny(line, "[<{")
              : Text.firstWord(line).equals(name);
      nameEnd = nameEnd == 0 && renamed ? Text.skipNonSpaces(line, 0) : nameEnd;
      boolean goesOn =
          !name.isEmpty()
              && Text.indent(lines.get(i)) > margin
              && Text.isOneOf(Text.at(line, 0), "[<{|(")
              && Term.descriptionStart(line) < 0;
      if (nameEnd == 0 && !goesOn) {
        break;
      }
      name = name.isEmpty() ? Text.firstWord(line) : name;
      boolean mayDescribe =
          nameEnd > 0
              && (Term.descriptionStart(Text.from(line, nameEnd)) >= 0
                  || Text.isLetter(Text.at(line, Text.skip(line, nameEnd + 1, "["))));
      usageWords = mayDescribe ? Set.of() : usageWords;
      int rowEnd = !mayDescribe ? i + 1 : readNamedRow(i, Text.from(line, nameEnd), List.of());
      addSynopsis(line, nameEnd);
      i = Math.max(i + 1, rowEnd) - 1;
    }
    if (summary.isEmpty()) {
      summary = proseAt(i < lines.size() && lines.get(i).isEmpty() ? i + 1 : i);
    }
    return Math.max(i, start + 1);
  }

  private void addSynopsis(String line, int nameEnd) {
    String rest = Text.from(line, nameEnd);
    int gap = Term.descriptionStart(rest);
    rest = gap < 0 ? rest : Text.trimEnd(rest.substring(0, gap));
    String name = line.substring(0, nameEnd);
    // A line with an expansion left in it would show code, not help.
    if (!Text.hasAny(rest, "$`")) {
      synopsis.add(
          nameEnd == 0 ? "    " + rest : (Text.hasAny(name, "$`") ? program : name) + rest);
      nameLengths.add(nameEnd == 0 ? 0 : Text.hasAny(name, "$`") ? program.length() : nameEnd);
    }
    if (nameEnd > 0) {
      usageWords =
          synopsis.size() > 1 && rowsAtUsage == rows.size()
              ? Set.of()
              : new HashSet<>(Term.leadingWords(rest));
      rowsAtUsage = rows.size();
    }
  }

  private String proseAt(int start) {
    StringBuilder prose = new StringBuilder();
    boolean headed =
        start + 1 < lines.size()
            && Text.stripEnd(lines.get(start), ":").equalsIgnoreCase("description");
    int margin = headed ? Text.indent(lines.get(start + 1)) : 0;
    for (int i = headed ? start + 1 : start;
        i < lines.size()
            && Text.isLetter(Text.at(lines.get(i), margin))
            && !lines.get(i).endsWith(":");
        i++) {
      prose.append(Text.trim(lines.get(i))).append('\n');
    }
    String text = Text.trim(prose.toString());
    return text.contains("$") || !text.endsWith(".") ? "" : text;
  }

  private int readRow(int index, List<List<String>> parents) {
    String line = Text.trim(lines.get(index));
    line =
        Text.startsWithAny(line, List.of("* ", "- ", ". ", "=> ", "-> ", "• "))
            ? Text.afterFirstWord(line)
            : line;
    int nameEnd = namesProgram(line);
    boolean bareUsage =
        (nameEnd > 0 || line.startsWith("["))
            && Term.descriptionStart(Text.from(line, nameEnd)) < 0
            && !Text.isLetter(Text.at(line, nameEnd + 1))
            && !(nameEnd == 0 && Text.count(line, '[') == 1);
    if (nameEnd > 0) {
      usageWords = Set.of();
    }
    int rowsBefore = rows.size();
    int end =
        bareUsage
            ? index
            : readNamedRow(
                index,
                nameEnd > 0 && nameEnd < line.length() ? Text.from(line, nameEnd) : line,
                parents);
    if (nameEnd > 0 && rows.size() > rowsBefore && Text.last(rows).words().isEmpty()) {
      programRows.add(Text.last(rows));
    }
    boolean described = end > index && !Text.last(rows).description().isEmpty();
    if (!described
        && !line.isEmpty()
        && !line.startsWith("-")
        && nameEnd == 0
        && (line.endsWith(":") || Text.indent(lines.get(index)) == 0)
        && Text.count(line, ' ') < 8) {
      heading = new HashSet<>(Text.tokens(Text.lower(line), " :'\"`,()[]/"));
      heading.remove(PathNames.withoutExtension(program));
    }
    return Math.max(end, index + 1);
  }

  /** Returns the index of the line after the row, or its own if it is no row. */
  private int readNamedRow(int index, String text, List<List<String>> parents) {
    String line = lines.get(index);
    int margin = Text.indent(line);
    boolean textBelow =
        index + 1 < lines.size()
            && Text.indent(lines.get(index + 1)) > margin
            && !lines.get(index + 1).isEmpty();
    Term term = Term.read(Text.trim(text), textBelow, margin > 0);
    boolean isHeading =
        term != null && term.description().isEmpty() && Text.isUpper(term.names().get(0).charAt(0));
    if (term == null || isHeading) {
      return index;
    }
    int column = term.description().isEmpty() ? -1 : line.length() - term.description().length();
    StringBuilder description = new StringBuilder(Text.oneLine(term.description()));
    int end = index + 1;
    for (;
        end < Math.min(lines.size(), index + LONGEST_ENTRY)
            && continues(lines.get(end), margin, column, term.names().get(0).startsWith("-"));
        end++) {
      String words = Text.oneLine(lines.get(end));
      column = column < 0 ? Text.indent(lines.get(end)) : column;
      // Wrapped text becomes one line, but a list of values keeps its lines.
      boolean item =
          words.startsWith("- ")
              || Text.afterFirstWord(words).startsWith("- ")
              || Text.firstWord(words).endsWith(":");
      description
          .append(description.length() == 0 ? "" : item ? "\n" : " ")
          .append(description.length() == 0 ? Term.withoutSeparator(words) : words);
    }
    Set<String> around = new HashSet<>(scope);
    around.addAll(heading);
    around.addAll(usageWords);
    parents.forEach(around::addAll);
    rows.add(new HelpRow(term.names(), term.words(), term.value(), description.toString(), around));
    if (term.isOptionBelowWords()) {
      around.addAll(term.words());
    }
    return end;
  }

  /**
   * A line below a row goes on with its text, unless it is a row itself and stands left of that
   * text.
   */
  private boolean continues(String line, int margin, int column, boolean belowOption) {
    int indent = Text.indent(line);
    String text = Text.trim(line);
    if (line.isEmpty() || indent <= margin) {
      return false;
    }
    int split = Term.descriptionStart(text);
    boolean inColumn = column >= 0 && indent >= column - 1;
    boolean moreUsage = column < 0 && split < 0 && Text.isOneOf(text.charAt(0), "[<");
    if (moreUsage || (!inColumn && !text.startsWith("$") && namesProgram(text) > 0)) {
      return false;
    }
    Term term = Term.read(text, false, false);
    if (term == null) {
      return true;
    }
    if (term.names().get(0).startsWith("-")) {
      return inColumn && !text.contains("   ");
    }
    boolean shortTerm =
        split > 0 && Text.count(text.substring(0, split).replace(", ", ","), ' ') == 0;
    return inColumn
        || belowOption
        || term.description().isEmpty()
        || !(text.contains("  ") || shortTerm);
  }
}
