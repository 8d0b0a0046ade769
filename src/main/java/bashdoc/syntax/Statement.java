package bashdoc.syntax;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Something that the shell runs. */
public sealed interface Statement extends Node
    permits Statement.Sequence,
        Statement.Background,
        Statement.AndOr,
        Statement.Pipeline,
        SimpleCommand,
        Statement.Redirected,
        Statement.Group,
        Statement.Subshell,
        Statement.If,
        Statement.While,
        Statement.For,
        Statement.Case,
        Statement.Function,
        Statement.Test,
        Statement.Coprocess,
        Arithmetic,
        Fault {

  /** Statements that run one after another. A construct that is never closed ends in a fault. */
  record Sequence(int start, int end, List<Statement> statements) implements Statement {
    @Override
    public void forEachChild(Consumer<Node> visitor) {
      statements.forEach(visitor);
    }
  }

  /** {@code body &}. */
  record Background(int start, int end, Statement body) implements Statement {
    @Override
    public void forEachChild(Consumer<Node> visitor) {
      visitor.accept(body);
    }
  }

  /**
   * {@code a && b || c}.
   *
   * @param operators one character for each gap between the parts: "&|" in this example
   */
  record AndOr(int start, int end, List<Statement> parts, String operators) implements Statement {
    @Override
    public void forEachChild(Consumer<Node> visitor) {
      parts.forEach(visitor);
    }
  }

  /** {@code a | b}, or one command after {@code !} or {@code time}. */
  record Pipeline(int start, int end, boolean negated, List<Statement> stages)
      implements Statement {
    @Override
    public void forEachChild(Consumer<Node> visitor) {
      stages.forEach(visitor);
    }
  }

  /** A compound command with redirections after it. */
  record Redirected(int start, int end, Statement body, List<Redirection> redirections)
      implements Statement {
    @Override
    public void forEachChild(Consumer<Node> visitor) {
      visitor.accept(body);
      redirections.forEach(visitor);
    }
  }

  /** Statements in braces. */
  record Group(int start, int end, Sequence body) implements Statement {
    @Override
    public void forEachChild(Consumer<Node> visitor) {
      visitor.accept(body);
    }
  }

  /** Statements in parentheses. */
  record Subshell(int start, int end, Sequence body) implements Statement {
    @Override
    public void forEachChild(Consumer<Node> visitor) {
      visitor.accept(body);
    }
  }

  /** An {@code if}, with a branch for each {@code elif} and {@code else}. */
  record If(int start, int end, List<Branch> branches) implements Statement {
    @Override
    public void forEachChild(Consumer<Node> visitor) {
      branches.forEach(visitor);
    }
  }

  /** One way through an {@code if}. The condition of an {@code else} is empty. */
  record Branch(int start, int end, Sequence condition, Sequence body) implements Node {
    @Override
    public void forEachChild(Consumer<Node> visitor) {
      visitor.accept(condition);
      visitor.accept(body);
    }
  }

  /** A {@code while} or {@code until} loop. */
  record While(int start, int end, Sequence condition, Sequence body) implements Statement {
    @Override
    public void forEachChild(Consumer<Node> visitor) {
      visitor.accept(condition);
      visitor.accept(body);
    }
  }

  /**
   * A {@code for} or {@code select} loop.
   *
   * @param variables none if it counts; its one item is then the arithmetic or the count
   * @param items null if it has no list, and so walks over the arguments
   */
  record For(int start, int end, List<Word> variables, @Nullable List<Word> items, Sequence body)
      implements Statement {
    @Override
    public void forEachChild(Consumer<Node> visitor) {
      variables.forEach(visitor);
      if (items != null) {
        items.forEach(visitor);
      }
      visitor.accept(body);
    }
  }

  /** A {@code case}, with a fault if it is never closed. */
  record Case(int start, int end, Word subject, List<Arm> arms, @Nullable Fault fault)
      implements Statement {
    @Override
    public void forEachChild(Consumer<Node> visitor) {
      visitor.accept(subject);
      arms.forEach(visitor);
      if (fault != null) {
        visitor.accept(fault);
      }
    }
  }

  /** The patterns and the body of one arm of a {@code case}. */
  record Arm(int start, int end, List<Word> patterns, Sequence body) implements Node {
    @Override
    public void forEachChild(Consumer<Node> visitor) {
      patterns.forEach(visitor);
      visitor.accept(body);
    }
  }

  /**
   * A function definition.
   *
   * @param names zsh allows several, or none
   * @param nested whether it stands in another function or in a subshell
   * @param parameters the parameters of a Runfile function, each as written
   */
  record Function(
      int start, int end, List<Word> names, Statement body, boolean nested, List<String> parameters)
      implements Statement {
    @Override
    public void forEachChild(Consumer<Node> visitor) {
      names.forEach(visitor);
      visitor.accept(body);
    }
  }

  /** A test in double brackets. Operators and parentheses are words too. */
  record Test(int start, int end, List<Word> words) implements Statement {
    @Override
    public void forEachChild(Consumer<Node> visitor) {
      words.forEach(visitor);
    }
  }

  /** {@code coproc NAME body}. */
  record Coprocess(int start, int end, @Nullable Word name, Statement body) implements Statement {
    @Override
    public void forEachChild(Consumer<Node> visitor) {
      if (name != null) {
        visitor.accept(name);
      }
      visitor.accept(body);
    }
  }
}
