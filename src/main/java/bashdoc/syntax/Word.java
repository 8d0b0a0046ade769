package bashdoc.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One word of a command. Most are plain text, and those keep no list of parts. */
public final class Word implements Node {
  private final String script;
  private final int start;
  private final int end;
  private final @Nullable List<WordPart> parts;

  private @Nullable String literal;
  private boolean literalKnown;

  Word(String script, int start, int end, @Nullable List<WordPart> parts) {
    this.script = script;
    this.start = start;
    this.end = end;
    this.parts = parts;
  }

  @Override
  public int start() {
    return start;
  }

  @Override
  public int end() {
    return end;
  }

  public boolean isEmpty() {
    return start == end;
  }

  public List<WordPart> parts() {
    return parts != null
        ? parts
        : isEmpty() ? List.of() : List.of(new WordPart.Literal(start, end, script));
  }

  /** Whether it has no quotes, expansions or assignment. */
  public boolean isPlain() {
    return parts == null;
  }

  /** Whether it is exactly this text, with no quotes. */
  public boolean is(String text) {
    return end - start == text.length() && script.startsWith(text, start);
  }

  public boolean startsWith(String text) {
    return end - start >= text.length() && script.startsWith(text, start);
  }

  /** Hands over the outermost substitutions in it, which hold all of its commands. */
  public void forEachSubstitution(Consumer<Node> visitor) {
    if (parts != null && maySubstitute()) {
      walk(
          node -> {
            if (node instanceof WordPart.Substitution) {
              visitor.accept(node);
            }
            return !(node instanceof WordPart.Substitution);
          });
    }
  }

  /** Whether the text has a mark with which a substitution may open. */
  private boolean maySubstitute() {
    for (int i = start; i < end; i++) {
      char c = script.charAt(i);
      if (c == '('
          || c == '`'
          || (c == '{'
              && i + 1 < end
              && (script.charAt(i + 1) <= ' ' || script.charAt(i + 1) == '|'))) {
        return true;
      }
    }
    return false;
  }

  /** As it stands in the script. */
  public String written() {
    return script.substring(start, end);
  }

  /** The parts with the double quotes around any of them removed. */
  public List<WordPart> unquotedParts() {
    if (parts != null && parts.size() == 1) {
      return parts.get(0) instanceof WordPart.DoubleQuoted quoted ? quoted.parts() : parts;
    }
    List<WordPart> flat = new ArrayList<>();
    for (WordPart part : parts()) {
      if (part instanceof WordPart.DoubleQuoted quoted) {
        flat.addAll(quoted.parts());
      } else {
        flat.add(part);
      }
    }
    return flat;
  }

  /** Its value if nothing in it is expanded, else null. */
  public @Nullable String literal() {
    if (!literalKnown) {
      literal = parts == null ? written() : expands(parts) ? null : text(part -> null);
      literalKnown = true;
    }
    return literal;
  }

  private static boolean expands(List<WordPart> parts) {
    for (int i = 0; i < parts.size(); i++) {
      WordPart part = parts.get(i);
      if (part instanceof WordPart.Parameter
          || (part instanceof WordPart.DoubleQuoted quoted && expands(quoted.parts()))) {
        return true;
      }
    }
    return false;
  }

  /** Its value, with a function's answer for each expansion. Null if an answer is. */
  public @Nullable String text(Function<WordPart, @Nullable String> expansion) {
    if (parts == null) {
      return literal();
    }
    List<WordPart> flat = unquotedParts();
    String text = "";
    StringBuilder joined = null;
    for (int i = 0; i < flat.size(); i++) {
      WordPart part = flat.get(i);
      String piece =
          part instanceof WordPart.Literal plain
              ? plain.text()
              : part instanceof WordPart.Quoted quoted
                  ? quoted.text()
                  : part instanceof WordPart.Target
                      ? script.substring(part.start(), part.end())
                      : expansion.apply(part);
      if (piece == null) {
        return null;
      }
      // Most words have one piece of text, which needs no copy.
      if (text.isEmpty()) {
        text = piece;
      } else if (!piece.isEmpty()) {
        joined = (joined == null ? new StringBuilder(text) : joined).append(piece);
      }
    }
    return joined == null ? text : joined.toString();
  }

  /** The one part that it consists of, in quotes or not. Else null. */
  public @Nullable WordPart onlyPart() {
    WordPart part = parts != null && parts.size() == 1 ? parts.get(0) : null;
    if (part instanceof WordPart.DoubleQuoted quoted) {
      return quoted.parts().size() == 1 ? quoted.parts().get(0) : null;
    }
    return part;
  }

  /** The one parameter that it consists of, or null. */
  public WordPart.@Nullable Parameter parameter() {
    return onlyPart() instanceof WordPart.Parameter parameter ? parameter : null;
  }

  /** What it assigns to, or null if it is no assignment. */
  public WordPart.@Nullable Target target() {
    return parts != null && !parts.isEmpty() && parts.get(0) instanceof WordPart.Target target
        ? target
        : null;
  }

  /** What follows the equals sign of an assignment. Any other word is its own value. */
  public Word value() {
    WordPart.Target target = target();
    return target == null || parts == null
        ? this
        : new Word(script, target.end(), end, parts.subList(1, parts.size()));
  }

  @Override
  public void forEachChild(Consumer<Node> visitor) {
    if (parts != null) {
      parts.forEach(visitor);
    }
  }
}
