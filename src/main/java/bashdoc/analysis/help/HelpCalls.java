package bashdoc.analysis.help;

import bashdoc.analysis.Outline;
import bashdoc.analysis.Words;
import bashdoc.model.Text;
import bashdoc.syntax.Node;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Statement;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Tells which functions a program runs to print its help. A name alone does not show it: {@code
 * disk_usage} is named like help, and {@code show_info} may be what {@code --help} runs.
 */
public final class HelpCalls {
  private static final List<String> REQUESTS =
      List.of("-h", "--help", "-help", "help", "--usage", "usage", "-?");

  /** The patterns that are left when no word fits, or that getopts gives. */
  private static final List<String> FALLBACKS =
      List.of("", "*", "?", ":", "h", "-*", "--*", "-?*", "[?]");

  /** Why a piece of code runs. */
  enum Occasion {
    ORDINARY,
    /** The command line is wrong, or the script is about to exit. */
    MISUSE,
    REQUEST
  }

  private final Outline outline;
  private final Set<String> called = new HashSet<>();
  private final Set<String> onMisuse = new HashSet<>();
  private final Set<String> onRequest = new HashSet<>();
  private final Set<String> fromHelp = new HashSet<>();
  private boolean isWalked;
  private boolean inHelpFunction;

  public HelpCalls(Outline outline) {
    this.outline = outline;
  }

  /**
   * Whether a function or a variable is named for help, as "print_usage" is and "helper" is not.
   */
  public static boolean isHelpName(String name) {
    return Text.containsLower(name, "usage")
        || (Text.containsLower(name, "help") && !Text.containsLower(name, "helper"));
  }

  public static boolean printsUsage(SimpleCommand command) {
    for (Word word : command.arguments()) {
      WordPart.Parameter variable = word.parameter();
      if (Text.containsLower(Words.fixedText(word), "usage")
          || (variable != null && isHelpName(variable.name()))) {
        return true;
      }
    }
    return !command.redirections().isEmpty() && command.redirections().get(0).heredoc() != null;
  }

  /**
   * A function that no command names is taken at its name, since it may be called by a computed
   * one.
   */
  public boolean prints(String function) {
    if (!isWalked) {
      isWalked = true;
      walk(outline.root(), Occasion.ORDINARY);
    }
    return onRequest.contains(function)
        || (isHelpName(function) && (onMisuse.contains(function) || !called.contains(function)));
  }

  /** Whether a request for help runs it, or another function that prints help. */
  boolean isAskedFor(String function) {
    return prints(function) && (onRequest.contains(function) || fromHelp.contains(function));
  }

  static Occasion occasionOf(Node node) {
    if (node instanceof Statement.Arm arm) {
      List<String> patterns = new ArrayList<>();
      arm.patterns().forEach(pattern -> patterns.add(Words.fixedText(pattern)));
      return !Collections.disjoint(patterns, REQUESTS)
          ? Occasion.REQUEST
          : Collections.disjoint(patterns, FALLBACKS) ? Occasion.ORDINARY : Occasion.MISUSE;
    }
    Node test =
        node instanceof Statement.Branch branch
            ? branch.condition()
            : node instanceof Statement.AndOr chain && chain.operators().endsWith("&")
                ? chain.parts().get(0)
                : null;
    return test != null && asksForHelp(test) ? Occasion.REQUEST : Occasion.ORDINARY;
  }

  private static boolean asksForHelp(Node test) {
    boolean[] found = {false};
    test.walk(
        inner -> {
          List<Word> words =
              inner instanceof Statement statement ? Words.ofTest(statement) : List.of();
          for (int i = 1; i < words.size(); i++) {
            String compared = words.get(i - 1).startsWith("=") ? Words.fixedText(words.get(i)) : "";
            found[0] |= REQUESTS.contains(compared) || compared.contains("--help");
          }
          return !(inner instanceof Word);
        });
    return found[0];
  }

  private void walk(Node node, Occasion occasion) {
    if (node instanceof Word word) {
      word.forEachSubstitution(inner -> walk(inner, occasion));
    } else if (node instanceof SimpleCommand command) {
      note(command, occasion);
      command.forEachChild(
          word -> walk(word, occasion == Occasion.REQUEST ? Occasion.MISUSE : occasion));
    } else if (node instanceof Statement.Function function) {
      boolean named = !function.names().isEmpty() && isHelpName(function.names().get(0).written());
      inHelpFunction = named;
      walk(function.body(), named ? Occasion.MISUSE : Occasion.ORDINARY);
      inHelpFunction = false;
      if (named && leaves(function.body())) {
        onMisuse.add(function.names().get(0).written());
      }
    } else {
      Occasion own = occasionOf(node);
      Occasion inner = own == Occasion.REQUEST || occasion == Occasion.ORDINARY ? own : occasion;
      Occasion met =
          inner == Occasion.ORDINARY && (leaves(node) || isGuard(node)) ? Occasion.MISUSE : inner;
      // An arm below a request for help picks a topic. Any other starts afresh.
      node.forEachChild(
          child ->
              walk(
                  child,
                  child instanceof Statement.Arm && met == Occasion.MISUSE
                      ? Occasion.ORDINARY
                      : met));
    }
  }

  private void note(SimpleCommand command, Occasion occasion) {
    String name = command.name();
    if (outline.function(name) != null) {
      called.add(name);
      if (inHelpFunction) {
        fromHelp.add(name);
      }
      if (occasion == Occasion.REQUEST && (command.arguments().isEmpty() || isHelpName(name))) {
        onRequest.add(name);
      } else if (occasion != Occasion.ORDINARY) {
        onMisuse.add(name);
      }
    }
  }

  /** Whether it depends on a test of the arguments. */
  private boolean isGuard(Node node) {
    Node test =
        node instanceof Statement.Branch branch
            ? branch.condition()
            : node instanceof Statement.AndOr chain ? chain.parts().get(0) : null;
    String text = test == null ? "-" : outline.source().text().substring(test.start(), test.end());
    return text.isEmpty()
        || text.contains("$#")
        || Text.containsLower(text, "-z ")
        || Text.containsLower(text, "help");
  }

  static boolean fails(Statement.Sequence body) {
    return leaves(body)
        && Text.last(body.statements()) instanceof SimpleCommand last
        && !last.arguments().isEmpty()
        && !last.arguments().get(0).is("0");
  }

  private static boolean leaves(Node node) {
    List<Statement> steps =
        node instanceof Statement.Group group
            ? group.body().statements()
            : node instanceof Statement.Sequence sequence
                ? sequence.statements()
                : node instanceof Statement.AndOr chain ? chain.parts() : List.of();
    return !steps.isEmpty()
        && Text.last(steps) instanceof SimpleCommand last
        && (last.name().equals("exit")
            || (last.name().equals("return")
                && !last.arguments().isEmpty()
                && !last.arguments().get(0).is("0")));
  }
}
