package bashdoc.shell;

import java.util.List;

/**
 * A simple command, a {@code [[ ]]} test, an arithmetic command or a {@code for} header.
 *
 * @param words as written, with their quotes, and without redirections
 * @param heredocs the bodies of its heredocs
 */
public record Statement(List<String> words, int offset, Scope scope, List<String> heredocs) {
  /** The index of the command's name, after any assignments and {@code builtin}. */
  public int commandIndex() {
    int index = 0;
    while (index < words.size()
        && (Words.assignedName(words.get(index)) != null || words.get(index).equals("builtin"))) {
      index++;
    }
    return index;
  }

  /** The command's name, or "" for bare assignments. */
  public String command() {
    return word(commandIndex());
  }

  public List<String> arguments() {
    return words.subList(Math.min(commandIndex() + 1, words.size()), words.size());
  }

  /** A word, or "" past the last. */
  public String word(int index) {
    return index < words.size() ? words.get(index) : "";
  }

  /** Whether it is {@code declare} or one of its kin. */
  public boolean isDeclaration() {
    return switch (command()) {
      case "declare", "typeset", "local", "export", "readonly" -> true;
      default -> false;
    };
  }
}
