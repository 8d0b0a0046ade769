package bashdoc.syntax;

import java.util.ArrayList;
import java.util.List;

/** Writes a tree as nested brackets, for the tables of the tests. */
public final class TreeText {
  private TreeText() {}

  public static String of(Node node, String script) {
    List<String> inner = new ArrayList<>();
    node.forEachChild(child -> inner.add(of(child, script)));
    String children = String.join(" ", inner);
    if (node instanceof Word word) {
      return word.parts().size() > 1
          ? "<" + children + ">"
          : inner.isEmpty() ? word.written() : children;
    }
    if (node instanceof Statement.Sequence) {
      return String.join("; ", inner);
    }
    if (node instanceof WordPart.Literal literal) {
      return literal.text();
    }
    String label =
        node instanceof WordPart.Parameter parameter
            ? (parameter.prefix() == 0 ? "$" : "$" + parameter.prefix())
                + parameter.name()
                + parameter.operator()
            : node instanceof SimpleCommand ? "" : node.getClass().getSimpleName();
    String detail = detail(node);
    String content = (detail + " " + children).strip();
    return content.isEmpty() ? label : label + "(" + content + ")";
  }

  private static String detail(Node node) {
    if (node instanceof WordPart.Quoted quoted) {
      return quoted.text();
    } else if (node instanceof WordPart.Target target) {
      return target.name() + (target.appends() ? "+" : "");
    } else if (node instanceof WordPart.Name name) {
      return name.name() + (name.assigned() ? "=" : "");
    } else if (node instanceof Redirection redirection) {
      return (redirection.descriptor() < 0 ? "" : redirection.descriptor())
          + redirection.operator();
    } else if (node instanceof Statement.AndOr chain) {
      return chain.operators();
    } else if (node instanceof Statement.Coprocess coprocess) {
      return coprocess.name() == null ? "COPROC" : "";
    }
    return node instanceof Statement.Pipeline pipeline && pipeline.negated() ? "!" : "";
  }

  /** Throws unless each node lies within the one around it. A heredoc follows its command. */
  public static void requireNesting(Node node) {
    node.forEachChild(
        child -> {
          boolean inside = child.start() >= node.start() && child.end() <= node.end();
          boolean empty = child.start() == child.end();
          if (child.start() > child.end() || !(inside || empty || child instanceof Heredoc)) {
            throw new AssertionError(
                child.getClass().getSimpleName()
                    + " at "
                    + child.start()
                    + " to "
                    + child.end()
                    + " leaves its "
                    + node.getClass().getSimpleName());
          }
          requireNesting(child);
        });
  }
}
