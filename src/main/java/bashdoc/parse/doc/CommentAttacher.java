package bashdoc.parse.doc;

import bashdoc.analysis.Declaration;
import bashdoc.analysis.Definition;
import bashdoc.analysis.Outline;
import bashdoc.model.Rule;
import bashdoc.model.Text;
import bashdoc.parse.comment.CommentBlock;
import bashdoc.parse.comment.Entry;
import bashdoc.parse.comment.Tag;
import bashdoc.parse.convention.Conventions;
import bashdoc.syntax.Comment;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides what each comment block of a script documents. */
public final class CommentAttacher {
  private final ScriptDocs docs = new ScriptDocs();
  private final List<DocComment> comments = new ArrayList<>();
  private final CodeMap code;
  private final Findings findings;
  private final HeaderSplitter splitter;
  private final MemberReader members;
  private final TagReader tags;
  private final HeaderFinder headers;
  private final Steps steps = new Steps();

  /** The indexes of the comments that a later one cuts off from the code below. */
  private final BitSet superseded = new BitSet();

  /** The indexes of the plain comments that document a function in spite of a blank line. */
  private BitSet acrossGap = new BitSet();

  private boolean followsSection;

  private CommentAttacher(Outline outline, TypeWords types, Findings findings) {
    code = new CodeMap(outline);
    this.findings = findings;
    tags = new TagReader(types, findings);
    splitter = new HeaderSplitter(docs, tags, findings);
    members = new MemberReader(docs, tags, findings);
    headers = new HeaderFinder(code, docs, outline.preambleEnd());
  }

  /**
   * Reads a script's comments.
   *
   * @param claimed the lines that a command dialect has read already, or that say nothing
   * @param tagged whether the file counts as tagged even if these comments have no tags
   */
  public static ScriptDocs read(
      Outline outline, BitSet claimed, boolean tagged, TypeWords types, Findings findings) {
    CommentAttacher attacher = new CommentAttacher(outline, types, findings);
    List<Comment> unclaimed = new ArrayList<>();
    Comment lastRemark = null;
    for (Comment comment : outline.comments()) {
      // A remark beside code may go on below, in its own column.
      boolean goesOn =
          lastRemark != null
              && lastRemark.line() + 1 == comment.line()
              && lastRemark.column() == comment.column();
      if ((comment.trailing() || goesOn)
          && !comment.text().contains("@")
          && !comment.text().contains("bashdoc")) {
        lastRemark = comment;
      } else if (!claimed.get(comment.line())) {
        unclaimed.add(comment);
      }
    }
    attacher.docs.tagged = tagged;
    List<CommentBlock> blocks = CommentBlock.of(unclaimed, attacher::mayMatter);
    for (CommentBlock block : blocks) {
      attacher.collect(block);
    }
    blocks.removeIf(block -> block.directives().isEmpty());
    attacher.markSuperseded();
    if (!attacher.docs.tagged) {
      Habits.readBanners(attacher.comments, attacher.code);
      attacher.acrossGap = Habits.commentsAcrossGap(attacher.comments, attacher.code);
    }
    attacher.attachAll();
    attacher.steps.finish(attacher.docs, attacher.tags, attacher::reportDetached);
    new BodyDocs(outline, attacher.code, attacher.docs, attacher.members).read();
    Conventions.ofTopLevel(outline).forEach(entry -> attacher.tags.read(entry, attacher.docs.file));
    for (CommentBlock block : blocks) {
      Directives.apply(
          block, attacher.headers.isTaken(block), attacher.code, attacher.docs, findings);
    }
    return attacher.docs;
  }

  /** Most comments are remarks inside code, and are not worth cutting up. */
  private boolean mayMatter(List<Comment> run) {
    for (Comment comment : run) {
      if (comment.text().indexOf('@') >= 0
          || comment.text().contains("bashdoc")
          || Conventions.mattersAnywhere(comment.text())) {
        return true;
      }
    }
    return standsToDocument(run.get(0).line(), Text.last(run).line());
  }

  private boolean standsToDocument(int firstLine, int lastLine) {
    return headers.isNearTop(firstLine)
        || code.definitionAt(code.codeAfter(lastLine)) != null
        || (code.hasCodeAt(lastLine + 1)
            && (code.definitionGuardedAt(lastLine + 1) != null
                || code.definitionBehindSettingsAt(lastLine + 1) != null));
  }

  private void collect(CommentBlock block) {
    if (!block.trailing() || block.hasTag()) {
      DocComment comment =
          new DocComment(
              block,
              Conventions.read(
                  block,
                  block.trailing() ? null : code.definitionAt(code.codeAfter(block.lastLine()))));
      if (comment.firstTag() == null
          && !HeaderFinder.claimsFile(comment)
          && !standsToDocument(block.firstLine(), block.lastLine())) {
        return;
      }
      docs.tagged |= comment.hasDocTag();
      comments.add(comment);
    }
  }

  /** A block does not reach over another description, a section, or a function commented out. */
  private void markSuperseded() {
    int blockedCode = -1;
    boolean hard = false;
    for (int i = comments.size() - 1; i >= 0; i--) {
      DocComment comment = comments.get(i);
      int below = code.codeAfter(comment.block().lastLine());
      hard &= below == blockedCode;
      superseded.set(
          i,
          below == blockedCode
              && (hard
                  || comment.has(Tag.DESCRIPTION)
                  || comment.has(Tag.BRIEF)
                  || comment.describesCall()));
      boolean barrier =
          comment.has(Tag.SECTION)
              || comment.has(Tag.FILE)
              || (comment.firstTag() == null && comment.block().hidesDefinition());
      if (!comment.block().trailing()
          && (barrier || comment.has(Tag.DESCRIPTION) || comment.has(Tag.BRIEF))) {
        blockedCode = below;
        hard |= barrier;
      }
    }
  }

  /** Lets go of each comment once it is read, since a large script has many. */
  private void attachAll() {
    Deque<DocComment> waiting = new ArrayDeque<>(comments);
    comments.clear();
    for (int index = 0; !waiting.isEmpty(); index++) {
      DocComment comment = waiting.remove();
      attach(comment, index);
      followsSection = comment.has(Tag.SECTION);
    }
  }

  private void attach(DocComment comment, int index) {
    CommentBlock block = comment.block();
    if (comment.entries().isEmpty()) {
      headers.passOver(block);
      return;
    }
    int line = block.trailing() ? block.firstLine() : code.codeAfter(block.lastLine());
    boolean touches = line <= block.lastLine() + 1 || acrossGap.get(index);
    if (comment.says(Tag.VARIABLE)) {
      members.toNamedVariable(comment.entries(), code.declarationAt(line), line);
      return;
    }
    Definition touched = touches ? code.definitionAt(line) : null;
    if (touched == null
        && touches
        && comment.firstTag() == null
        && block.firstLine() > 2
        && Habits.isAboutGuarded(comment, code.definitionGuardedAt(line))) {
      touched = code.definitionGuardedAt(line);
    }
    if (touched == null && touches && comment.firstTag() == null && block.firstLine() > 2) {
      touched = Habits.functionBehindSettings(comment, code);
    }
    boolean header = headers.take(comment, line, touches, touched);
    List<Entry> rest =
        header || comment.has(Tag.SECTION) || comment.has(Tag.END_SECTION)
            ? splitter.takeOuter(comment, header, touched != null)
            : comment.entries();
    DocComment remainder = new DocComment(block, rest);
    if (rest.isEmpty() || (block.trailing() && !comment.hasDocTag())) {
      return;
    }
    if (touched != null) {
      if (remainder.firstTag() != null
          || !(block.endsWithHiddenDefinition() || Habits.headsRegion(remainder, touched))) {
        members.toFunction(remainder, touched);
      }
    } else if (remainder.firstTag() != null && !describesSection(comment, index, touches)) {
      attachTagged(remainder, superseded.get(index) ? 0 : line, touches);
    }
  }

  /** A description that stands alone below a bare {@code @section} is that section's. */
  private boolean describesSection(DocComment comment, int index, boolean touches) {
    if (touches || !followsSection || docs.sections.isEmpty() || comment.describesCall()) {
      return false;
    }
    ScriptDocs.SectionDraft section = Text.last(docs.sections);
    boolean follows = code.codeAfter(section.line()) > comment.block().firstLine();
    boolean spare =
        superseded.get(index)
            || code.definitionAt(code.codeAfter(comment.block().lastLine())) == null;
    if (!follows || !spare || section.doc().hasDescription()) {
      return false;
    }
    for (Entry entry : comment.entries()) {
      tags.read(entry, section.doc());
    }
    return true;
  }

  private void attachTagged(DocComment comment, int line, boolean touches) {
    Declaration variable = code.declarationAt(line);
    Definition function = functionFor(comment, line, variable);
    if (function != null) {
      if (comment.hasDocTag()) {
        members.toFunction(comment, function);
      }
      return;
    }
    List<Entry> rest = members.toNamedVariables(comment.entries(), variable);
    DocComment remainder = new DocComment(comment.block(), rest);
    Entry tag = remainder.firstTag();
    if (tag == null) {
      return;
    }
    boolean takesArguments =
        comment.has(Tag.ARG) || comment.has(Tag.OPTION) || comment.has(Tag.NOARGS);
    if (variable != null
        && (variable.alias() || !takesArguments)
        && (remainder.hasDocTag() || (touches && docs.tagged && comment.block().function() < 0))) {
      members.toVariables(rest, code.declarationsAt(line), line);
    } else if (remainder.hasDocTag() && !(code.hasCodeAt(line) && steps.offer(remainder))) {
      reportDetached(remainder);
    }
  }

  private void reportDetached(DocComment comment) {
    Entry tag = comment.firstTag();
    findings.report(
        (tag == null ? comment.entries().get(0) : tag).range(),
        Rule.DETACHED_COMMENT,
        "this comment documents nothing; put it directly above a function or a variable");
    DocDraft discarded = new DocDraft();
    for (Entry entry : comment.entries()) {
      tags.read(entry, discarded);
    }
  }

  private @Nullable Definition functionFor(
      DocComment comment, int line, @Nullable Declaration variable) {
    Definition below = code.definitionAt(line);
    below = below == null && variable == null && line > 0 ? code.definitionGuardedAt(line) : below;
    String name = Text.trim(Text.before(comment.textOf(Tag.FN), "("));
    Definition named =
        below != null && below.name().equals(name) ? below : code.definitionNamed(name);
    if (named != null || below != null || comment.has(Tag.FN)) {
      return named == null ? below : named;
    }
    Definition opened = code.openedBy(comment.block());
    if (opened == null || variable == null) {
      return opened;
    }
    boolean aboutVariable =
        comment.has(Tag.TYPE)
            || (docs.functions.isDescribed(opened.key()) && !comment.describesCall());
    return aboutVariable ? null : opened;
  }
}
