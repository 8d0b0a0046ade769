package bashdoc.parse.doc;

import bashdoc.analysis.Declaration;
import bashdoc.analysis.Definition;
import bashdoc.analysis.Outline;
import bashdoc.model.CommentRule;
import bashdoc.model.Notation;
import bashdoc.model.Text;
import bashdoc.parse.comment.CommentBlock;
import bashdoc.parse.comment.CommentLine;
import bashdoc.parse.comment.Entry;
import bashdoc.parse.comment.Skeletons;
import bashdoc.parse.comment.Tag;
import bashdoc.parse.convention.Body;
import bashdoc.parse.convention.Conventions;
import bashdoc.syntax.Comment;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives functions the docs that stand in their own bodies. */
record BodyDocs(Outline outline, CodeMap code, MemberReader members, PlainComments plain) {
  void read() {
    FunctionDocs functions = members.docs().functions;
    int above = functions.documentedCount();
    Map<Integer, List<Comment>> openings = openingComments();
    List<PlainComments.Candidate> candidates = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    int votes = 0;
    for (Definition function : outline.definitions()) {
      votes +=
          seen.add(function.key())
                  && read(function, openings.getOrDefault(function.key(), List.of()), candidates)
              ? 1
              : 0;
    }
    int inBodies = functions.documentedCount() - above + votes;
    int bare = seen.size() - above;
    boolean habit = inBodies > above && 2 * inBodies >= bare;
    boolean firmHabit = habit && inBodies > 1 && 3 * inBodies >= 2 * bare;
    for (PlainComments.Candidate candidate : candidates) {
      DocComment comment = candidate.comment();
      Entry first = comment.entries().get(0);
      boolean standsApart =
          code.codeAfter(comment.block().lastLine()) > comment.block().lastLine() + 1;
      // Directly above an "if" or a loop, a comment is most often about that.
      boolean leadsToWork =
          candidate.function().statements().get(0) instanceof SimpleCommand || inBodies >= bare;
      boolean isHabit =
          !first.isReminder()
              && !first.text().endsWith(":")
              && (standsApart ? habit : firmHabit && leadsToWork);
      CommentRule rule = plain.ruleFor(candidate, isHabit);
      comment.block().place(rule, null);
      if (rule.documents()) {
        members.toFunction(comment, candidate.function(), rule);
      }
    }
  }

  /** Returns whether the function has no other docs than a comment that opens its body. */
  private boolean read(
      Definition function, List<Comment> opening, List<PlainComments.Candidate> candidates) {
    FunctionDocs.Finished above = members.docs().functions.get(function.key());
    boolean documented = above != null && above.counts();
    List<Entry> entries = Conventions.ofBody(new Body(outline, function, opening));
    boolean onBrace = !entries.isEmpty() && !opening.isEmpty() && opening.get(0).trailing();
    if (!entries.isEmpty() && !(documented && members.docs().goesByTags(function))) {
      if (onBrace && entries.get(0).tag() == Tag.USAGE) {
        outline.ledger().enter(opening.get(0).line(), CommentRule.EVIDENT);
      }
      members.toFunction(entries, function, true);
      members.docs().functions.open(function).counts = true;
    }
    boolean bare =
        !documented && entries.stream().noneMatch(entry -> entry.tag() == Tag.DESCRIPTION);
    boolean open = bare;
    for (CommentBlock block :
        CommentBlock.of(
            opening.subList(onBrace ? 1 : 0, opening.size()),
            outline.ledger(),
            run -> CommentBlock.Site.ELSEWHERE)) {
      DocComment comment = block.hasTag() || Skeletons.is(block) ? null : withDeclarations(block);
      if (comment != null && !comment.entries().isEmpty()) {
        boolean evident =
            (comment.listsArguments() && (above == null || above.doc().args().isEmpty()))
                || DocComment.startsWith(
                    comment.entries().get(0).lines().isEmpty()
                        ? block.lines().get(0)
                        : comment.entries().get(0).lines().get(0),
                    function.name());
        if (open || evident) {
          candidates.add(
              new PlainComments.Candidate(
                  comment,
                  function,
                  Notation.Place.BODY,
                  evident || comment.hasParts() || block.isFramed()));
        }
        open = false;
      }
    }
    return bare && !open;
  }

  /**
   * An opening comment may go on between the declarations of the parameters, with an indented text
   * below each. Those become a list.
   */
  private DocComment withDeclarations(CommentBlock block) {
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
    CommentBlock whole = block.withLines(lines);
    return new DocComment(whole, Conventions.read(whole));
  }

  private @Nullable CommentLine commentOn(int line) {
    Comment comment = outline.commentOn(line);
    return comment == null || comment.trailing() || comment.text().isEmpty()
        ? null
        : CommentLine.of(comment);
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
