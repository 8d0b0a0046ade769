package bashdoc.syntax;

import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * A piece of a script. Offsets count the UTF-16 units of the decoded text from 0, and the end is
 * exclusive: in {@code ls -l}, the word {@code -l} starts at 3 and ends at 5.
 */
public sealed interface Node
    permits Statement, Statement.Branch, Statement.Arm, Word, WordPart, Redirection, Heredoc {
  int start();

  int end();

  /** Hands over the nodes directly inside this one. All lie within it, but for a heredoc. */
  default void forEachChild(Consumer<Node> visitor) {}

  /** Visits this node and those inside it, and enters only those for which the visitor says so. */
  default void walk(Predicate<Node> visitor) {
    new Consumer<Node>() {
      @Override
      public void accept(Node node) {
        if (visitor.test(node)) {
          node.forEachChild(this);
        }
      }
    }.accept(this);
  }

  /** Whether this node or one inside it passes a test. The search enters only those that it may. */
  default boolean has(Predicate<Node> wanted, Predicate<Node> mayEnter) {
    boolean[] found = {false};
    walk(
        node -> {
          found[0] = found[0] || wanted.test(node);
          return !found[0] && mayEnter.test(node);
        });
    return found[0];
  }
}
