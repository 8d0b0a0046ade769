package bashdoc.analysis.help;

import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Hands every line of a program's help to one of its commands. A row that the code does not confirm
 * counts all the same, and what is no row stays as it is typed.
 */
public final class HelpMerger {
  private final HelpedCommand root;
  private final String program;
  private final Map<HelpRow, HelpedCommand> commandOfRow = new HashMap<>();
  private final Set<HelpRow> placed = new HashSet<>();
  private final Set<String> placedTexts = new HashSet<>();
  private final Map<HelpRow, Integer> order = new HashMap<>();

  /** For a function that prints help, the one subcommand that calls it. */
  private final Map<String, HelpedCommand> callers;

  private String calledAs;

  /** Takes a tree whose commands and options may have their rows already. */
  public HelpMerger(HelpedCommand root, Map<String, HelpedCommand> callers) {
    this.root = root;
    this.callers = callers;
    program = root.names.get(0);
    calledAs = program;
    noteRows(root);
  }

  private void noteRows(HelpedCommand command) {
    for (HelpRow row : command.rows) {
      place(row);
      commandOfRow.put(row, command);
    }
    command.options.forEach(option -> option.rows.forEach(this::place));
    command.subcommands.forEach(this::noteRows);
  }

  private void place(HelpRow row) {
    placed.add(row);
    placedTexts.add(row.typed() + " " + row.description());
  }

  public void merge(List<HelpPage> pages) {
    pages.forEach(page -> page.rows.forEach(row -> order.put(row, order.size())));
    List<HelpPage> waiting = new ArrayList<>(pages);
    waiting.removeIf(page -> page.source == HelpPage.Source.HINT);
    // The program's own page may name the commands that the others are about.
    waiting.sort(
        Comparator.comparing((HelpPage page) -> page.source)
            .thenComparing(page -> !commonWords(page).isEmpty())
            .thenComparing(page -> !page.synopses.isEmpty() && page.rows.isEmpty()));
    for (HelpPage page : waiting) {
      HelpedCommand owner = ownerOf(page);
      boolean isOfAnother =
          !page.synopses.isEmpty()
              && owner.parent == null
              && !root.usage.isEmpty()
              && !page.synopses.get(0).name().equals(calledAs)
              && new ProgramName(program).endIn(page.synopses.get(0).name()) == 0;
      if (!isOfAnother
          && (page.source == HelpPage.Source.HELP
              || (!owner.hasPage && !page.synopses.isEmpty()))) {
        merge(page, owner);
      }
    }
    finish();
  }

  /** Puts options and commands into the order of the help. Those that it lacks come last. */
  public void finish() {
    sort(root);
  }

  public void merge(HelpPage page, HelpedCommand owner) {
    page.rows.forEach(row -> order.putIfAbsent(row, order.size()));
    calledAs =
        page.synopses.isEmpty() || !root.usage.isEmpty() ? calledAs : page.synopses.get(0).name();
    // What a second, shorter help says after its usage line only points to the first.
    int notesFrom =
        owner.hasPage && !page.synopses.isEmpty()
            ? page.synopses.get(0).first()
            : Integer.MAX_VALUE;
    owner.hasPage |= !page.synopses.isEmpty();
    Map<HelpSection, Integer> commandIndents = commandIndents(page, owner);
    page.rows.forEach(row -> placeCommand(row, page, owner, commandIndents));
    page.rows.forEach(row -> placeOption(row, owner));
    BitSet used = new BitSet();
    for (Synopsis synopsis : page.synopses) {
      addSynopsis(synopsis, owner);
      used.set(synopsis.first(), synopsis.end());
    }
    for (HelpRow row : page.rows) {
      placeOther(row, owner);
      if (placed.contains(row)) {
        used.set(row.first, row.end);
      }
    }
    new HelpProse(page, owner, program, commandOfRow, placed).addAllBut(used, notesFrom);
  }

  private static List<String> commonWords(HelpPage page) {
    List<String> common = page.synopses.isEmpty() ? List.of() : page.synopses.get(0).words();
    for (Synopsis synopsis : page.synopses) {
      List<String> words = synopsis.words();
      int same = 0;
      while (same < Math.min(words.size(), common.size())
          && words.get(same).equals(common.get(same))) {
        same++;
      }
      common = common.subList(0, same);
    }
    return common;
  }

  private HelpedCommand ownerOf(HelpPage page) {
    List<String> words = commonWords(page);
    HelpedCommand named = root.descend(words);
    // A page that lists a command's siblings is their parent's, whatever its one usage line shows.
    boolean listsOthers =
        page.rows.stream()
                .map(commandOfRow::get)
                .filter(each -> each != null && root.equals(each.parent))
                .distinct()
                .count()
            > 1;
    if (listsOthers || named.parent != null) {
      return listsOthers ? root : named;
    }
    HelpedCommand owner = root.within(page.scope);
    for (String word :
        owner.parent == null
                && (page.synopses.isEmpty() || page.synopses.get(0).startsWithVariable())
            ? page.scope
            : Set.<String>of()) {
      owner = callers.getOrDefault(word, owner);
    }
    return owner;
  }

  /**
   * For each section that lists commands, the indentation of their rows, or -1 if all are calls.
   */
  private Map<HelpSection, Integer> commandIndents(HelpPage page, HelpedCommand owner) {
    Map<HelpSection, Integer> indents = new HashMap<>();
    for (HelpRow row : page.rows) {
      boolean isCommand =
          !row.isOption()
              && (commandOfRow.containsKey(row)
                  || (row.section.kind() == HelpSection.Kind.COMMANDS && row.section.isShort())
                  || (row.isCall
                      && row.section.kind() == HelpSection.Kind.USAGE
                      && !owner.subcommands.isEmpty()));
      if (isCommand) {
        indents.merge(
            row.section,
            row.isCall ? -1 : Text.indent(page.lines.get(row.first)),
            (first, later) -> first < 0 ? later : first);
      }
    }
    return indents;
  }

  private void placeCommand(
      HelpRow row, HelpPage page, HelpedCommand owner, Map<HelpSection, Integer> indents) {
    HelpedCommand command = commandOfRow.get(row);
    String name = row.names().get(0);
    if (command == null
        && !placed.contains(row)
        && !row.isOption()
        && indents.containsKey(row.section)
        && (row.isCall || indents.get(row.section) == Text.indent(page.lines.get(row.first)))) {
      HelpedCommand above =
          row.isCall
              ? root
              : owner.within(row.scope()).find(name) == null ? owner : owner.within(row.scope());
      boolean isName =
          !row.typed().startsWith("<")
              && !row.typed().startsWith("[" + name + "]")
              && !Text.isUpper(name.charAt(0))
              && !row.description().isEmpty();
      command =
          above.find(name) == null && isName && !owner.names.contains(name)
              ? new HelpedCommand(List.of(name), above)
              : above.find(name);
      if (command != null) {
        command = command.descend(row.words());
        place(row);
        commandOfRow.put(row, command);
        if (command.rows.stream()
            .noneMatch(
                other ->
                    other.typed().equals(row.typed())
                        && other.description().equals(row.description()))) {
          command.rows.add(row);
        }
      }
    }
    if (command != null && !row.isOption()) {
      command.addNames(
          command.names.contains(name)
                  && !row.typed().contains("[")
                  && row.names().stream().allMatch(each -> row.typed().contains(each))
                  && !Text.hasAny(row.typed(), "<{")
              ? row.names()
              : List.of());
      boolean saysMore =
          Text.tokens(row.typed(), " ,|/()").stream()
              .anyMatch(word -> !row.names().contains(word) && !word.equals("or"));
      boolean hasOtherForms = page.rowsLike(row) > 1;
      if ((saysMore || hasOtherForms)
          && (!row.isCall || row.section.kind() != HelpSection.Kind.USAGE)) {
        HelpedCommand above =
            command.parent == null || row.isCall || !command.names.contains(name)
                ? root
                : command.parent;
        String typed =
            Text.firstWord(row.typed()).endsWith(",") || row.names().size() > 1
                ? withOneName(row, command)
                : row.typed();
        addUsage(command, calledAs, above.path() + " " + typed, "");
      }
    }
  }

  /** "rm, remove <file>" is no line that one could type. */
  private static String withOneName(HelpRow row, HelpedCommand command) {
    String typed = row.typed();
    int end = 0;
    for (String name : row.names()) {
      end = Math.max(end, typed.indexOf(name, end) + name.length());
    }
    String rest = Text.from(typed, Text.skip(typed, Math.min(end, typed.length()), ")"));
    return command.names.containsAll(row.names()) && rest.startsWith(" ")
        ? command.names.get(0) + rest
        : typed;
  }

  private void placeOption(HelpRow row, HelpedCommand owner) {
    if (!row.isOption() || placed.contains(row) || (row.isCall && row.description().isEmpty())) {
      return;
    }
    HelpedCommand command = row.isCall ? root.descend(row.words()) : owner.within(row.scope());
    HelpedCommand.Option option = command.option(row.names());
    boolean isRepeat =
        option == null
            ? command.parent == null && placedTexts.contains(row.typed() + " " + row.description())
            : option.rows.stream()
                .anyMatch(
                    other ->
                        other.description().equals(row.description())
                            && other.typed().equals(row.typed()));
    if (!isRepeat) {
      command.describe(option == null ? command.addOption(row.names()) : option, row);
    }
    place(row);
  }

  private void placeOther(HelpRow row, HelpedCommand owner) {
    if (placed.contains(row) || row.isOption() || row.isCall || row.description().isEmpty()) {
      return;
    }
    HelpedCommand command = owner.within(row.scope());
    HelpSection.Kind kind = row.section.kind();
    String name = row.names().get(0);
    boolean isOperand =
        command.subcommands.isEmpty()
            && row.words().isEmpty()
            && row.names().size() == 1
            && (Text.tokens(Text.lower(String.join(" ", command.operandLines)), " []<>{}|.\n")
                    .contains(Text.lower(name))
                || (kind == HelpSection.Kind.ARGUMENTS && command.usage.isEmpty()));
    List<HelpRow> rows =
        kind == HelpSection.Kind.ENVIRONMENT
            ? command.environment
            : kind == HelpSection.Kind.EXIT_STATUS
                ? command.exitStatuses
                : isOperand ? command.arguments : null;
    if (rows != null) {
      place(row);
      if (rows.stream()
          .noneMatch(
              other ->
                  other.typed().equals(row.typed())
                      && other.description().equals(row.description()))) {
        rows.add(row);
      }
    }
  }

  private void addSynopsis(Synopsis synopsis, HelpedCommand owner) {
    boolean fillsVerb = synopsis.startsWithVariable() && owner.parent != null;
    String rest =
        fillsVerb
            ? owner.path() + Text.from(synopsis.rest(), Text.skipNonSpaces(synopsis.rest(), 1))
            : synopsis.rest();
    String remark =
        synopsis.row() != null && placed.contains(synopsis.row()) ? "" : synopsis.remark();
    HelpedCommand named = root.descend(Term.leadingWords(rest));
    named = named.parent == null ? commandOfRow.getOrDefault(synopsis.row(), named) : named;
    addUsage(owner, synopsis.name(), rest, remark);
    for (HelpedCommand each = named;
        each != null && each.depth() > owner.depth();
        each = each.parent) {
      addUsage(each, synopsis.name(), rest, remark);
    }
  }

  private void addUsage(HelpedCommand command, String name, String rest, String remark) {
    if (command.shownLines.add(Text.oneLine(rest + " " + remark))) {
      command.usage.add(name + rest + (remark.isEmpty() ? "" : "   " + Text.oneLine(remark)));
      command.operandLines.add(command.afterName(rest));
    }
  }

  private void sort(HelpedCommand command) {
    command.options.sort(Comparator.comparingInt(option -> positionOf(option.rows)));
    command.subcommands.sort(Comparator.comparingInt(this::positionOf));
    command.rows.sort(Comparator.comparingInt(row -> order.getOrDefault(row, 0)));
    command.subcommands.forEach(this::sort);
  }

  private int positionOf(HelpedCommand command) {
    return command.subcommands.stream()
        .mapToInt(this::positionOf)
        .reduce(positionOf(command.rows), Math::min);
  }

  private int positionOf(List<HelpRow> rows) {
    return rows.isEmpty() ? Integer.MAX_VALUE : order.getOrDefault(rows.get(0), Integer.MAX_VALUE);
  }
}
