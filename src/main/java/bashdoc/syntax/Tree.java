package bashdoc.syntax;

import bashdoc.model.Diagnostic;
import bashdoc.model.SourceFile;
import java.util.BitSet;
import java.util.List;

/**
 * A parsed script.
 *
 * @param functions every definition, in the order in which they start
 * @param keywords the characters that belong to reserved words, if those were asked for
 * @param problems one for each construct that is never closed, and for each merge conflict
 */
public record Tree(
    SourceFile source,
    Statement.Sequence root,
    List<Statement.Function> functions,
    List<Comment> comments,
    BitSet keywords,
    List<Diagnostic> problems) {}
