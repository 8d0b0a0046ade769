package bashdoc.parse.doc;

import bashdoc.model.Position;
import bashdoc.model.Rule;
import bashdoc.model.Spelling;
import bashdoc.model.Text;
import bashdoc.parse.comment.CommentBlock;
import bashdoc.parse.comment.CommentLine;
import bashdoc.shell.Definition;
import bashdoc.shell.Words;
import java.util.BitSet;

/** Reads {@code # bashdoc disable=RULE,RULE}. */
final class Directives {
  private Directives() {}

  /** Silences the rules that a block names: for its function or variable, or a header's file. */
  static void apply(
      CommentBlock block, boolean header, CodeMap code, ScriptDocs docs, Findings findings) {
    for (CommentLine directive : block.directives()) {
      int below = block.trailing() ? block.firstLine() : code.codeAfter(block.lastLine());
      Definition owner = code.definitionAt(below);
      owner = owner == null ? code.openedBy(block) : owner;
      int first =
          owner == null ? block.firstLine() : Math.min(block.firstLine(), docStart(owner, docs));
      int last = owner == null ? Math.max(block.lastLine(), below) : owner.endLine();
      // Above all code, a block of nothing but directives is a header too, unless it touches a
      // function.
      boolean wholeFile =
          header
              || (block.firstLine() < code.codeAfter(0)
                  && block.isBlank()
                  && (owner == null
                      || (below > block.lastLine() + 1
                          && docStart(owner, docs) >= block.firstLine())));
      Position position = new Position(directive.line(), directive.column());
      String setting = Text.afterFirstWord(directive.text());
      if (!setting.startsWith("disable=")) {
        findings.report(
            position, Rule.INVALID_TAG, "the only directive is 'bashdoc disable=RULE,RULE'");
        continue;
      }
      for (String id :
          Text.tokens(Text.firstWord(Words.assignedValue(setting).replace(", ", ",")), ",")) {
        Rule rule = Rule.withId(id);
        if (rule == null) {
          findings.report(
              position,
              Rule.INVALID_TAG,
              "unknown rule '" + Text.abbreviate(id) + "'" + Spelling.hint(id, Rule.ids()));
        } else {
          docs.silenced
              .computeIfAbsent(rule, unused -> new BitSet())
              .set(wholeFile ? 0 : first, wholeFile ? code.lineCount() + 1 : last + 1);
        }
      }
    }
  }

  private static int docStart(Definition owner, ScriptDocs docs) {
    DocDraft doc = docs.functions.get(owner.scope());
    return doc == null ? owner.line() : Math.min(doc.firstLine, owner.line());
  }
}
