package bashdoc.analysis;

import bashdoc.model.PathNames;
import bashdoc.model.Text;
import bashdoc.syntax.Escapes;
import bashdoc.syntax.Heredoc;
import bashdoc.syntax.Node;
import bashdoc.syntax.Redirection;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Word;
import java.util.ArrayList;
import java.util.List;

/** The text that {@code echo}, {@code printf} and heredocs print. */
public record PrintedText(Values values) {
  private static final int LONGEST = 100_000;

  /** All that the code prints, whichever way it goes, without what its substitutions do. */
  public String ofAll(Node code) {
    StringBuilder text = new StringBuilder();
    code.walk(
        node -> {
          if (node instanceof SimpleCommand command) {
            text.append(of(command));
          }
          return !(node instanceof SimpleCommand);
        });
    return text.toString();
  }

  /** "" if the command prints nothing that can be known, or writes it to a file. */
  public String of(SimpleCommand command) {
    if (command.redirections().isEmpty()
        && !Text.containsAny(command.name(), List.of("echo", "print", "gettext"))) {
      return "";
    }
    StringBuilder input = new StringBuilder();
    for (Redirection redirection : command.redirections()) {
      Heredoc heredoc = redirection.heredoc();
      if (heredoc != null) {
        List<String> lines = Text.split(values.orWritten(heredoc.body()), '\n');
        lines.replaceAll(
            line -> heredoc.stripsTabs() ? Text.from(line, Text.skip(line, 0, "\t")) : line);
        input.append(String.join("\n", lines));
      } else if (redirection.operator().equals("<<<") && command.name().equals("cat")) {
        input.append(values.orWritten(redirection.target())).append('\n');
      } else if (writesFile(redirection)) {
        return "";
      }
    }
    String text =
        switch (input.length() > 0 ? "" : PathNames.fileName(command.name())) {
          case "echo", "print" -> echo(command.arguments());
          case "printf" -> printf(command.arguments());
          case "gettext", "eval_gettext", "gettextln" -> echo(command.arguments());
          default -> input.toString();
        };
    return withoutColours(text);
  }

  public static boolean writesFile(SimpleCommand command) {
    return !command.redirections().isEmpty()
        && command.redirections().stream().anyMatch(PrintedText::writesFile);
  }

  private static boolean writesFile(Redirection redirection) {
    return (redirection.operator().equals(">") || redirection.operator().equals(">>"))
        && redirection.descriptor() < 2
        && (!Words.leadingText(redirection.target()).startsWith("/dev/")
            || redirection.target().is("/dev/null"));
  }

  private String echo(List<Word> arguments) {
    List<String> words = new ArrayList<>();
    String flags = "";
    for (Word argument : arguments) {
      String word = values.orWritten(argument);
      if (words.isEmpty()
          && word.length() > 1
          && word.startsWith("-")
          && Text.skip(word, 1, "neErP-") == word.length()) {
        flags += word;
      } else {
        words.add(word);
      }
    }
    // Some shells' echo decodes escapes unasked, and a help text has them for no other reason.
    return Escapes.decode(String.join(" ", words)) + (flags.contains("n") ? "" : "\n");
  }

  /** As printf does, it uses the format again while arguments are left. */
  private String printf(List<Word> arguments) {
    List<String> words = new ArrayList<>();
    for (Word argument : arguments) {
      if (!words.isEmpty() || !argument.is("--")) {
        words.add(values.orWritten(argument));
      }
    }
    if (words.isEmpty() || words.get(0).equals("-v")) {
      return "";
    }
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
        String width = format.substring(i + 1, end);
        next += Text.count(width, '*');
        String value = next < words.size() ? words.get(next) : "";
        int padding = Math.min(200, Text.number(Text.strip(width, "-"))) - value.length();
        text.append(value).append(" ".repeat(width.isEmpty() ? 0 : Math.max(2, padding)));
        next++;
        i = end;
      }
    } while (next > 1 && next < words.size() && text.length() < LONGEST);
    return Escapes.decode(text.toString());
  }

  /** Drops the sequences that colour a terminal, also where their escape is still spelt out. */
  public static String withoutColours(String text) {
    String marked =
        text.contains("\\")
            ? text.replace("\\033[", "\33[")
                .replace("\\e[", "\33[")
                .replace("\\E[", "\33[")
                .replace("\\x1b[", "\33[")
                .replace("\\x1B[", "\33[")
            : text;
    StringBuilder plain = new StringBuilder();
    int done = 0;
    for (int at = marked.indexOf("\33["); at >= 0; at = marked.indexOf("\33[", done)) {
      plain.append(marked, done, at);
      done = Math.min(marked.length(), Text.skip(marked, at + 2, "0123456789;") + 1);
    }
    return done == 0 ? text : plain.append(Text.from(marked, done)).toString();
  }
}
