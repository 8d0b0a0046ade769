package bashdoc.parse.doc;

import bashdoc.analysis.Declaration;
import bashdoc.analysis.Definition;
import bashdoc.analysis.Outline;
import bashdoc.model.Text;
import bashdoc.parse.comment.CommentBlock;
import bashdoc.parse.comment.CommentLine;
import bashdoc.parse.comment.Entry;
import bashdoc.parse.comment.Tag;
import bashdoc.parse.convention.Body;
import bashdoc.parse.convention.Conventions;
import bashdoc.syntax.Comment;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives functions the docs that stand in their own bodies. */
final class BodyDocs {
  private final Outline outline;
  private final CodeMap code;
  private final ScriptDocs docs;
  private final MemberReader members;
  private final Map<Integer, Comment> byLine = new HashMap<>();

  BodyDocs(Outline outline, CodeMap code, ScriptDocs docs, MemberReader members) {
    this.outline = outline;
    this.code = code;
    this.docs = docs;
    this.members = members;
  }

  void read() {
    int above = docs.functions.documentedCount();
    Map<Integer, List<Comment>> openings = openingComments();
    Map<Definition, DocComment> possible = new LinkedHashMap<>();
    Set<Integer> seen = new HashSet<>();
    for (Definition function : outline.definitions()) {
      if (seen.add(function.key())) {
        read(function, openings.getOrDefault(function.key(), List.of()), possible);
      }
    }
    int inBodies = docs.functions.documentedCount() - above + possible.size();
    int bare = seen.size() - above;
    boolean habit = inBodies > above && Habits.isMostOf(inBodies, bare);
    boolean firmHabit = habit && inBodies > 1 && 3 * inBodies >= 2 * bare;
    possible.forEach(
        (function, comment) -> {
          int last = comment.block().lastLine();
          boolean standsApart = code.codeAfter(last) > last + 1;
          // Directly above an "if" or a loop, a comment is most often about that.
          boolean leadsToWork =
              function.statements().get(0) instanceof SimpleCommand || inBodies >= bare;
          if (comment.hasParts()
              || comment.block().isFramed()
              || (!Habits.isRemark(comment) && (standsApart ? habit : firmHabit && leadsToWork))) {
            members.toFunction(comment, function);
          }
        });
  }

  private void read(
      Definition function, List<Comment> opening, Map<Definition, DocComment> possible) {
    FunctionDocs.Finished above = docs.functions.get(function.key());
    boolean documented = above != null && above.counts();
    Body body = new Body(outline, function, opening);
    List<Entry> entries = Conventions.ofBody(body);
    if (!entries.isEmpty() && !(documented && docs.tagged)) {
      int line = function.line();
      members.toFunction(
          new DocComment(
              new CommentBlock(List.of(), line, line, false, function.key(), List.of()), entries),
          function);
      docs.functions.open(function.key()).counts = true;
    }
    List<Comment> own =
        entries.isEmpty() || opening.isEmpty() || !opening.get(0).trailing()
            ? opening
            : opening.subList(1, opening.size());
    boolean described = entries.stream().anyMatch(entry -> entry.tag() == Tag.DESCRIPTION);
    for (CommentBlock block :
        documented || described || docs.tagged ? List.<CommentBlock>of() : CommentBlock.of(own)) {
      DocComment comment = new DocComment(block, Conventions.read(withDeclarations(block)));
      if (!comment.entries().isEmpty() && !block.hasTag()) {
        possible.put(function, comment);
        break;
      }
    }
  }

  /**
   * An opening comment may go on between the declarations of the parameters, with an indented text
   * below each. Those become a list.
   */
  private CommentBlock withDeclarations(CommentBlock block) {
    if (byLine.isEmpty()) {
      outline.comments().forEach(comment -> byLine.put(comment.line(), comment));
    }
    List<CommentLine> lines = new ArrayList<>(block.lines());
    for (int line = block.lastLine() + 1; !block.lines().isEmpty(); line++) {
      CommentLine text = commentOn(line);
      CommentLine below = commentOn(line + 1);
      Declaration variable = text == null && below != null ? code.declarationAt(line) : null;
      if (text != null) {
        lines.add(text);
      } else if (variable != null
          && below != null
          && below.indent() > block.lines().get(0).indent() + 1) {
        lines.add(below.withText(" - `" + variable.name() + "`: " + Text.trim(below.text())));
        line++;
      } else {
        break;
      }
    }
    return block.withLines(lines);
  }

  private @Nullable CommentLine commentOn(int line) {
    Comment comment = byLine.get(line);
    return comment == null || comment.trailing() ? null : CommentLine.of(comment);
  }

  /** For each function's key, the comments between its brace and its first statement. */
  private Map<Integer, List<Comment>> openingComments() {
    Map<Integer, List<Comment>> openings = new HashMap<>();
    for (Comment comment : outline.comments()) {
      Definition owner = comment.function() < 0 ? null : code.definitionWithKey(comment.function());
      List<Statement> statements = owner == null ? List.of() : owner.statements();
      if (!statements.isEmpty() && comment.start() < statements.get(0).start()) {
        openings.computeIfAbsent(comment.function(), unused -> new ArrayList<>()).add(comment);
      }
    }
    return openings;
  }
}
