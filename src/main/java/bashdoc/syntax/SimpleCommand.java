package bashdoc.syntax;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Assignments, a command's name and its arguments, with the redirections among them.
 *
 * @param nameIndex the index of the name among the words, which is their number if there is none
 */
public record SimpleCommand(
    int start, int end, List<Word> words, int nameIndex, List<Redirection> redirections)
    implements Statement {
  public @Nullable Word nameWord() {
    return nameIndex < words.size() ? words.get(nameIndex) : null;
  }

  /** The command's name, or "" if there is none or it is computed. */
  public String name() {
    String name = nameIndex < words.size() ? words.get(nameIndex).literal() : null;
    return name == null ? "" : name;
  }

  public List<Word> arguments() {
    return nameIndex + 1 >= words.size() ? List.of() : words.subList(nameIndex + 1, words.size());
  }

  /** Whether it is {@code declare} or one of its kin, whose arguments may be assignments. */
  public boolean isDeclaration() {
    return nameIndex < words.size() && declares(words.get(nameIndex));
  }

  static boolean declares(Word name) {
    return name.is("local")
        || name.is("declare")
        || name.is("export")
        || name.is("readonly")
        || name.is("typeset");
  }

  /** Whether what it assigns lasts beyond it. */
  public boolean assigns() {
    return nameIndex == words.size() || isDeclaration();
  }

  @Override
  public void forEachChild(Consumer<Node> visitor) {
    words.forEach(visitor);
    redirections.forEach(visitor);
  }
}
