package bashdoc.analysis;

import bashdoc.model.CodeFacts;
import bashdoc.model.PathNames;
import bashdoc.model.Text;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out which files a command sources or runs, as far as the script's text settles that. */
record ScriptPaths(Outline outline, Values values) {
  private static final int MOST_COMMENT_LINES = 20;

  /** Stands for an expansion whose value is not known. No path can hold it. */
  private static final String UNKNOWN = "\0";

  /** A directive to ShellCheck outranks the operand. */
  List<String> sourcedBy(SimpleCommand command, Word operand, Map<String, List<Word>> loops) {
    String directed = directiveAbove(outline.source().lineAt(command.start()));
    if (directed != null && !directed.endsWith("/dev/null")) {
      return List.of(directed);
    }
    List<String> paths = of(operand, loops);
    // Many write /dev/null only to quieten ShellCheck, so it undoes a guess and no more.
    paths.removeIf(path -> directed != null && path.startsWith(CodeFacts.ANY_FOLDER));
    paths.replaceAll(path -> fromWorkingFolder(path, operand));
    return paths;
  }

  /**
   * Each may have stars, if a loop goes over a glob.
   *
   * @param loops the items of the loops around it, by their variables
   */
  List<String> of(Word operand, Map<String, List<Word>> loops) {
    List<String> paths = new ArrayList<>(1);
    for (Map.Entry<String, List<Word>> loop : loops.entrySet()) {
      for (Word item : reads(operand, loop.getKey()) ? loop.getValue() : List.<Word>of()) {
        String value = item.text(this::valueOf);
        add(operand.text(part -> isRead(part, loop.getKey()) ? value : valueOf(part)), paths);
      }
    }
    add(paths.isEmpty() ? operand.text(this::valueOf) : null, paths);
    return paths;
  }

  /** A bare name is looked for on the PATH first, so it stays as it is. */
  String fromWorkingFolder(String path, Word operand) {
    boolean isRelative =
        !path.startsWith("/")
            && !path.startsWith(CodeFacts.ANY_FOLDER)
            && !path.startsWith("~")
            && (path.contains("/") || operand.written().contains("/"));
    String folder = isRelative ? values.folderAt(operand) : null;
    return folder == null ? path : PathNames.normalize(PathNames.resolve(folder, path));
  }

  /** A file in the user's home is not the project's, whatever its name. */
  private @Nullable String valueOf(WordPart part) {
    String value = values.of(part);
    if (value != null) {
      return value;
    }
    String written = outline.source().text().substring(part.start(), part.end());
    return Text.tokens(written, "${}:-=/\"").contains("HOME") ? null : UNKNOWN;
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
    String known = path == null || !path.contains(UNKNOWN) ? path : knownEnd(path);
    if (known != null && !known.isEmpty() && !paths.contains(PathNames.normalize(known))) {
      paths.add(PathNames.normalize(known));
    }
  }

  /** The names after the last that is unknown, or null if those tell no one file. */
  private static @Nullable String knownEnd(String path) {
    int slash = path.indexOf('/', path.lastIndexOf(UNKNOWN));
    String end = slash < 0 ? "" : PathNames.normalize(path.substring(slash + 1));
    while (end.startsWith("../")) {
      end = end.substring("../".length());
    }
    return end.isEmpty() || end.contains("*") || path.startsWith("~")
        ? null
        : CodeFacts.ANY_FOLDER + end;
  }

  /** The path in ShellCheck's {@code source=}. */
  private @Nullable String directiveAbove(int line) {
    for (int above = line - 1; above >= Math.max(1, line - MOST_COMMENT_LINES); above--) {
      List<String> words = Text.words(outline.source().part(above, 0, 500).replace("#", "# "));
      if (words.isEmpty() || !words.get(0).equals("#")) {
        break;
      }
      for (String word :
          words.size() > 2 && words.get(1).equals("shellcheck") ? words : List.<String>of()) {
        if (word.startsWith("source=")) {
          String folder = PathNames.parent(outline.source().location());
          return PathNames.normalize(
              Text.strip(word.substring("source=".length()), "\"'").replace("SCRIPTDIR", folder));
        }
      }
    }
    return null;
  }
}
