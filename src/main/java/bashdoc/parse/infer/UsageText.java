package bashdoc.parse.infer;

import bashdoc.model.Text;
import bashdoc.parse.doc.OptionSyntax;
import bashdoc.parse.doc.ParamText;
import bashdoc.shell.Definition;
import bashdoc.shell.Outline;
import bashdoc.shell.PrintedText;
import bashdoc.shell.Statement;
import bashdoc.shell.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a script's help text says about its options and commands. */
final class UsageText {
  private static final int LONGEST_ENTRY = 40;

  private final Map<String, String> descriptions = new HashMap<>();
  private final Map<String, String> values = new HashMap<>();
  private final List<String> synopsis = new ArrayList<>();
  private final String program;
  private String summary = "";

  UsageText(Outline outline, String program) {
    this.program = program;
    for (Definition function : outline.definitions()) {
      if (!function.nested() && isHelpName(function.name())) {
        read(PrintedText.of(outline, function.scope()));
      }
    }
    for (Statement statement : outline.statements()) {
      String word = Text.last(statement.words());
      String assigned = Words.assignedName(word);
      if (assigned != null && isHelpName(assigned)) {
        read(Words.unquote(Words.assignedValue(word)));
      }
      for (String heredoc :
          statement.scope().function() == null ? statement.heredocs() : List.<String>of()) {
        if (Text.lower(heredoc).contains("usage:")) {
          read(heredoc);
        }
      }
    }
  }

  static boolean isHelpName(String name) {
    String lower = Text.lower(name);
    return lower.contains("usage") || (lower.contains("help") && !lower.contains("helper"));
  }

  /** The text beside an option or a command, or "". */
  String describe(String name) {
    return descriptions.getOrDefault(name, "");
  }

  /** The placeholder of an option's value, or "". */
  String valueOf(String option) {
    return values.getOrDefault(option, "");
  }

  String synopsis() {
    return String.join("\n", synopsis);
  }

  String summary() {
    return summary;
  }

  void read(String text) {
    List<String> lines = Text.split(text.replace("\t", "    "), '\n');
    boolean first = synopsis.isEmpty();
    int i = 0;
    while (i < lines.size()) {
      String line = Text.trim(lines.get(i));
      int end = i + 1;
      while (end < Math.min(lines.size(), i + LONGEST_ENTRY)
          && continues(lines.get(i), lines.get(end))) {
        end++;
      }
      if (Text.lower(line).startsWith("usage:")) {
        if (first) {
          readSynopsis(lines, i, end);
        }
        first = false;
      } else if (!readEntry(line, lines.subList(i + 1, end), Text.indent(lines.get(i)) > 0)) {
        end = i + 1;
      }
      i = end;
    }
  }

  private static boolean continues(String entry, String next) {
    String text = Text.trim(next);
    return !text.isEmpty()
        && Text.indent(next) > Text.indent(entry)
        && (OptionSyntax.read(text) == null || Text.indent(next) > Text.indent(entry) + 8);
  }

  private void readSynopsis(List<String> lines, int start, int end) {
    for (int i = start; i < end; i++) {
      String line =
          Text.trim(
              i == start ? Text.trim(lines.get(i)).substring("usage:".length()) : lines.get(i));
      line = line.startsWith("or:") ? Text.afterFirstWord(line) : line;
      int nameEnd =
          line.startsWith("$(")
              ? line.indexOf(')') + 1
              : line.startsWith("`") ? line.indexOf('`', 1) + 1 : Text.skipNonSpaces(line, 0);
      boolean named = Text.isOneOf(Text.at(line, 0), "$`") || line.startsWith(program);
      String rest = Text.from(line, named ? nameEnd : 0);
      // A line with another expansion in it would show code, not help.
      if (Text.hasAny(rest, "$`") || (!named && !Text.isOneOf(Text.at(line, 0), "[<\0"))) {
        break;
      }
      if (!line.isEmpty()) {
        synopsis.add(named ? program + rest : "    " + line);
      }
    }
    int next = end < lines.size() && Text.isBlank(lines.get(end)) ? end + 1 : end;
    StringBuilder prose = new StringBuilder();
    for (;
        next < lines.size()
            && Text.isLetter(Text.at(lines.get(next), 0))
            && !Text.trimEnd(lines.get(next)).endsWith(":");
        next++) {
      prose.append(lines.get(next)).append('\n');
    }
    summary =
        Text.hasAny(prose.toString(), "$`") || !Text.trim(prose.toString()).endsWith(".")
            ? summary
            : Text.trim(prose.toString());
  }

  private boolean readEntry(String line, List<String> continuation, boolean indented) {
    OptionSyntax option = OptionSyntax.read(line);
    int gap = line.indexOf("  ");
    int dash = line.indexOf(" - ");
    gap = dash > 0 && (gap < 0 || dash < gap) ? dash : gap;
    if (option == null
        && (gap < 0
            || !Text.isLetter(line.charAt(0))
            || (!indented && Text.count(line.substring(0, gap), ' ') > 1))) {
      return false;
    }
    List<String> names = new ArrayList<>();
    if (option == null) {
      String term = line.substring(0, gap).replace(", ", "|").replace(" | ", "|");
      names.addAll(Text.tokens(Text.stripEnd(Text.firstWord(term), ":"), "|,"));
    } else {
      names.addAll(option.names());
    }
    String rest = option == null ? Text.trim(line.substring(gap)) : option.rest();
    int column = rest.indexOf("  ");
    if (column > 0
        && Text.isOneOf(rest.charAt(0), "[<")
        && Text.isOneOf(rest.charAt(column - 1), "]>.")) {
      rest = Text.trim(rest.substring(column));
    }
    String description = joined(ParamText.withoutSeparator(rest), continuation);
    for (String name : names) {
      if (!description.isEmpty() && !description.startsWith("[-")) {
        descriptions.putIfAbsent(name, description);
      }
      if (option != null && !option.value().isEmpty()) {
        values.putIfAbsent(name, option.value());
      }
    }
    return true;
  }

  /** Wrapped text becomes one line, but a list of values keeps its lines. */
  private static String joined(String first, List<String> continuation) {
    StringBuilder text = new StringBuilder(Text.oneLine(first));
    for (String line : continuation) {
      String words = Text.oneLine(line);
      boolean item =
          words.startsWith("- ")
              || Text.afterFirstWord(words).startsWith("- ")
              || Text.firstWord(words).endsWith(":");
      text.append(text.length() == 0 ? "" : item ? "\n" : " ").append(words);
    }
    return text.toString();
  }
}
