package bashdoc.analysis.help;

import bashdoc.analysis.Definition;
import bashdoc.analysis.Outline;
import bashdoc.analysis.PrintedText;
import bashdoc.analysis.Values;
import bashdoc.analysis.Words;
import bashdoc.model.PathNames;
import bashdoc.model.Text;
import bashdoc.syntax.Comment;
import bashdoc.syntax.Escapes;
import bashdoc.syntax.Node;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Statement;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the texts in a script that may be its help. */
public final class HelpTexts {
  private static final List<String> NOT_PRINTERS =
      List.of(
          "printf", "read", "exit", "return", "local", "shift", "set", "[", "test", "sed", "awk",
          "grep", "tr", "cut", "eval", "trap");

  private final Outline outline;
  private final String program;
  private final Values values;
  private final PrintedText printed;
  private final List<HelpPage> sure = new ArrayList<>();
  private final List<HelpPage> possible = new ArrayList<>();
  private final Set<String> read = new HashSet<>();

  private HelpTexts(Outline outline, String program) {
    this.outline = outline;
    this.program = program;
    values = Values.displayed(outline, program);
    printed = new PrintedText(values);
  }

  /**
   * Whether a function or a variable is named for help, as "print_usage" is and "helper" is not.
   */
  public static boolean isHelpName(String name) {
    String lower = Text.lower(name);
    return lower.contains("usage") || (lower.contains("help") && !lower.contains("helper"));
  }

  public static boolean printsUsage(SimpleCommand command) {
    for (Word word : command.arguments()) {
      WordPart.Parameter variable = word.parameter();
      if (Text.lower(Words.fixedText(word)).contains("usage")
          || (variable != null && isHelpName(variable.name()))) {
        return true;
      }
    }
    return !command.redirections().isEmpty() && command.redirections().get(0).heredoc() != null;
  }

  /** A quick look, which also sees comments and names. */
  public static boolean mentionsUsage(Outline outline, Node code) {
    String text = outline.source().text().substring(code.start(), code.end());
    return Text.containsAny(
        text, List.of("usage", "Usage", "USAGE", "SYNOPSIS", "Options", "OPTIONS"));
  }

  /** The likeliest first. */
  public static List<HelpPage> pages(Outline outline, String program, String header) {
    HelpTexts texts = new HelpTexts(outline, program);
    for (Definition function : outline.definitions()) {
      if (isHelpName(function.name())) {
        texts.readFunction(function, true, Set.of());
      }
    }
    texts.readUnit(outline.root(), false, Set.of());
    // Reading all that a script prints is slow, so it is the last resort.
    boolean hasRows = texts.sure.stream().anyMatch(page -> !page.rows.isEmpty());
    for (Definition function : outline.definitions()) {
      if (!hasRows || mentionsUsage(outline, function.node())) {
        texts.readFunction(function, false, Set.of());
      }
    }
    List<HelpPage> pages = new ArrayList<>(texts.sure);
    pages.addAll(texts.possible);
    pages.add(new HelpPage(header, program, Set.of(), false));
    pages.forEach(page -> page.isOwn = !page.synopsis.isEmpty());
    texts.sure.forEach(page -> page.isOwn = true);
    texts.addComments(pages);
    return pages;
  }

  private void readFunction(Definition function, boolean isHelp, Set<String> scope) {
    if (read.add(function.name() + " " + function.key())) {
      Set<String> words = new HashSet<>(scope);
      words.add(function.name());
      String name = Text.lower(function.name());
      List<String> parts = Text.tokens(name, "_:.-");
      for (int i = 0; i < parts.size(); i++) {
        words.add(parts.get(i));
        words.add(String.join("-", parts.subList(Math.max(0, i - 1), i + 1)));
      }
      // A function that is named for the program is not about a subcommand of that name.
      words.remove(PathNames.withoutExtension(program));
      readUnit(function.node().body(), isHelp, words);
    }
  }

  /**
   * Reads what a body prints itself. Each arm in it is a text of its own, about that arm's words.
   */
  private void readUnit(Node body, boolean isHelp, Set<String> scope) {
    StringBuilder text = new StringBuilder();
    List<Runnable> later = new ArrayList<>();
    body.walk(
        node -> {
          if (node instanceof Statement.Arm arm) {
            Set<String> words = new HashSet<>(scope);
            arm.patterns().forEach(pattern -> words.add(Words.fixedText(pattern)));
            later.add(
                () ->
                    readUnit(
                        arm.body(),
                        isHelp
                            || words.contains("--help")
                            || words.contains("-h")
                            || words.contains("help")
                            || listsRows(arm),
                        words));
          } else if (node instanceof SimpleCommand command) {
            text.append(textOf(command, isHelp, scope, later));
          }
          return !(node instanceof Statement.Arm
              || node instanceof SimpleCommand
              || node instanceof Statement.Function);
        });
    add(text.toString(), isHelp, scope);
    later.forEach(Runnable::run);
  }

  /** Whether an arm for no word, or for any other, hands rows of a table to some command. */
  private static boolean listsRows(Statement.Arm arm) {
    int rows = 0;
    for (Statement step : arm.body().statements()) {
      if (step instanceof SimpleCommand command && !command.arguments().isEmpty()) {
        rows +=
            Text.containsAny(
                    Text.trim(Words.fixedText(Text.last(command.arguments()))), List.of("  ", "\t"))
                ? 1
                : 0;
      }
    }
    return rows > 1 && List.of("", "*").contains(Words.fixedText(Text.last(arm.patterns())));
  }

  private String textOf(
      SimpleCommand command, boolean isHelp, Set<String> scope, List<Runnable> later) {
    for (Word word : command.assigns() ? command.words() : List.<Word>of()) {
      WordPart.Target target = word.target();
      if (target != null
          && (isHelpName(target.name())
              || outline.range(word).endLine() > outline.range(word).line()
              || mentionsUsage(outline, word))) {
        String value =
            word.value().onlyPart() instanceof WordPart.ArrayValue lines
                ? joined(lines.elements(), "\n")
                : values.orWritten(word.value());
        boolean named = isHelpName(target.name());
        // git-sh-setup prints the program's name before $USAGE.
        later.add(
            () ->
                add(
                    named && Text.isOneOf(Text.at(value, 0), "[<")
                        ? "usage: " + program + " " + value
                        : Escapes.decode(value),
                    named,
                    scope));
      }
    }
    String text = command.assigns() ? "" : printed.of(command);
    Definition called = outline.function(command.name());
    if (called != null && !text.isEmpty() && !command.arguments().isEmpty()) {
      // As in "describe add <<EOF", where each call files the help of one subcommand.
      later.add(() -> add(text, isHelp, Set.of(Words.fixedText(command.arguments().get(0)))));
      return "";
    }
    if (!text.isEmpty() || command.assigns() || NOT_PRINTERS.contains(command.name())) {
      return text;
    }
    if (called != null && isHelp && command.arguments().isEmpty()) {
      later.add(() -> readFunction(called, true, scope));
    }
    // Any command may be a project's own way to print a line.
    return !command.arguments().isEmpty() && (isHelp || printsUsage(command))
        ? PrintedText.withoutColours(Escapes.decode(joined(command.arguments(), "  "))) + "\n"
        : "";
  }

  private String joined(List<Word> words, String separator) {
    List<String> texts = new ArrayList<>(words.size());
    words.forEach(word -> texts.add(values.orWritten(word)));
    return String.join(separator, texts);
  }

  private void add(String text, boolean isHelp, Set<String> scope) {
    if (!text.isEmpty() && (isHelp || looksLikeHelp(text))) {
      (isHelp ? sure : possible).add(new HelpPage(text, program, scope, true));
    }
  }

  private static boolean looksLikeHelp(String text) {
    int optionRows = 0;
    for (String line : Text.split(text, '\n')) {
      String first = Text.lower(Text.firstWord(line));
      optionRows += first.length() > 1 && first.startsWith("-") && !first.startsWith("---") ? 1 : 0;
      if (first.startsWith("usage") || first.equals("commands:")) {
        return true;
      }
    }
    return optionRows > 1 || GitOptionSpec.asHelp(text) != null;
  }

  /** Some scripts print their own comments as help. */
  private void addComments(List<HelpPage> pages) {
    StringBuilder block = new StringBuilder();
    List<Comment> comments = outline.comments();
    for (int i = 0; i < comments.size(); i++) {
      Comment comment = comments.get(i);
      block.append(
          comment.trailing() || comment.function() >= 0
              ? ""
              : Text.from(comment.text(), Text.skip(comment.text(), 0, "#/%+")) + "\n");
      if (i + 1 == comments.size() || comments.get(i + 1).line() != comment.line() + 1) {
        if (looksLikeHelp(block.toString())
            && !isUsageOfFunction(block.toString(), comment.line())) {
          pages.add(new HelpPage(block.toString(), program, Set.of(), false));
        }
        block.setLength(0);
      }
    }
  }

  /** The options of a helper function are not the program's, though their letters may be. */
  private boolean isUsageOfFunction(String comment, int lastLine) {
    List<Statement> below = outline.statementsOn(lastLine + 1);
    for (Definition function : below.isEmpty() ? List.<Definition>of() : outline.definitions()) {
      if (function.line() == lastLine + 1) {
        return !program.startsWith(function.name())
            && Text.lower(comment).contains("usage: " + Text.lower(function.name()) + " ");
      }
    }
    return false;
  }
}
