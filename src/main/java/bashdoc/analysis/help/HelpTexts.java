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
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the texts in a script that may be its help. */
public final class HelpTexts {
  private static final int DEEPEST_CALL = 4;

  /** In "show_help", the first word names no subcommand. */
  private static final List<String> SHOWING = List.of("show", "print", "display", "get");

  private final Outline outline;
  private final String program;
  private final Values values;
  private final Printers printers;
  private final HelpCalls calls;
  private final List<HelpPage> pages = new ArrayList<>();
  private final Set<Integer> read = new HashSet<>();

  private HelpTexts(Outline outline, String program) {
    this.outline = outline;
    this.program = program;
    values = Values.displayed(outline, program);
    printers = new Printers(outline, values);
    calls = outline.helpCalls();
  }

  /** A quick look, which also sees comments and names. */
  public static boolean mentionsUsage(Outline outline, Node code) {
    String text = outline.source().text().substring(code.start(), code.end());
    return Text.containsAny(
        text, List.of("usage", "Usage", "USAGE", "SYNOPSIS", "Options", "OPTIONS", "--help"));
  }

  /** The surest first. */
  public static List<HelpPage> pages(Outline outline, String program, String header) {
    HelpTexts texts = new HelpTexts(outline, program);
    for (Definition function : outline.definitions()) {
      if (HelpCalls.isHelpName(function.name())
          && function.equals(outline.function(function.name()))
          && texts.calls.prints(function.name())) {
        texts.readFunction(function, true);
      }
    }
    texts.new Unit(false, Set.of(), null).read(outline.root());
    // Reading all that a script prints is slow, so it is the last resort.
    boolean hasRows =
        texts.pages.stream()
            .anyMatch(page -> page.source == HelpPage.Source.HELP && !page.rows.isEmpty());
    for (Definition function : outline.definitions()) {
      if (!hasRows
          || HelpCalls.isHelpName(function.name())
          || mentionsUsage(outline, function.node())) {
        texts.readFunction(function, false);
      }
    }
    texts.pages.sort(Comparator.comparing(page -> page.source));
    texts.pages.add(HelpPage.read(header, program, Set.of(), HelpPage.Source.HINT));
    texts.addComments();
    return texts.pages;
  }

  private void readFunction(Definition function, boolean isHelp) {
    if (read.add(function.key())) {
      Set<String> words = new HashSet<>(Set.of(function.name()));
      List<String> parts = Text.tokens(Text.lower(function.name()), "_:.-");
      boolean onlyShows =
          parts.size() == 2 && SHOWING.contains(parts.get(0)) && HelpCalls.isHelpName(parts.get(1));
      for (int i = onlyShows ? 1 : 0; i < parts.size(); i++) {
        words.add(parts.get(i));
        words.add(String.join("-", parts.subList(Math.max(0, i - 1), i + 1)));
      }
      // A function that is named for the program is not about a subcommand of that name.
      words.remove(PathNames.withoutExtension(program));
      new Unit(isHelp, words, function).read(function.node().body());
    }
  }

  /** What one body prints itself. Each arm in it is a text of its own, about that arm's words. */
  private final class Unit {
    private final boolean isHelp;
    private final Set<String> scope;
    private final @Nullable Definition function;
    private final List<String> printed = new ArrayList<>();
    private final List<Runnable> later = new ArrayList<>();
    private int depth;

    Unit(boolean isHelp, Set<String> scope, @Nullable Definition function) {
      this.isHelp = isHelp;
      this.scope = scope;
      this.function = function;
    }

    void read(Node body) {
      visit(body);
      flush();
      later.forEach(Runnable::run);
    }

    private void visit(Node node) {
      if (node instanceof SimpleCommand command) {
        visitCommand(command);
      } else if (node instanceof Statement.Arm arm) {
        Set<String> words = new HashSet<>(scope);
        arm.patterns().forEach(pattern -> words.add(Words.fixedText(pattern)));
        boolean asked =
            isHelp || HelpCalls.occasionOf(arm) == HelpCalls.Occasion.REQUEST || listsRows(arm);
        later.add(() -> new Unit(asked, words, null).read(arm.body()));
      } else if (!isHelp && HelpCalls.occasionOf(node) == HelpCalls.Occasion.REQUEST) {
        later.add(
            () ->
                new Unit(true, scope, null)
                    .read(node instanceof Statement.Branch branch ? branch.body() : node));
      } else if (isHelp && node instanceof Statement.Branch branch && reportsError(branch)) {
        return;
      } else if (node instanceof Statement.Pipeline pipeline) {
        visit(pipeline.stages().get(0));
      } else if (!(node instanceof Statement.Function || node instanceof Word)) {
        boolean wasEmpty = printed.isEmpty();
        node.forEachChild(this::visit);
        if (!isHelp
            && wasEmpty
            && (node instanceof Statement.Branch || node instanceof Statement.AndOr)) {
          flush();
        }
      }
    }

    private void visitCommand(SimpleCommand command) {
      if (command.assigns()) {
        command.words().forEach(word -> readAssignment(word, scope, later));
        return;
      }
      Definition called = outline.function(command.name());
      String text = printers.textOf(command, isHelp);
      boolean hasHeredoc =
          !command.redirections().isEmpty()
              && command.redirections().stream().anyMatch(each -> each.heredoc() != null);
      if (hasHeredoc && command.name().equals("read")) {
        boolean named =
            Words.filledBy(command).stream().anyMatch(name -> HelpCalls.isHelpName(name.written()));
        later.add(() -> add(text, named, scope));
      } else if (called != null && hasHeredoc && !command.arguments().isEmpty()) {
        // As in "describe add <<EOF", where each call files the help of one subcommand.
        later.add(() -> add(text, isHelp, Set.of(Words.fixedText(command.arguments().get(0)))));
      } else if (!text.isEmpty()) {
        printed.add(
            isHelp
                    && (Printers.passesOnArguments(command) || Text.lower(text).startsWith("error"))
                    && !looksLikeHelp(text)
                ? ""
                : text);
      } else if (called != null && isHelp && command.arguments().isEmpty()) {
        visitCall(called);
      } else if (!isHelp && Words.ofTest(command).isEmpty()) {
        flush();
      }
    }

    private boolean reportsError(Statement.Branch branch) {
      return HelpCalls.fails(branch.body()) && !mentionsUsage(outline, branch.body());
    }

    /** A plain helper, such as one for a banner, prints a part of the same text. */
    private void visitCall(Definition called) {
      if (HelpCalls.isHelpName(called.name()) || mentionsUsage(outline, called.node())) {
        later.add(() -> readFunction(called, true));
      } else if (depth < DEEPEST_CALL
          && called.statements().stream().allMatch(step -> step instanceof SimpleCommand)
          && read.add(called.key())) {
        depth++;
        visit(called.node().body());
        depth--;
      }
    }

    /** Outside the help, what is printed before the usage line is a message. */
    private void flush() {
      int first = 0;
      for (int i = printed.size() - 1; i >= 0 && !isHelp; i--) {
        String text = Text.trim(printed.get(i));
        boolean isTitle =
            first == i + 1
                && (text.isEmpty() || text.startsWith(PathNames.withoutExtension(program) + " "));
        first = Text.containsLower("\n" + text, "\nusage") || isTitle ? i : first;
      }
      HelpPage page = add(String.join("", printed.subList(first, printed.size())), isHelp, scope);
      if (page != null
          && !page.hasStructure()
          && (function == null
              || !calls.isAskedFor(function.name())
              || page.text().contains("$"))) {
        page.source = HelpPage.Source.HINT;
      }
      printed.clear();
    }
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

  private void readAssignment(Word word, Set<String> scope, List<Runnable> later) {
    WordPart.Target target = word.target();
    boolean named = target != null && HelpCalls.isHelpName(target.name());
    if (target == null
        || !(named
            || outline.range(word).endLine() > outline.range(word).line()
            || mentionsUsage(outline, word))) {
      return;
    }
    String value =
        word.value().onlyPart() instanceof WordPart.ArrayValue lines
            ? printers.joined(lines.elements(), "\n")
            : values.orWritten(word.value());
    // git-sh-setup prints the program's name before $USAGE.
    String text =
        named && Text.isOneOf(Text.at(value, 0), "[<")
            ? "usage: " + program + " " + value
            : PrintedText.withoutColours(Escapes.decode(value));
    later.add(
        () -> {
          HelpPage page = add(text, named, scope);
          if (page != null && !page.hasStructure()) {
            page.source = HelpPage.Source.HINT;
          }
        });
  }

  private @Nullable HelpPage add(String text, boolean isHelp, Set<String> scope) {
    if (Text.isBlank(text) || !(isHelp || looksLikeHelp(text))) {
      return null;
    }
    pages.add(
        HelpPage.read(
            text, program, scope, isHelp ? HelpPage.Source.HELP : HelpPage.Source.IN_PASSING));
    return Text.last(pages);
  }

  private static boolean looksLikeHelp(String text) {
    int optionRows = 0;
    for (String line : Text.split(text, '\n')) {
      String first = Text.lower(Text.firstWord(line));
      optionRows += first.length() > 1 && first.startsWith("-") && !first.startsWith("---") ? 1 : 0;
      if (first.startsWith("usage") || first.equals("commands:") || first.startsWith("synopsis")) {
        return true;
      }
    }
    return optionRows > 1 || GitOptionSpec.asHelp(text) != null;
  }

  /** Some scripts print their own comments as help. */
  private void addComments() {
    StringBuilder block = new StringBuilder();
    List<Comment> comments = outline.comments();
    Map<Integer, String> functionsByLine = new HashMap<>();
    outline
        .definitions()
        .forEach(function -> functionsByLine.put(function.line(), function.name()));
    for (int i = 0; i < comments.size(); i++) {
      Comment comment = comments.get(i);
      block.append(
          comment.trailing() || comment.function() >= 0
              ? ""
              : Text.from(comment.text(), Text.skip(comment.text(), 0, "#/%+")) + "\n");
      if (i + 1 == comments.size() || comments.get(i + 1).line() != comment.line() + 1) {
        String text = block.toString();
        String below = functionsByLine.get(comment.line() + 1);
        // The options of a helper function are not the program's, though their letters may be.
        if (looksLikeHelp(text)
            && (below == null
                || program.startsWith(below)
                || !Text.containsLower(text, "usage: " + Text.lower(below) + " "))) {
          pages.add(HelpPage.read(text, program, Set.of(), HelpPage.Source.HINT));
        }
        block.setLength(0);
      }
    }
  }
}
