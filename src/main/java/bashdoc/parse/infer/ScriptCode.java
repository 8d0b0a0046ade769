package bashdoc.parse.infer;

import bashdoc.model.Text;
import bashdoc.parse.comment.CommentBlock;
import bashdoc.parse.comment.Entry;
import bashdoc.parse.comment.EntrySplitter;
import bashdoc.shell.Comment;
import bashdoc.shell.Definition;
import bashdoc.shell.Outline;
import bashdoc.shell.Scope;
import bashdoc.shell.Statement;
import bashdoc.shell.Words;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Look-ups in the code of a script whose commands are being inferred. */
final class ScriptCode {
  final Outline outline;
  private final Map<String, Definition> functions = new HashMap<>();
  private final Map<Integer, Comment> comments = new HashMap<>();
  private final Map<String, String> values = new HashMap<>();
  private final Map<String, Map<String, String>> tables = new HashMap<>();
  private boolean usesGetopt;

  ScriptCode(Outline outline) {
    this.outline = outline;
    for (Definition function : outline.definitions()) {
      functions.put(function.name(), function);
    }
    for (Comment comment : outline.comments()) {
      comments.put(comment.line(), comment);
    }
    for (Statement statement : outline.statements()) {
      usesGetopt |= statement.command().endsWith("getopt");
      if (statement.command().isEmpty() || statement.isDeclaration()) {
        for (String word : statement.words()) {
          noteAssignment(word);
        }
      }
    }
  }

  private void noteAssignment(String word) {
    String name = Words.assignedName(word);
    if (name == null) {
      return;
    }
    String value = Words.assignedValue(word);
    if (Text.at(word, name.length()) == '[') {
      noteEntries(name, word.substring(name.length()));
    } else if (value.startsWith("(")) {
      noteEntries(name, value.substring(1));
    } else {
      values.putIfAbsent(name, value);
    }
  }

  private void noteEntries(String table, String text) {
    for (String line : Text.split(text, '\n')) {
      String code = Text.before(line, "#");
      int close = code.indexOf("]=");
      for (int from = 0; close >= 0; close = code.indexOf("]=", from)) {
        int open = code.indexOf('[', from);
        from = Text.find(code, close + 2, " \t)");
        if (open >= 0 && open < close) {
          tables
              .computeIfAbsent(table, unused -> new LinkedHashMap<>())
              .put(
                  Words.unquote(code.substring(open + 1, close)),
                  Text.strip(code.substring(close + 2, from), "\"'"));
        }
      }
    }
  }

  @Nullable Definition function(String name) {
    return functions.get(name);
  }

  /** The keys of an associative array, each with the first word of its value. */
  Map<String, String> table(String name) {
    return tables.getOrDefault(name, Map.of());
  }

  boolean usesGetopt() {
    return usesGetopt;
  }

  /** The value of a word, also if it is a variable that is assigned a literal. */
  @Nullable String literal(String word) {
    String variable = Words.parameter(word);
    return Words.literal(variable == null ? word : values.getOrDefault(variable, word));
  }

  int lineOf(int offset) {
    return outline.source().lineAt(offset);
  }

  /** The one-line comment beside an arm's pattern, or directly above it. */
  String remarkOn(Scope arm) {
    int line = lineOf(arm.offset());
    Comment comment = comments.get(line);
    if (comment == null && !comments.containsKey(line - 2)) {
      comment = comments.get(line - 1);
      comment =
          comment != null && !comment.trailing() && comment.scope().kind() == Scope.Kind.CASE
              ? comment
              : null;
    }
    List<Entry> entries =
        comment == null ? List.of() : EntrySplitter.split(CommentBlock.of(List.of(comment)).get(0));
    return entries.isEmpty() ? "" : entries.get(0).text();
  }
}
