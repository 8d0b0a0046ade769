package bashdoc.syntax;

import java.util.function.Consumer;

/** The body of a heredoc. It is filled in when the line that announces it has ended. */
public final class Heredoc implements Node {
  private final boolean stripsTabs;
  private Word body;

  Heredoc(boolean stripsTabs, Word empty) {
    this.stripsTabs = stripsTabs;
    body = empty;
  }

  void fill(Word text) {
    body = text;
  }

  /** Whether the shell drops the tabs that start its lines. */
  public boolean stripsTabs() {
    return stripsTabs;
  }

  /** It has expansions only if its delimiter is not quoted. */
  public Word body() {
    return body;
  }

  @Override
  public int start() {
    return body.start();
  }

  @Override
  public int end() {
    return body.end();
  }

  @Override
  public void forEachChild(Consumer<Node> visitor) {
    visitor.accept(body);
  }
}
