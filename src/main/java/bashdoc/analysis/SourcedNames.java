package bashdoc.analysis;

import bashdoc.model.Text;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Statement;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The files that a script sources or autoloads, as patterns for their absolute paths. */
public final class SourcedNames {
  private SourcedNames() {}

  /** A star stands for what is not known, such as the folder in "$DIR/tools.shl". */
  public static List<String> in(Outline outline) {
    Values values = Values.certain(outline);
    Map<String, List<Word>> loops = new HashMap<>();
    List<String> patterns = new ArrayList<>();
    outline
        .root()
        .walk(
            node -> {
              if (node instanceof Statement.For loop
                  && loop.items() != null
                  && loop.variables().size() == 1) {
                loops.put(loop.variables().get(0).written(), loop.items());
              } else if (node instanceof SimpleCommand command) {
                for (Word file : filesOf(command)) {
                  WordPart.Parameter variable = file.parameter();
                  for (Word word :
                      variable == null
                          ? List.of(file)
                          : loops.getOrDefault(variable.name(), List.of(file))) {
                    // A file in the user's home is not the project's, whatever its name.
                    if (!Text.startsWithAny(
                        Text.strip(word.written(), "\""), List.of("~", "$HOME/", "${HOME}"))) {
                      patterns.add(patternOf(word, values));
                    }
                  }
                }
              }
              return true;
            });
    // With nothing but a folder's name known, or not even that, any file could be meant.
    patterns.removeIf(pattern -> Text.strip(pattern, "*/.").isEmpty());
    return patterns;
  }

  private static List<Word> filesOf(SimpleCommand command) {
    List<Word> operands = Words.operands(command.arguments(), "");
    return switch (command.name()) {
      case "source", "." -> operands.subList(0, Math.min(1, operands.size()));
      case "autoload" -> operands;
      default -> List.of();
    };
  }

  /**
   * Only the path's end counts, as the folder that it starts from depends on how the script is run.
   */
  private static String patternOf(Word word, Values values) {
    String path =
        String.valueOf(word.text(part -> Objects.requireNonNullElse(values.of(part), "*")));
    List<String> names = Text.tokens(path, "/");
    int first = names.size() - 1;
    while (first > 0 && !Text.strip(names.get(first - 1), "*.~").isEmpty()) {
      first--;
    }
    String end = String.join("/", names.subList(Math.max(0, first), names.size()));
    return first == 0 && path.startsWith("/") ? "/" + end : "*/" + end;
  }
}
