package bashdoc.shell;

import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.List;

/** The text that {@code echo}, {@code printf} and heredocs spell out. Nothing is expanded. */
public final class PrintedText {
  private PrintedText() {}

  public static String of(Outline outline, Scope scope) {
    StringBuilder text = new StringBuilder();
    for (Statement statement : outline.statementsIn(scope)) {
      if (statement.scope().kind != Scope.Kind.SUBSTITUTION) {
        text.append(of(statement));
      }
    }
    return text.toString();
  }

  public static String of(Statement statement) {
    if (!statement.heredocs().isEmpty()) {
      return String.join("", statement.heredocs()).replace("\\$", "$").replace("\\`", "`");
    }
    String command = statement.command();
    if (!command.equals("echo") && !command.equals("print") && !command.equals("printf")) {
      return "";
    }
    List<String> words = new ArrayList<>();
    String flags = "";
    for (String word : statement.arguments()) {
      boolean flag =
          words.isEmpty()
              && word.length() > 1
              && word.startsWith("-")
              && Text.skip(word, 1, "neEr-") == word.length();
      if (flag) {
        flags = word;
      } else {
        words.add(Words.unquote(word));
      }
    }
    if (command.equals("printf")) {
      return words.isEmpty() ? "" : escapes(format(words));
    }
    String line = String.join(" ", words);
    return (flags.contains("e") ? escapes(line) : line) + (flags.contains("n") ? "" : "\n");
  }

  /** Like printf, uses the format again while arguments are left. */
  private static String format(List<String> words) {
    String format = words.get(0);
    StringBuilder text = new StringBuilder();
    int next = 1;
    do {
      for (int i = 0; i < format.length(); i++) {
        if (format.charAt(i) != '%' || Text.at(format, i + 1) == '%') {
          i += format.charAt(i) == '%' ? 1 : 0;
          text.append(format.charAt(i));
          continue;
        }
        int end = Text.skip(format, i + 1, "-0123456789.*");
        text.append(next < words.size() ? words.get(next) : "").append(end > i + 1 ? "  " : "");
        next++;
        i = end;
      }
    } while (next > 1 && next < words.size() && text.length() < 100_000);
    return text.toString();
  }

  private static String escapes(String text) {
    return text.replace("\\n", "\n").replace("\\t", "\t");
  }
}
