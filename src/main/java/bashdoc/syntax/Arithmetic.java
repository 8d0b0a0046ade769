package bashdoc.syntax;

import java.util.List;
import java.util.function.Consumer;

/**
 * Arithmetic, as a command or as an expansion. Its names, numbers and operators are one part each.
 */
public record Arithmetic(int start, int end, List<WordPart> tokens) implements Statement, WordPart {
  @Override
  public void forEachChild(Consumer<Node> visitor) {
    tokens.forEach(visitor);
  }
}
