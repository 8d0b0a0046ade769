package bashdoc.syntax;

import bashdoc.model.Text;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A piece of a word. */
public sealed interface WordPart extends Node
    permits WordPart.Literal,
        WordPart.Quoted,
        WordPart.DoubleQuoted,
        WordPart.Parameter,
        WordPart.Substitution,
        WordPart.Target,
        WordPart.ArrayValue,
        WordPart.Name,
        WordPart.Template,
        Arithmetic,
        Fault {

  /** Characters that stand for themselves. Outside quotes they may be a pattern. */
  record Literal(int start, int end, String script) implements WordPart {
    public String text() {
      return script.substring(start, end);
    }
  }

  /** Text in single quotes or {@code $'...'}, or one character after a backslash. */
  record Quoted(int start, int end, String script) implements WordPart {
    /** What is left without the quoting. */
    public String text() {
      return switch (script.charAt(start)) {
        case '\\' -> script.startsWith("\n", start + 1) ? "" : script.substring(start + 1, end);
        case '$' -> Escapes.decode(script.substring(start + 2, end - 1));
        default -> script.substring(start + 1, end - 1);
      };
    }

    public boolean isEscape() {
      return script.charAt(start) == '\\';
    }
  }

  /** Text in double quotes. */
  record DoubleQuoted(int start, int end, List<WordPart> parts) implements WordPart {
    @Override
    public void forEachChild(Consumer<Node> visitor) {
      parts.forEach(visitor);
    }
  }

  /**
   * {@code $name}, or in braces a prefix, a name, a subscript, an operator and its operand.
   *
   * @param prefix '#' for a length, '!' for an indirection, '+' for zsh's test, else 0
   * @param name also "1", "@" and the like; "" if it is computed, as zsh allows
   * @param operator such as ":-", "##" or ":"; "" if there is none
   */
  record Parameter(
      int start,
      int end,
      char prefix,
      String name,
      @Nullable Word subscript,
      String operator,
      @Nullable Word operand)
      implements WordPart {
    /** The N of {@code $N}, else -1. */
    public int number() {
      return Text.number(name);
    }

    public boolean isAllArguments() {
      return prefix == 0 && (name.equals("@") || name.equals("*"));
    }

    /** Whether its operand stands in for a missing value. */
    public boolean hasDefault() {
      return operator.equals(":-") || operator.equals("-") || assignsDefault();
    }

    public boolean assignsDefault() {
      return operator.equals(":=") || operator.equals("=");
    }

    @Override
    public void forEachChild(Consumer<Node> visitor) {
      if (subscript != null) {
        visitor.accept(subscript);
      }
      if (operand != null) {
        visitor.accept(operand);
      }
    }
  }

  /**
   * Commands in {@code $(...)}, backticks, {@code <(...)} or {@code >(...)}.
   *
   * @param inSameShell for bash 5.3's {@code ${ ...; }} and {@code ${| ...; }}
   */
  record Substitution(int start, int end, Statement.Sequence body, boolean inSameShell)
      implements WordPart {
    @Override
    public void forEachChild(Consumer<Node> visitor) {
      visitor.accept(body);
    }
  }

  /**
   * What an assignment starts with, up to its equals sign.
   *
   * @param name "" for the {@code [key]=} of an array's element
   */
  record Target(int start, int end, String name, @Nullable Word subscript, boolean appends)
      implements WordPart {
    @Override
    public void forEachChild(Consumer<Node> visitor) {
      if (subscript != null) {
        visitor.accept(subscript);
      }
    }
  }

  /** The words in the parentheses of an assignment. */
  record ArrayValue(int start, int end, List<Word> elements) implements WordPart {
    @Override
    public void forEachChild(Consumer<Node> visitor) {
      elements.forEach(visitor);
    }
  }

  /** A variable that arithmetic names without a dollar sign. */
  record Name(int start, int end, String name, boolean assigned) implements WordPart {}

  /** A tag of Jinja, Go or ERB, whose contents are not shell. */
  record Template(int start, int end) implements WordPart {}
}
