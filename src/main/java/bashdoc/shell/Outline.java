package bashdoc.shell;

import bashdoc.model.Diagnostic;
import bashdoc.model.Rule;
import bashdoc.model.SourceFile;
import java.util.ArrayList;
import java.util.List;

/** What the scanner saw in one script. Every list is in source order, inner statements first. */
public final class Outline {
  final SourceFile source;
  final Scope root = new Scope(Scope.Kind.FILE, null, 0, 0);
  final List<Statement> statements = new ArrayList<>();
  final List<Scope> functions = new ArrayList<>();
  final List<Definition> definitions = new ArrayList<>();
  final List<Comment> comments = new ArrayList<>();
  final List<Expansion> expansions = new ArrayList<>();
  final List<Diagnostic> problems = new ArrayList<>();

  Outline(SourceFile source) {
    this.source = source;
  }

  public SourceFile source() {
    return source;
  }

  public Scope root() {
    return root;
  }

  public List<Statement> statements() {
    return statements;
  }

  public List<Definition> definitions() {
    return definitions;
  }

  public List<Comment> comments() {
    return comments;
  }

  public List<Diagnostic> problems() {
    return problems;
  }

  /** The statements inside a scope, at any depth. */
  public List<Statement> statementsIn(Scope scope) {
    return statements.subList(scope.first, scope.end);
  }

  /** The statements between {@code if} and {@code then}, or {@code while} and {@code do}. */
  public List<Statement> conditionOf(Scope scope) {
    return statements.subList(scope.first, scope.conditionEnd);
  }

  void reportUnterminated(int offset, String message) {
    problems.add(
        new Diagnostic(source.path(), source.positionAt(offset), Rule.UNTERMINATED, message));
  }
}
