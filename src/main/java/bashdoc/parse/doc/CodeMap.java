package bashdoc.parse.doc;

import bashdoc.analysis.Declaration;
import bashdoc.analysis.Definition;
import bashdoc.analysis.Outline;
import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import bashdoc.parse.comment.CommentBlock;
import bashdoc.syntax.Comment;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Answers what stands on or below a line of a script. */
final class CodeMap {
  private static final int MOST_SETTINGS = 4;

  private final Outline outline;
  private final BitSet code = new BitSet();
  private final BitSet starts = new BitSet();
  private final Map<Integer, Definition> definitions = new HashMap<>();
  private final Map<Integer, Definition> byKey = new HashMap<>();
  private final Map<String, Definition> byName = new HashMap<>();
  private int searchedFrom = Integer.MAX_VALUE;
  private int searchResult;

  CodeMap(Outline outline) {
    this.outline = outline;
    SourceFile source = outline.source();
    for (int line = 1; line <= source.lineCount(); line++) {
      code.set(line, !source.isBlank(line));
    }
    for (Comment comment : outline.comments()) {
      code.set(comment.line(), comment.trailing());
    }
    for (Definition definition : outline.definitions()) {
      definitions.putIfAbsent(definition.line(), definition);
      starts.set(definition.line());
      byKey.putIfAbsent(definition.key(), definition);
      byName.putIfAbsent(definition.name(), definition);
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

  boolean hasCodeAt(int line) {
    return code.get(line);
  }

  @Nullable Definition definitionAt(int line) {
    return starts.get(line) ? definitions.get(line) : null;
  }

  boolean isNamedLikeFile(Definition function) {
    return Text.before(outline.source().fileName(), ".").equals(function.name());
  }

  String fileName() {
    return outline.source().fileName();
  }

  int definitionCount() {
    return byKey.size();
  }

  @Nullable Definition definitionWithKey(int key) {
    return byKey.get(key);
  }

  @Nullable Definition definitionNamed(String name) {
    return byName.get(name);
  }

  @Nullable Declaration declarationAt(int line) {
    List<Declaration> all = declarationsAt(line);
    return all.isEmpty() ? null : all.get(0);
  }

  List<Declaration> declarationsAt(int line) {
    return definitions.containsKey(line) ? List.of() : outline.declarationsOn(line);
  }

  /** The function whose body a block opens, or null. */
  @Nullable Definition openedBy(CommentBlock block) {
    Definition owner = byKey.get(block.function());
    return owner != null
            && owner.firstStatementLine(outline.source())
                >= block.lastLine() + (block.trailing() ? 0 : 1)
        ? owner
        : null;
  }

  /** The function below a line that only decides whether to define it. */
  @Nullable Definition definitionGuardedAt(int line) {
    Definition next = definitions.get(codeAfter(line));
    return next != null && outline.guards(line, next) ? next : null;
  }

  /** The function that follows a few top-level assignments, which start on a line. */
  @Nullable Definition definitionBehindSettingsAt(int line) {
    int next = line;
    // Most comments have no function near, and to look for a declaration takes longer.
    int nearest = starts.nextSetBit(line + 1);
    while (nearest >= 0
        && nearest <= line + MOST_SETTINGS
        && next < line + MOST_SETTINGS
        && declarationAt(next) != null) {
      next++;
    }
    Definition below = next > line ? definitions.get(next) : null;
    return below == null || below.nested() ? null : below;
  }
}
