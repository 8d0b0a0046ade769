package bashdoc.analysis;

import bashdoc.model.PathNames;
import bashdoc.model.Text;
import bashdoc.syntax.Layout;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The commands that run another one, such as {@code sudo}. */
public final class Wrappers {
  private static final List<String> FIND_ACTIONS = List.of("-exec", "-execdir", "-ok", "-okdir");

  private static final List<String> SHELLS =
      List.of("sh", "bash", "dash", "ash", "ksh", "mksh", "zsh");
  private static final List<String> SHELL_VARIABLES = List.of("BASH", "SHELL");

  private Wrappers() {}

  /** The command that these words hand on, with its arguments; none if they hand on nothing. */
  public static List<Word> inner(List<Word> words) {
    String name = words.isEmpty() ? null : words.get(0).literal();
    for (int i = 1; "find".equals(name) && i < words.size(); i++) {
      if (FIND_ACTIONS.contains(words.get(i).written())) {
        List<Word> action = words.subList(i + 1, words.size());
        return action.isEmpty() || Words.fixedText(action.get(0)).contains("{}")
            ? List.of()
            : action;
      }
    }
    String withValue = name == null ? null : optionsWithValue(PathNames.fileName(name));
    if (name == null || withValue == null) {
      return List.of();
    }
    List<Word> arguments = words.subList(1, words.size());
    List<Word> rest = Words.operands(arguments, withValue);
    for (Word option : arguments.subList(0, arguments.size() - rest.size())) {
      // These only look a command up.
      if (name.equals("command") && Text.hasAny(Words.leadingText(option), "vV")) {
        return List.of();
      }
    }
    int start = name.endsWith("timeout") ? 1 : 0;
    while (start < rest.size() && Layout.looksLikeAssignment(Words.leadingText(rest.get(start)))) {
      start++;
    }
    return rest.subList(Math.min(start, rest.size()), rest.size());
  }

  /**
   * The word that may name a script which these words start, or null.
   *
   * @param name the first word's text, or "" if that is computed
   */
  static @Nullable Word scriptOf(String name, List<Word> words) {
    if (!name.isEmpty() && !name.endsWith("sh")) {
      return name.indexOf('/') < 0 ? null : words.get(0);
    }
    boolean isShell =
        name.isEmpty()
            ? words.get(0).onlyPart() instanceof WordPart.Parameter variable
                && SHELL_VARIABLES.contains(variable.name())
            : SHELLS.contains(PathNames.fileName(name));
    if (!isShell) {
      return words.get(0);
    }
    List<Word> arguments = words.subList(1, words.size());
    List<Word> operands = Words.operands(arguments, "oO");
    for (Word option : arguments.subList(0, arguments.size() - operands.size())) {
      // With these, the shell runs a string or its input, or only checks the syntax.
      if (!option.written().startsWith("--") && Text.hasAny(option.written(), "cns")) {
        return null;
      }
    }
    return operands.isEmpty() ? null : operands.get(0);
  }

  private static @Nullable String optionsWithValue(String wrapper) {
    return switch (wrapper) {
      case "sudo" -> "CDghpRrTtUu";
      case "doas" -> "Cu";
      case "env" -> "uCS";
      case "exec" -> "a";
      case "xargs" -> "aEdIJLnPs";
      case "nice" -> "n";
      case "ionice" -> "cn";
      case "timeout" -> "sk";
      case "stdbuf" -> "ioe";
      case "command", "nohup", "setsid" -> "";
      default -> null;
    };
  }
}
