package bashdoc.index;

import bashdoc.model.Script;
import bashdoc.model.ShellFunction;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The words of some scripts outside their comment lines. Code may define any of them by eval. */
public final class CodeWords {
  private final Set<String> all = new HashSet<>();

  /**
   * Those that are given to eval or a helper of that kind, or stand in a script that computes
   * names.
   */
  private final Set<String> handed = new HashSet<>();

  /**
   * What stands before or after a variable in a name that code defines, as in {@code log_$level()}.
   */
  private final Set<String> starts = new HashSet<>();

  private final Set<String> ends = new HashSet<>();

  public CodeWords(List<Script> scripts) {
    Set<String> helpers = new HashSet<>(List.of("eval", "alias"));
    for (Script script : scripts) {
      for (ShellFunction function : script.functions()) {
        if (function.facts().calls().stream()
            .anyMatch(call -> call.name().equals("eval") || call.name().equals("alias"))) {
          helpers.add(function.name());
        }
      }
    }
    for (Script script : scripts) {
      List<String> lines = Text.split(script.source().text().replace("\\\n", " "), '\n');
      lines.removeIf(line -> Text.at(line, Text.indent(line)) == '#');
      boolean computesNames = lines.stream().anyMatch(CodeWords::computesName);
      for (String line : lines) {
        List<String> words = wordsOf(line);
        all.addAll(words);
        if (computesNames || words.stream().anyMatch(helpers::contains)) {
          handed.addAll(words);
        }
      }
    }
  }

  /** As in {@code log_$level()}. */
  private static boolean computesName(String line) {
    int parentheses = line.indexOf("()");
    int keyword = line.indexOf("function ");
    String name =
        parentheses > 0
            ? Text.last(Text.words("- " + line.substring(0, parentheses)))
            : keyword < 0 || !line.contains("eval")
                ? ""
                : Text.firstWord(line.substring(keyword + "function ".length()));
    return Text.hasAny(name, "$%") && !name.endsWith("=") && !name.endsWith("$");
  }

  private List<String> wordsOf(String line) {
    List<String> words = new ArrayList<>();
    boolean defines = computesName(line) || (line.contains("alias ") && line.contains("$"));
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      char c = Text.at(line, i);
      if (Text.isWordChar(c) || (i > start && Text.isOneOf(c, ":.-") && goesOn(line, i))) {
        continue;
      }
      if (i > start) {
        String word = line.substring(start, i);
        words.add(word);
        if (defines && Text.isOneOf(c, "$%")) {
          starts.add(word);
        } else if (defines && Text.at(line, start - 1) == '}') {
          ends.add(word);
        }
      }
      start = i + 1;
    }
    return words;
  }

  private static boolean goesOn(String line, int mark) {
    char next = Text.at(line, mark + 1);
    return !line.startsWith(":-", mark) && (Text.isWordChar(next) || next == ':' || next == '$');
  }

  public boolean has(String word) {
    return all.contains(word);
  }

  /** Whether a function of this name may be made at run time. */
  public boolean mayDefine(String name) {
    return handed.contains(name)
        || starts.stream().anyMatch(start -> start.length() > 1 && name.startsWith(start))
        || ends.stream().anyMatch(end -> end.length() > 1 && name.endsWith(end));
  }
}
