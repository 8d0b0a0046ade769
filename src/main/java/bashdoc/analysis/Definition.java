package bashdoc.analysis;

import bashdoc.model.Range;
import bashdoc.model.SourceFile;
import bashdoc.syntax.Statement;
import java.util.List;

/** A function, under one of its names. */
public record Definition(String name, Range range, Range nameRange, Statement.Function node) {
  public int line() {
    return range.line();
  }

  public int endLine() {
    return range.endLine();
  }

  public boolean nested() {
    return node.nested();
  }

  /** What tells it from the other functions of its script. The names of one body share it. */
  public int key() {
    return node.start();
  }

  /** The statements that stand directly in its body. */
  public List<Statement> statements() {
    Statement body =
        node.body() instanceof Statement.Redirected redirected ? redirected.body() : node.body();
    return body instanceof Statement.Group group
        ? group.body().statements()
        : body instanceof Statement.Subshell subshell
            ? subshell.body().statements()
            : List.of(body);
  }

  /** The line on which the first statement of its body starts, or its last if the body is empty. */
  public int firstStatementLine(SourceFile source) {
    List<Statement> statements = statements();
    return statements.isEmpty() ? endLine() : source.lineAt(statements.get(0).start());
  }
}
