package bashdoc.analysis.flow;

import bashdoc.analysis.Definition;
import bashdoc.analysis.Outline;
import bashdoc.analysis.Values;
import bashdoc.analysis.Words;
import bashdoc.analysis.help.HelpTexts;
import bashdoc.analysis.help.Promises;
import bashdoc.model.Acceptance;
import bashdoc.model.Doc;
import bashdoc.model.Label;
import bashdoc.model.OptionDrift;
import bashdoc.model.Param;
import bashdoc.model.Range;
import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import bashdoc.syntax.Node;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Statement;
import bashdoc.syntax.Word;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares the options that code takes with those that its tags and its help name. */
public final class DriftFinder {
  /** These often fall to the arm for unknown options, which prints the help. */
  private static final List<String> ASKS_FOR_HELP =
      List.of("-h", "-?", "--help", "-help", "--usage");

  private static final List<String> UNLISTED =
      List.of(
          "hidden",
          "undocumented",
          "not documented",
          "internal",
          "deprecat",
          "obsolete",
          "legacy",
          "compat",
          "no longer",
          "ignored",
          "no-op",
          "secret",
          "private",
          "experimental",
          "completion",
          "--complete");

  private static final int MOST_SPELLINGS = 4;

  public final List<OptionDrift> found = new ArrayList<>(0);

  /** What the program takes, once it has been compared. */
  public Acceptance acceptance = Acceptance.UNKNOWN;

  private final Outline outline;
  private final Values values;

  /** For the offset of an arm or a branch, that of its case or if. */
  private final Map<Integer, Integer> choiceOf = new HashMap<>();

  public DriftFinder(Outline outline) {
    this.outline = outline;
    values = Values.certain(outline);
  }

  public void compare(Definition function, Doc doc) {
    if (!doc.options().isEmpty()) {
      Statement body = function.node().body();
      Intake intake =
          new Intake(
              outline, values, body, ArgumentFlow.through(outline, values, body, true).program);
      if (intake.isClosed(false)) {
        compareTags(function.name(), doc, intake);
      }
    }
  }

  public void compareProgram(String name, Doc header) {
    Level level = ArgumentFlow.through(outline, values, outline.root(), true).program;
    FoundProgram inCode =
        CommandFinder.find(
            outline,
            level,
            name,
            () -> HelpTexts.pages(outline, name, header.description()),
            false);
    if (inCode == null || !inCode.parsesWords()) {
      return;
    }
    FoundCommand program = inCode.command();
    Promises help =
        new Promises(outline, name, Text.paragraphs(header.description(), usageIn(header)));
    Intake intake = new Intake(outline, values, outline.root(), level);
    acceptance =
        intake.acceptance(!program.subcommands().isEmpty(), ClosedVerbs.in(outline, values, level));
    if (acceptance.knowsOptions()) {
      Set<String> tagged = compareTags(name, header, intake);
      help.listed.forEach(
          (option, line) -> {
            Range range =
                tagged.contains(option) || !isUnhandled(option, intake)
                    ? null
                    : placeOf(option, line);
            if (range != null && !isArgumentOfProgram(range, option)) {
              found.add(new OptionDrift(name, option, false, range, intake.names));
            }
          });
      help.clusters.forEach(cluster -> compareCluster(name, cluster, intake));
    }
    header
        .options()
        .forEach(option -> help.mention(option.synopsis() + " " + option.description()));
    header.labels().forEach(label -> help.mention(label.text()));
    header.examples().forEach(example -> help.mention(example.code()));
    if (!header.options().isEmpty() || (!help.listed.isEmpty() && !help.defers)) {
      findUnlisted(name, program, help);
    }
  }

  /** It is a cluster if the code takes most of its letters. */
  private void compareCluster(String owner, String cluster, Intake intake) {
    List<String> lacking = new ArrayList<>();
    for (int i = 1; i < cluster.length(); i++) {
      String option = "-" + cluster.charAt(i);
      lacking.addAll(isUnhandled(option, intake) ? List.of(option) : List.of());
    }
    Range range = placeOf(cluster, "[" + cluster + "]");
    if (range != null && intake.readsClusters() && 2 * lacking.size() < cluster.length() - 1) {
      lacking.removeIf(option -> found.stream().anyMatch(each -> each.option().equals(option)));
      lacking.forEach(option -> found.add(new OptionDrift(owner, option, false, range, Set.of())));
    }
  }

  /** A function for help may run other programs too, with options of theirs. */
  private boolean isArgumentOfProgram(Range range, String option) {
    return outline.statementsOn(range.line()).stream()
        .anyMatch(
            each ->
                each instanceof SimpleCommand command
                    && !command.name().equals("echo")
                    && outline.function(command.name()) == null
                    && command.arguments().stream().anyMatch(word -> word.is(option)));
  }

  private static String usageIn(Doc doc) {
    String usage = doc.label(Label.USAGE);
    return usage == null ? "" : "Usage: " + usage;
  }

  /** Returns the options that the tags name. */
  private Set<String> compareTags(String owner, Doc doc, Intake intake) {
    Set<String> named = new HashSet<>();
    for (Param param : doc.options()) {
      for (String option : param.names()) {
        if (named.add(option) && isUnhandled(option, intake)) {
          found.add(new OptionDrift(owner, option, false, param.range(), intake.names));
        }
      }
    }
    return named;
  }

  private static boolean isUnhandled(String option, Intake intake) {
    String bare = Text.strip(option, "-");
    // "--OPTION" and "-NUM" stand for others.
    boolean literal =
        option.startsWith("-")
            && Text.isName(bare, "-")
            && Text.isLetter(bare.charAt(0))
            && (bare.length() == 1 || !bare.equals(Text.upper(bare)));
    return literal
        && !ASKS_FOR_HELP.contains(option)
        && !List.of("option", "options", "flags").contains(bare)
        && !intake.mayTake(option);
  }

  /** The place of an option in the line of the script that is most like its line of the help. */
  private @Nullable Range placeOf(String option, String helpLine) {
    SourceFile source = outline.source();
    Range best = null;
    int bestScore = 0;
    for (int at = Promises.indexOfOption(source.text(), option, 0);
        at >= 0;
        at = Promises.indexOfOption(source.text(), option, at + 1)) {
      String line = source.line(source.lineAt(at));
      int score = (int) Text.words(helpLine).stream().filter(line::contains).count();
      if (best == null || score > bestScore) {
        best = source.range(at, at + option.length());
        bestScore = score;
      }
    }
    return best;
  }

  private void findUnlisted(String owner, FoundCommand command, Promises help) {
    List<FoundOption> unlisted = new ArrayList<>();
    List<FoundOption> listed = new ArrayList<>();
    for (FoundOption option : command.options()) {
      if (option.inLoop() && Collections.disjoint(option.names(), ASKS_FOR_HELP)) {
        (option.names().stream().anyMatch(help::mentions) ? listed : unlisted).add(option);
      }
    }
    // A help that lacks most options does not try to list them.
    boolean triesToList = listed.size() >= unlisted.size();
    // A choice that the help knows nothing of only looks at words that are meant for another.
    unlisted.removeIf(
        option ->
            !triesToList
                || isMeantToBeUnlisted(option)
                || listed.stream().noneMatch(other -> areOneChoice(option.place(), other.place())));
    for (FoundOption option : unlisted) {
      String name = Collections.max(option.names(), Comparator.comparingInt(String::length));
      if (found.stream().noneMatch(each -> each.inCode() && each.option().equals(name))) {
        Node place =
            option.place() instanceof Statement.Arm arm ? arm.patterns().get(0) : option.place();
        found.add(new OptionDrift(owner, name, true, outline.range(place), Set.of()));
      }
    }
    command.subcommands().forEach(below -> findUnlisted(owner, below, help));
  }

  /**
   * Whether it does nothing, is only handed on among many, is one that the script gives itself, or
   * has a comment which says that users need not know it.
   */
  private boolean isMeantToBeUnlisted(FoundOption option) {
    Node place = option.place();
    Statement body =
        place instanceof Statement.Arm arm
            ? arm.body()
            : place instanceof Statement.Branch branch && isPlainTest(branch)
                ? branch.body()
                : null;
    int spellings =
        place instanceof Statement.Arm arm ? arm.patterns().size() : option.names().size();
    if (body == null || spellings > MOST_SPELLINGS || isGivenByScript(option)) {
      return true;
    }
    SourceFile source = outline.source();
    Range range = outline.range(place);
    int top = range.line();
    while (Text.trim(source.line(top - 1)).startsWith("#")) {
      top--;
    }
    String text = Text.lower(source.lines(top, range.endLine()));
    return Endings.isIdle(body)
        || (Endings.stepsOf(body).size() == 1 && new Endings(outline).fails(body))
        || Text.containsAny(text, UNLISTED);
  }

  private static boolean isPlainTest(Statement.Branch branch) {
    List<Statement> steps = branch.condition().statements();
    List<Word> words = steps.size() == 1 ? Words.ofTest(steps.get(0)) : List.of();
    return !words.isEmpty()
        && words.stream().noneMatch(word -> word.is("=~") || word.written().contains("("));
  }

  private boolean isGivenByScript(FoundOption option) {
    boolean[] given = {false};
    outline
        .root()
        .walk(
            node -> {
              given[0] |=
                  node instanceof SimpleCommand command
                      && command.words().stream()
                          .anyMatch(
                              word ->
                                  Text.containsAny(
                                          word.written(), List.of("$0", "${0", "BASH_SOURCE"))
                                      || word.is("exec"))
                      && command.words().stream()
                          .anyMatch(word -> option.names().contains(Words.fixedText(word)));
              return !given[0];
            });
    return given[0];
  }

  private boolean areOneChoice(Node first, Node second) {
    if (choiceOf.isEmpty()) {
      outline
          .root()
          .walk(
              node -> {
                if (node instanceof Statement.Case || node instanceof Statement.If) {
                  node.forEachChild(child -> choiceOf.put(child.start(), node.start()));
                }
                return true;
              });
    }
    return Objects.equals(choiceOf.get(first.start()), choiceOf.get(second.start()));
  }
}
