package bashdoc.analysis.help;

import bashdoc.analysis.Outline;
import bashdoc.analysis.PrintedText;
import bashdoc.analysis.Values;
import bashdoc.analysis.Words;
import bashdoc.model.Text;
import bashdoc.syntax.Escapes;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a command prints, also where it is a project's own way to print a line. */
final class Printers {
  private static final List<String> NOT_PRINTERS =
      Text.words("printf read exit return local shift set [ test sed awk grep tr cut eval trap");

  private final Outline outline;
  private final Values values;
  private final PrintedText printed;

  /** The commands that were seen to print. Without arguments, they print an empty line. */
  private final Set<String> known = new HashSet<>();

  Printers(Outline outline, Values values) {
    this.outline = outline;
    this.values = values;
    printed = new PrintedText(values);
  }

  /** "" if it prints nothing. */
  String textOf(SimpleCommand command, boolean inHelp) {
    String text = printed.of(command);
    String name = command.name();
    if (!text.isEmpty()
        || NOT_PRINTERS.contains(name)
        || name.equals("echo")
        || PrintedText.writesFile(command)) {
      return text;
    }
    if (!inHelp && !known.contains(name) && !HelpCalls.printsUsage(command)) {
      return "";
    }
    // Numbers in front of the text give its layout.
    List<Word> arguments =
        command.arguments().stream()
            .dropWhile(word -> word.is("echo") || (word.isPlain() && Words.number(word) >= 0))
            .toList();
    if (known.contains(name) || arguments.stream().anyMatch(this::isText)) {
      // One that is handed several texts lays them out in columns.
      boolean isOwnHelp = outline.function(name) != null && HelpCalls.isHelpName(name);
      if (inHelp && !isOwnHelp && !name.isEmpty()) {
        known.add(name);
      }
      String line = PrintedText.withoutColours(Escapes.decode(joined(arguments, "  "))) + "\n";
      return arguments.size() > 1 && line.startsWith("-") ? "  " + line : line;
    }
    return "";
  }

  private boolean isText(Word word) {
    String text = values.orWritten(word);
    return !word.isPlain()
        && !text.startsWith("$")
        && (text.contains(" ")
            || text.endsWith(":")
            || (text.length() > 3 && Text.isName(text, "") && Text.isUpper(text.charAt(0))));
  }

  String joined(List<Word> words, String separator) {
    List<String> texts = new ArrayList<>(words.size());
    words.forEach(word -> texts.add(values.orWritten(word)));
    return String.join(separator, texts);
  }

  /** Such a line is the caller's message, as in {@code echo "error: $1"}. */
  static boolean passesOnArguments(SimpleCommand command) {
    boolean[] found = {false};
    command
        .arguments()
        .forEach(
            word ->
                word.walk(
                    node -> {
                      found[0] |=
                          node instanceof WordPart.Parameter parameter
                              && (parameter.number() > 0
                                  || parameter.isAllArguments()
                                  || parameter.name().equals("OPTARG"));
                      return true;
                    }));
    return found[0];
  }
}
