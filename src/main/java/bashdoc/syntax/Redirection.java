package bashdoc.syntax;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Such as {@code 2>>log}.
 *
 * @param descriptor the number before the operator, or -1
 * @param target for a heredoc, its delimiter
 */
public record Redirection(
    int start, int end, int descriptor, String operator, Word target, @Nullable Heredoc heredoc)
    implements Node {
  @Override
  public void forEachChild(Consumer<Node> visitor) {
    visitor.accept(heredoc == null ? target : heredoc);
  }
}
