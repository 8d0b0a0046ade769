package bashdoc.shell;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A compound command, or the file. Its statements are one range of {@link Outline#statements}. */
public final class Scope {
  /** The constructs that the scanner tells apart. Each {@code elif} starts a new {@code BRANCH}. */
  public enum Kind {
    FILE,
    FUNCTION,
    GROUP,
    SUBSHELL,
    SUBSTITUTION,
    BRANCH,
    LOOP,
    CASE,
    ARM
  }

  final Kind kind;
  final @Nullable Scope parent;
  final @Nullable Scope function;
  final boolean inSubshell;
  final int depth;
  final int offset;
  final int first;
  final List<Scope> children = new ArrayList<>(0);
  List<String> words = List.of();
  int conditionEnd;
  int end;
  int endOffset;

  /** Set where no keyword ends the scope: a function, or a zsh loop with no {@code do}. */
  boolean endsWithNextCommand;

  Scope(Kind kind, @Nullable Scope parent, int offset, int first) {
    this.kind = kind;
    this.parent = parent;
    this.offset = offset;
    this.first = first;
    conditionEnd = first;
    end = first;
    depth = parent == null ? 0 : parent.depth + (kind == Kind.FUNCTION || kind == Kind.ARM ? 0 : 1);
    function = kind == Kind.FUNCTION ? this : parent == null ? null : parent.function;
    inSubshell =
        parent != null
            && kind != Kind.FUNCTION
            && (parent.inSubshell
                || kind == Kind.SUBSTITUTION
                || (kind == Kind.SUBSHELL && parent.kind != Kind.FUNCTION));
  }

  public Kind kind() {
    return kind;
  }

  public @Nullable Scope parent() {
    return parent;
  }

  /** The innermost function that holds this scope, which may be the scope itself. */
  public @Nullable Scope function() {
    return function;
  }

  public List<Scope> children() {
    return children;
  }

  /** The subject of a {@code case}, the patterns of an arm, or the header of a {@code for}. */
  public List<String> words() {
    return words;
  }

  public int offset() {
    return offset;
  }

  public int endOffset() {
    return endOffset;
  }
}
