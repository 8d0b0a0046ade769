package bashdoc.parse.doc;

import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import bashdoc.parse.comment.CommentBlock;
import bashdoc.shell.Declaration;
import bashdoc.shell.Definition;
import bashdoc.shell.Outline;
import bashdoc.shell.Scope;
import bashdoc.shell.Statement;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Answers what stands on or below a line of a script. */
final class CodeMap {
  private final Outline outline;
  private final BitSet code = new BitSet();
  private final Map<Integer, Definition> definitions = new HashMap<>();
  private final Map<Scope, Definition> byScope = new HashMap<>();
  private final Map<String, Definition> byName = new HashMap<>();
  private final Map<Integer, Declaration> declarations = new HashMap<>();
  private int searchedFrom = Integer.MAX_VALUE;
  private int searchResult;

  CodeMap(Outline outline) {
    this.outline = outline;
    SourceFile source = outline.source();
    int start = 0;
    for (int line = 1; line <= source.lineCount(); line++) {
      char first = Text.at(source.text(), Text.skip(source.text(), start, " \t\u00a0"));
      if (first != '#' && first != '\n' && first != 0) {
        code.set(line);
      }
      start = source.text().indexOf('\n', start) + 1;
    }
    for (Definition definition : outline.definitions()) {
      definitions.putIfAbsent(definition.line(), definition);
      byScope.putIfAbsent(definition.scope(), definition);
      byName.putIfAbsent(definition.name(), definition);
    }
    for (Statement statement : outline.statements()) {
      int line = source.lineAt(statement.offset());
      Declaration declaration = Declaration.of(statement);
      if (declaration != null && statement.scope().kind() != Scope.Kind.SUBSTITUTION) {
        declarations.putIfAbsent(line, declaration);
      }
    }
  }

  /** The first line of code below a line, or one past the end of the file. */
  int codeAfter(int line) {
    if (line < searchedFrom || line >= searchResult) {
      int found = code.nextSetBit(line + 1);
      searchedFrom = line;
      searchResult = found < 0 ? outline.source().lineCount() + 1 : found;
    }
    return searchResult;
  }

  int lineCount() {
    return outline.source().lineCount();
  }

  @Nullable Definition definitionAt(int line) {
    return definitions.get(line);
  }

  @Nullable Definition definitionNamed(String name) {
    return byName.get(name);
  }

  @Nullable Declaration declarationAt(int line) {
    return definitions.containsKey(line) ? null : declarations.get(line);
  }

  /** The function whose body a block opens, or null. */
  @Nullable Definition openedBy(CommentBlock block) {
    Definition owner = byScope.get(block.scope().function());
    if (owner == null) {
      return null;
    }
    int next = code.nextSetBit(owner.line() + 1);
    if (next > 0
        && next < block.firstLine()
        && next <= owner.line() + 2
        && Text.trim(outline.source().line(next)).length() == 1) {
      next = code.nextSetBit(next + 1);
    }
    return next < 0 || next > block.firstLine() ? owner : null;
  }

  /** The function below a line that only asks whether it exists, as "if ! declare -F name" does. */
  @Nullable Definition definitionGuardedAt(int line) {
    Definition next = definitions.get(line + 1);
    return next != null
            && Text.tokens(outline.source().part(line, 0, 200), " \t;\"'").contains(next.name())
        ? next
        : null;
  }
}
