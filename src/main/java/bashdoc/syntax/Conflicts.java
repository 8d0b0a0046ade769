package bashdoc.syntax;

import bashdoc.model.Diagnostic;
import bashdoc.model.Rule;
import bashdoc.model.SourceFile;
import java.util.ArrayList;
import java.util.List;

/** Finds the markers that git leaves in a script. In a heredoc or a string they may be meant. */
final class Conflicts {
  private static final String START = "<<<<<<< ";

  private Conflicts() {}

  static List<Diagnostic> in(SourceFile source, Statement.Sequence root) {
    List<Diagnostic> found = new ArrayList<>(0);
    String text = source.text();
    for (int at = text.indexOf(START); at >= 0; at = text.indexOf(START, at + 1)) {
      if ((at == 0 || text.charAt(at - 1) == '\n')
          && text.indexOf("\n>>>>>>> ", at) >= 0
          && !isQuoted(root, at)) {
        found.add(
            new Diagnostic(
                source.path(),
                source.range(at, at + START.length() - 1),
                Rule.MERGE_CONFLICT,
                "this merge conflict is not settled, so the docs have both sides"));
      }
    }
    return found;
  }

  private static boolean isQuoted(Statement.Sequence root, int offset) {
    List<Node> around = new ArrayList<>();
    root.walk(
        node -> {
          boolean isText =
              node instanceof Heredoc
                  || node instanceof WordPart.Quoted
                  || node instanceof WordPart.DoubleQuoted;
          if (isText && node.start() <= offset && offset < node.end()) {
            around.add(node);
          }
          return around.isEmpty() && node.start() <= offset;
        });
    return !around.isEmpty();
  }
}
