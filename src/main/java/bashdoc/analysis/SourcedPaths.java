package bashdoc.analysis;

import bashdoc.model.PathNames;
import bashdoc.model.Text;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out which files a {@code source} command reads, where the script's text settles that. */
record SourcedPaths(Outline outline, Values values) {
  private static final int MOST_COMMENT_LINES = 20;

  /**
   * Each may have stars, if a loop goes over a glob.
   *
   * @param loops the items of the loops around it, by their variables
   */
  List<String> of(SimpleCommand command, Word operand, Map<String, List<Word>> loops) {
    String directed = directiveAbove(outline.source().lineAt(command.start()));
    if (directed != null) {
      return List.of(directed);
    }
    List<String> paths = new ArrayList<>(1);
    for (Map.Entry<String, List<Word>> loop : loops.entrySet()) {
      for (Word item : reads(operand, loop.getKey()) ? loop.getValue() : List.<Word>of()) {
        String value = values.of(item);
        add(operand.text(part -> isRead(part, loop.getKey()) ? value : values.of(part)), paths);
      }
    }
    add(values.of(operand), paths);
    return paths;
  }

  private static boolean reads(Word word, String variable) {
    return word.unquotedParts().stream().anyMatch(part -> isRead(part, variable));
  }

  private static boolean isRead(WordPart part, String variable) {
    return part instanceof WordPart.Parameter parameter
        && parameter.name().equals(variable)
        && parameter.prefix() == 0
        && parameter.operator().isEmpty();
  }

  private static void add(@Nullable String path, List<String> paths) {
    if (path != null && !path.isEmpty() && !paths.contains(PathNames.normalize(path))) {
      paths.add(PathNames.normalize(path));
    }
  }

  /**
   * The path in ShellCheck's {@code source=}. With /dev/null it only tells ShellCheck to be quiet.
   */
  private @Nullable String directiveAbove(int line) {
    for (int above = line - 1; above >= Math.max(1, line - MOST_COMMENT_LINES); above--) {
      List<String> words = Text.words(outline.source().part(above, 0, 500).replace("#", "# "));
      if (words.isEmpty() || !words.get(0).equals("#")) {
        break;
      }
      for (String word :
          words.size() > 2 && words.get(1).equals("shellcheck") ? words : List.<String>of()) {
        if (word.startsWith("source=") && !word.endsWith("/dev/null")) {
          String folder = PathNames.parent(outline.source().location());
          return PathNames.normalize(
              Text.strip(word.substring("source=".length()), "\"'").replace("SCRIPTDIR", folder));
        }
      }
    }
    return null;
  }
}
