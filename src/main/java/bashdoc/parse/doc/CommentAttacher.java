package bashdoc.parse.doc;

import bashdoc.model.Rule;
import bashdoc.model.Text;
import bashdoc.parse.comment.CommentBlock;
import bashdoc.parse.comment.CommentLine;
import bashdoc.parse.comment.Entry;
import bashdoc.parse.comment.EntrySplitter;
import bashdoc.parse.comment.Tag;
import bashdoc.shell.Comment;
import bashdoc.shell.Declaration;
import bashdoc.shell.Definition;
import bashdoc.shell.Outline;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides what each comment block of a script documents. */
public final class CommentAttacher {
  private final ScriptDocs docs = new ScriptDocs();
  private final List<Note> notes = new ArrayList<>();
  private final CodeMap code;
  private final Findings findings;
  private final NoteSplitter splitter;
  private final OwnedNotes owned;
  private final TagReader tags;
  private final int firstCode;

  /** The indexes of the notes that a later one cuts off from the code below. */
  private final BitSet superseded = new BitSet();

  /** The first line of each block that documents the file. */
  private final BitSet headerLines = new BitSet();

  private CommentAttacher(Outline outline, TypeWords types, Findings findings) {
    code = new CodeMap(outline);
    this.findings = findings;
    tags = new TagReader(types, findings);
    splitter = new NoteSplitter(docs, tags, findings);
    owned = new OwnedNotes(docs, tags, findings);
    firstCode = code.codeAfter(0);
  }

  /**
   * Reads a script's comments.
   *
   * @param claimed the lines that a command dialect has read already
   * @param tagged whether the file counts as tagged even if these comments have no tags
   */
  public static ScriptDocs read(
      Outline outline, BitSet claimed, boolean tagged, TypeWords types, Findings findings) {
    CommentAttacher attacher = new CommentAttacher(outline, types, findings);
    List<Comment> comments = new ArrayList<>();
    for (Comment comment : outline.comments()) {
      boolean remark =
          comment.trailing()
              && !comment.text().contains("@")
              && !comment.text().contains("bashdoc");
      if (!claimed.get(comment.line()) && !remark) {
        comments.add(comment);
      }
    }
    attacher.docs.tagged = tagged;
    List<CommentBlock> blocks = CommentBlock.of(comments);
    for (CommentBlock block : blocks) {
      attacher.collect(block);
    }
    attacher.markSuperseded();
    for (int i = 0; i < attacher.notes.size(); i++) {
      attacher.attach(i);
    }
    for (CommentBlock block : blocks) {
      Directives.apply(
          block,
          attacher.headerLines.get(block.firstLine()),
          attacher.code,
          attacher.docs,
          findings);
    }
    return attacher.docs;
  }

  private void collect(CommentBlock block) {
    boolean hasTag = false;
    for (CommentLine line : block.lines()) {
      hasTag |= !line.tagName().isEmpty();
    }
    // Most comments are remarks inside code, and are not worth cutting up.
    boolean matters =
        hasTag
            || (!block.trailing()
                && (block.firstLine() < firstCode
                    || code.definitionAt(code.codeAfter(block.lastLine())) != null));
    if (matters) {
      Note note = new Note(block, EntrySplitter.split(block));
      docs.tagged |= note.hasDocTag();
      notes.add(note);
    }
  }

  /** A block does not reach over another description, a section, or a function commented out. */
  private void markSuperseded() {
    int blockedCode = -1;
    boolean hard = false;
    for (int i = notes.size() - 1; i >= 0; i--) {
      Note note = notes.get(i);
      int below = code.codeAfter(note.block().lastLine());
      hard &= below == blockedCode;
      superseded.set(
          i,
          below == blockedCode
              && (hard
                  || note.has(Tag.DESCRIPTION)
                  || note.has(Tag.BRIEF)
                  || note.describesCall()));
      boolean barrier =
          note.has(Tag.SECTION)
              || note.has(Tag.FILE)
              || (note.firstTag() == null && note.block().hidesDefinition());
      if (!note.block().trailing()
          && (barrier || note.has(Tag.DESCRIPTION) || note.has(Tag.BRIEF))) {
        blockedCode = below;
        hard |= barrier;
      }
    }
  }

  private void attach(int index) {
    Note note = notes.get(index);
    CommentBlock block = note.block();
    if (note.entries().isEmpty()) {
      return;
    }
    int line = block.trailing() ? block.firstLine() : code.codeAfter(block.lastLine());
    boolean touches = line <= block.lastLine() + 1;
    Definition touched = touches ? code.definitionAt(line) : null;
    boolean header = isHeader(note, line, touches, touched);
    headerLines.set(block.firstLine(), header);
    List<Entry> rest =
        header || note.has(Tag.SECTION)
            ? splitter.takeOuter(note, header, touched != null)
            : note.entries();
    Note remainder = new Note(block, rest);
    if (rest.isEmpty() || (block.trailing() && !note.hasDocTag())) {
      return;
    }
    if (touched != null) {
      if (remainder.firstTag() != null || !block.endsWithHiddenDefinition()) {
        owned.toFunction(remainder, touched);
      }
    } else if (remainder.firstTag() != null && !describesSection(index, touches)) {
      attachTagged(remainder, superseded.get(index) ? 0 : line, touches);
    }
  }

  private boolean isHeader(Note note, int line, boolean touches, @Nullable Definition touched) {
    if (note.has(Tag.FILE)) {
      return true;
    }
    Definition below = code.definitionAt(line);
    if (note.has(Tag.FN) || note.textOf(Tag.TYPE).equals("function") || note.block().trailing()) {
      return false;
    }
    if (note.has(Tag.NAME) && docs.title == null && docs.functions.isEmpty()) {
      return touched == null || !OwnedNotes.isOwnName(note.textOf(Tag.NAME), touched.name());
    }
    if (note.block().firstLine() > firstCode || touched != null) {
      return false;
    }
    if (note.has(Tag.SECTION)) {
      return note.has(Tag.BRIEF);
    }
    if (touches && code.declarationAt(line) != null) {
      return headerLines.isEmpty()
          && (!note.hasDocTag() || note.describesCall() || note.has(Tag.BRIEF));
    }
    if (!docs.sections.isEmpty() || note.has(Tag.TYPE)) {
      return false;
    }
    if (headerLines.isEmpty()) {
      return true;
    }
    // A header may go on after a blank line.
    boolean ownerBelow = below != null || code.declarationAt(line) != null;
    return note.hasDocTag()
        ? !ownerBelow || (!docs.file.hasDescription() && !note.describesCall())
        : !docs.file.hasDescription() && !docs.taggedHeader && docs.title == null;
  }

  /** A description that stands alone below a bare {@code @section} is that section's. */
  private boolean describesSection(int index, boolean touches) {
    Note note = notes.get(index);
    if (touches || index == 0 || docs.sections.isEmpty() || note.describesCall()) {
      return false;
    }
    ScriptDocs.SectionDraft section = Text.last(docs.sections);
    boolean follows =
        notes.get(index - 1).has(Tag.SECTION)
            && code.codeAfter(section.line()) > note.block().firstLine();
    boolean spare =
        superseded.get(index) || code.definitionAt(code.codeAfter(note.block().lastLine())) == null;
    if (!follows || !spare || section.doc().hasDescription()) {
      return false;
    }
    for (Entry entry : note.entries()) {
      tags.read(entry, section.doc());
    }
    return true;
  }

  private void attachTagged(Note note, int line, boolean touches) {
    Declaration variable = code.declarationAt(line);
    Definition function = functionFor(note, line, variable);
    if (function != null) {
      if (note.hasDocTag()) {
        owned.toFunction(note, function);
      }
      return;
    }
    List<Entry> rest = owned.toNamedVariables(note.entries(), variable);
    Note remainder = new Note(note.block(), rest);
    Entry tag = remainder.firstTag();
    if (tag == null) {
      return;
    }
    boolean takesArguments = note.has(Tag.ARG) || note.has(Tag.OPTION) || note.has(Tag.NOARGS);
    if (variable != null
        && (variable.alias() || !takesArguments)
        && (remainder.hasDocTag()
            || (touches && docs.tagged && note.block().scope().function() == null))) {
      owned.toVariable(rest, variable, line);
    } else if (remainder.hasDocTag()) {
      findings.report(
          tag.position(),
          Rule.DETACHED_COMMENT,
          "this comment documents nothing; put it directly above a function or a variable");
      DocDraft discarded = new DocDraft();
      for (Entry entry : rest) {
        tags.read(entry, discarded);
      }
    }
  }

  private @Nullable Definition functionFor(Note note, int line, @Nullable Declaration variable) {
    Definition below = code.definitionAt(line);
    below = below == null && variable == null && line > 0 ? code.definitionGuardedAt(line) : below;
    if (below != null) {
      return below;
    }
    if (note.has(Tag.FN)) {
      return code.definitionNamed(Text.trim(Text.before(note.textOf(Tag.FN), "(")));
    }
    Definition opened = code.openedBy(note.block());
    if (opened == null || variable == null) {
      return opened;
    }
    DocDraft above = docs.functions.get(opened.scope());
    boolean aboutVariable =
        note.has(Tag.TYPE)
            || (above != null && above.counts && above.hasDescription() && !note.describesCall());
    return aboutVariable ? null : opened;
  }
}
