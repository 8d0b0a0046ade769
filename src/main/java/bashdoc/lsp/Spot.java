package bashdoc.lsp;

import bashdoc.model.Dialect;
import bashdoc.model.Range;
import bashdoc.model.Script;
import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import bashdoc.model.Use;
import bashdoc.syntax.Comment;
import bashdoc.syntax.Node;
import bashdoc.syntax.Parser;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Tree;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What stands at the cursor, by the syntax tree. */
final class Spot {
  private static final List<String> CLOSERS = List.of("", ")", ")\"", "`", "\"", "}", "}\"");

  final Script script;
  final SourceFile source;
  final int offset;
  final int line;

  /** The comment that it is in, or null. */
  final @Nullable Comment comment;

  /** The innermost command that it is in, or would go on. */
  @Nullable SimpleCommand command;

  /** The innermost word that it touches. */
  @Nullable Word word;

  /** The variable that is expanded there, or named in arithmetic. */
  @Nullable Use variable;

  Spot(Script script, Buffer buffer, int offset) {
    this.script = script;
    this.offset = offset;
    source = buffer.source();
    line = source.lineAt(offset);
    Tree tree = buffer.tree(script.dialect());
    comment =
        tree.comments().stream()
            .filter(each -> each.line() == line && each.start() < offset)
            .findFirst()
            .orElse(null);
    if (comment == null) {
      tree.root().walk(this::note);
    }
    boolean isUnclosed =
        tree.problems().stream().anyMatch(problem -> problem.range().line() == line);
    if (comment == null && (isUnclosed || script.dialect() == Dialect.RUNFILE)) {
      readLineAlone();
    }
  }

  /** The tree has no words for a substitution that is still being typed, nor for a task's body. */
  private void readLineAlone() {
    String before = " ".repeat(source.lineStart(line)) + source.line(line);
    for (String closer : CLOSERS) {
      Tree alone = Parser.parse(new SourceFile(source.path(), source.location(), before + closer));
      if (alone.problems().isEmpty()) {
        command = null;
        word = null;
        variable = null;
        alone.root().walk(this::note);
        return;
      }
    }
  }

  private boolean note(Node node) {
    boolean touches = node.start() <= offset && offset <= node.end();
    if (node instanceof SimpleCommand simple && (touches || goesOnToCursor(node))) {
      command = simple;
      word = null;
    } else if (touches && node instanceof Word touched && !touched.isEmpty()) {
      word = touched;
    } else if (touches && node instanceof WordPart.Parameter expansion) {
      variable = new Use(expansion.name(), rangeOf(node));
    } else if (touches && node instanceof WordPart.Name name) {
      variable = new Use(name.name(), rangeOf(node));
    } else if (node instanceof WordPart.Substitution
        && node.start() < offset
        && offset < node.end()) {
      command = null;
      word = null;
    }
    return node.start() <= offset;
  }

  Range rangeOf(Node node) {
    return source.range(node.start(), Math.min(node.end(), source.text().length()));
  }

  private boolean goesOnToCursor(Node node) {
    int at = node.end();
    while (at < offset
        && (Text.isSpace(source.text().charAt(at)) || source.text().startsWith("\\\n", at))) {
      at += source.text().charAt(at) == '\\' ? 2 : 1;
    }
    return node.end() <= offset && at >= offset;
  }

  /** The command's arguments that lie wholly before the cursor. Null if it is not past the name. */
  @Nullable List<Word> argumentsBefore() {
    Word name = command == null ? null : command.nameWord();
    if (command == null || name == null || offset <= name.end()) {
      return null;
    }
    List<Word> before = new ArrayList<>(command.arguments());
    before.removeIf(argument -> argument.end() >= offset);
    return before;
  }

  /** What is typed of the current word. */
  String typed() {
    int start = word == null ? offset : word.start();
    if (variable != null) {
      start = offset;
      while (Text.isWordChar(Text.at(source.text(), start - 1))) {
        start--;
      }
    }
    while (comment != null
        && start > comment.start() + 1
        && !Text.isOneOf(source.text().charAt(start - 1), " \t`#=,")) {
      start--;
    }
    return source.text().substring(start, offset);
  }

  boolean isIn(Range range) {
    int column = offset - source.lineStart(line) + 1;
    return range.line() == line
        && range.column() <= column
        && (column <= range.endColumn() || range.endLine() > line);
  }
}
