package bashdoc.analysis.flow;

import bashdoc.analysis.Definition;
import bashdoc.analysis.Outline;
import bashdoc.analysis.Values;
import bashdoc.analysis.help.HelpPage;
import bashdoc.analysis.help.HelpRow;
import bashdoc.analysis.help.HelpTexts;
import bashdoc.analysis.help.HelpView;
import bashdoc.model.Text;
import bashdoc.syntax.Node;
import bashdoc.syntax.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes a program's tree of commands from what the walk has seen, and from its help text. */
public final class CommandFinder {
  /** Every program may have these, so they alone do not show that it has subcommands. */
  private static final List<String> INFORMING = List.of("help", "version", "usage");

  private static final int LONGEST_HANDOVER = 3;

  private final Outline outline;

  private CommandFinder(Outline outline) {
    this.outline = outline;
  }

  /**
   * The program in some code, or null if neither the code nor a usage text may show one.
   *
   * @param name what users type to run it
   * @param texts gives the help texts, which take time to find
   */
  public static @Nullable FoundProgram find(
      Outline outline,
      Statement code,
      String name,
      Supplier<List<HelpPage>> texts,
      boolean hasHelp) {
    // Most libraries have no code at their top level that the arguments could reach.
    if (!hasHelp && code instanceof Statement.Sequence && !outline.runsItsFunctions()) {
      return null;
    }
    return find(
        outline,
        ArgumentFlow.through(outline, Values.certain(outline), code, true).program,
        name,
        texts,
        hasHelp);
  }

  static @Nullable FoundProgram find(
      Outline outline,
      Level program,
      String name,
      Supplier<List<HelpPage>> texts,
      boolean hasHelp) {
    if (program.sightings.isEmpty()
        && program.specs.isEmpty()
        && !hasHelp
        && ((program.operands.isEmpty() && program.helpShown.isEmpty())
            || !HelpTexts.mentionsUsage(outline, outline.root()))) {
      return null;
    }
    Set<String> verbs = new HashSet<>();
    collectVerbs(program, verbs);
    verbs.removeIf(word -> program.helpShown.contains(word) && !program.below.containsKey(word));
    List<HelpPage> pages = texts.get();
    return new FoundProgram(
        new CommandFinder(outline)
            .command(program, List.of(name), null, null, null, new HelpView(pages, verbs)),
        pages);
  }

  /** A help function that only a subcommand calls stands for that subcommand, as its verb does. */
  private static void collectVerbs(Level level, Set<String> verbs) {
    verbs.addAll(level.helpShown);
    verbs.addAll(level.below.keySet());
    level.below.values().forEach(below -> collectVerbs(below, verbs));
  }

  private FoundCommand command(
      Level level,
      List<String> names,
      @Nullable Node place,
      @Nullable Definition handler,
      @Nullable HelpRow row,
      HelpView help) {
    List<Sighting> sightings = new ArrayList<>(level.sightings);
    List<OptionSpec> specs = new ArrayList<>(level.specs);
    Set<String> verbs = acceptedVerbs(level, help);
    level.below.forEach(
        (verb, below) -> {
          if (!verbs.contains(verb) && below.handler == null) {
            sightings.addAll(below.sightings);
            specs.addAll(below.specs);
          }
        });
    List<FoundCommand> subcommands = new ArrayList<>();
    Set<String> spentOptions = new HashSet<>();
    SightingIndex index = new SightingIndex(level.sightings, sighting -> sighting.verbs);
    for (List<String> group : groupsOf(verbs, level, help)) {
      subcommands.add(subcommand(level, index, group, spentOptions, help));
    }
    if (level.depth == 0) {
      specs.addAll(declaredByHelp(help));
    }
    List<FoundOption> options = new OptionFinder(sightings, specs, help).options();
    options.removeIf(option -> spentOptions.containsAll(option.names()));
    return new FoundCommand(
        names,
        place,
        handler,
        row,
        level.helpShown,
        level.sharesOptions && !subcommands.isEmpty(),
        options,
        subcommands.isEmpty() ? operands(level) : List.of(),
        subcommands);
  }

  /** Verbs that each name a function of their own are no aliases, however alike they look. */
  private static List<List<String>> groupsOf(Set<String> verbs, Level level, HelpView help) {
    List<List<String>> groups = new ArrayList<>();
    for (List<String> group : Aliases.group(verbs, level.sightings, help::command)) {
      Set<String> handlers = new HashSet<>();
      for (String verb : group) {
        Definition handler = level.below(verb).handler;
        handlers.addAll(handler == null ? List.of() : List.of(handler.name()));
      }
      if (handlers.size() > 1) {
        group.forEach(verb -> groups.add(List.of(verb)));
      } else {
        groups.add(group);
      }
    }
    return groups;
  }

  /** With {@code git rev-parse --parseopt}, the help text is what declares the options. */
  private List<OptionSpec> declaredByHelp(HelpView help) {
    List<OptionSpec> specs = new ArrayList<>();
    for (HelpRow row : help.declaringRows()) {
      specs.add(OptionSpec.of(outline.root(), row.names(), !row.value().isEmpty()));
    }
    return specs;
  }

  private Set<String> acceptedVerbs(Level level, HelpView help) {
    Set<String> verbs = new LinkedHashSet<>();
    Set<Integer> choices = new HashSet<>();
    Set<String> allowed = new HashSet<>();
    for (Sighting sighting : level.sightings) {
      for (String verb : sighting.verbs) {
        if (sighting.exhaustive && sighting.size == 0) {
          allowed.add(verb);
        }
        if (isVerb(verb, sighting, help) && !INFORMING.contains(verb) && !sighting.inLoop) {
          choices.add(sighting.choice);
        }
      }
    }
    boolean dispatches =
        level.sightings.stream()
            .anyMatch(
                each ->
                    each.trusted
                        && each.strength == Sighting.Strength.STRONG
                        && !INFORMING.containsAll(each.verbs));
    boolean described = false;
    Set<Sighting> arms = new HashSet<>();
    for (Sighting sighting : level.sightings) {
      if (dispatches && !sighting.trusted) {
        // Beside a real dispatch, a helper that is handed the word takes it for a value.
        continue;
      }
      boolean besideVerbs = choices.contains(sighting.choice) && !sighting.refuses;
      for (String verb : sighting.verbs) {
        boolean guarded =
            allowed.contains(verb)
                && sighting.size > 0
                && sighting.trusted
                && sighting.strength == Sighting.Strength.LIKELY;
        if ((besideVerbs || guarded || isVerb(verb, sighting, help))
            && (!sighting.prefixes.contains(verb) || !Text.isOneOf(Text.lastChar(verb), "-_:"))) {
          verbs.add(verb);
          described |= help.command(verb) != null && !INFORMING.contains(verb);
          if (Collections.disjoint(sighting.verbs, INFORMING) || level.depth == 0) {
            arms.add(sighting);
          }
        }
      }
    }
    for (Sighting sighting : level.sightings) {
      verbs.addAll(
          sighting.renames && verbs.contains(sighting.verbs.get(0)) ? sighting.verbs : List.of());
    }
    verbs.removeAll(Refusals.among(level.sightings, help));
    // One word alone is as likely a special value of an ordinary argument.
    boolean several =
        verbs.size() > 1
            && (arms.size() > 1 || arms.stream().anyMatch(arm -> arm.treatsWordsApart));
    boolean looksUp = arms.stream().anyMatch(arm -> arm.place instanceof Statement.Function);
    return !INFORMING.containsAll(verbs) && (several || described || looksUp) ? verbs : Set.of();
  }

  private static boolean isVerb(String verb, Sighting sighting, HelpView help) {
    if (sighting.place instanceof Statement.Function
        && sighting.strength != Sighting.Strength.STRONG) {
      // A comment on a helper may look like help too.
      return help.printsCommand(verb);
    }
    boolean mentioned = help.usageMentions(verb);
    if (help.command(verb) != null || (mentioned && help.hasUsageOf(verb))) {
      return true;
    }
    if (sighting.refuses && !mentioned && !INFORMING.contains(verb)) {
      return false;
    }
    return sighting.strength == Sighting.Strength.STRONG
        || (sighting.strength == Sighting.Strength.LIKELY && mentioned);
  }

  private FoundCommand subcommand(
      Level level,
      SightingIndex index,
      List<String> group,
      Set<String> spentOptions,
      HelpView help) {
    List<String> names = new ArrayList<>();
    List<Sighting> arms = index.naming(group);
    Level first = level.below(group.get(0));
    Definition handler =
        first.handler == null ? handlerOf(first, group, arms, index) : first.handler;
    for (String verb : group) {
      String name = asTyped(verb, arms, handler, help);
      boolean better =
          !names.isEmpty()
              && ((names.get(0).length() <= 2 && name.length() > 2)
                  || (help.command(names.get(0)) == null && help.command(name) != null));
      // Of "[Ss]tart", users are told of one.
      if (names.stream().anyMatch(name::equalsIgnoreCase)
          && arms.stream().anyMatch(arm -> arm.families.getOrDefault(verb, 0) != 0)) {
        names.replaceAll(other -> other.equalsIgnoreCase(name) ? Text.lower(name) : other);
      } else {
        names.add(better ? 0 : names.size(), name);
      }
    }
    // In "-a|--add|add", the options are only other names for the command.
    for (Sighting arm : arms) {
      for (String option :
          group.containsAll(arm.verbs) && Collections.disjoint(group, INFORMING)
              ? arm.options
              : List.<String>of()) {
        if (spentOptions.add(option)) {
          names.add(option);
        }
      }
    }
    HelpRow row = help.command(names);
    row = row == null ? help.option(names) : row;
    Node place = arms.get(0).place;
    for (Sighting arm : arms) {
      place =
          arm.size > 0
                  && arm.strength == Sighting.Strength.STRONG
                  && arms.get(0).strength != Sighting.Strength.STRONG
              ? arm.place
              : place;
    }
    return command(first, names, place, handler, row, help.below(names, first.helpShown));
  }

  /** What users type for {@code stat*}, or for the function {@code cmd_dry_run}. */
  private static String asTyped(
      String verb, List<Sighting> arms, @Nullable Definition handler, HelpView help) {
    String dashed = verb.replace('_', '-');
    if (help.command(verb) != null || help.usageMentions(verb)) {
      return verb;
    }
    if (arms.get(0).place instanceof Statement.Function
        && (help.command(dashed) != null || help.usageMentions(dashed))) {
      return dashed;
    }
    if (arms.stream().anyMatch(arm -> arm.names(verb) && !arm.prefixes.contains(verb))) {
      return verb;
    }
    List<String> whole = help.namesStartingWith(verb);
    for (String word : handler == null ? List.<String>of() : Text.tokens(handler.name(), "_:-.")) {
      if (word.startsWith(verb)) {
        whole.add(word);
      }
    }
    return whole.isEmpty() ? verb : whole.get(0);
  }

  /**
   * The one function that only this command's arms call, if it is named for it or is all they do.
   */
  private @Nullable Definition handlerOf(
      Level first, List<String> group, List<Sighting> arms, SightingIndex index) {
    Set<String> own = new LinkedHashSet<>();
    List<Sighting> bodies = new ArrayList<>(arms);
    bodies.addAll(first.continuations);
    int size = 0;
    boolean callsOne = true;
    for (Sighting arm : bodies) {
      callsOne &= arm.calls.size() <= 1;
      own.addAll(group.containsAll(arm.verbs) ? arm.calls : List.of());
      size = Math.max(size, arm.calls.isEmpty() ? 0 : arm.size);
    }
    own.removeIf(
        name ->
            !isNamedFor(name, group)
                && index.calling(name).stream()
                    .anyMatch(other -> Collections.disjoint(other.verbs, group)));
    List<String> named = new ArrayList<>(own);
    named.removeIf(name -> !isNamedFor(name, group));
    List<String> chosen =
        named.isEmpty() && callsOne && size <= LONGEST_HANDOVER && first.below.isEmpty()
            ? new ArrayList<>(own)
            : named;
    boolean single =
        chosen.size() == 1
            && (own.size() == 1 || Text.last(new ArrayList<>(own)).equals(chosen.get(0)));
    return single ? outline.function(chosen.get(0)) : null;
  }

  private static boolean isNamedFor(String function, List<String> verbs) {
    String words =
        "_" + Text.lower(function).replace('-', '_').replace(':', '_').replace('.', '_') + "_";
    return verbs.stream()
        .anyMatch(
            verb ->
                words.contains("_" + Text.lower(verb).replace('-', '_').replace(':', '_'))
                    && verb.length() > 1);
  }

  /** The operands from the first on, as far as each is read. If none has a name, there are none. */
  private static List<FoundCommand.Operand> operands(Level level) {
    List<FoundCommand.Operand> operands = new ArrayList<>();
    boolean anyNamed = false;
    for (Level.Operand operand = level.operands.get(0);
        operand != null;
        operand = level.operands.get(operands.size())) {
      anyNamed |= operand.name != null;
      String name = operand.name == null ? "" : Text.strip(Text.lower(operand.name), "_");

      boolean required = operand.mustBeGiven || (!operand.mayBeEmpty && operand.name != null);
      Set<String> choices = new LinkedHashSet<>();
      for (Sighting sighting : operands.isEmpty() ? level.sightings : List.<Sighting>of()) {
        choices.addAll(
            sighting.exhaustive
                    && sighting.trusted
                    && !sighting.refuses
                    && sighting.prefixes.isEmpty()
                ? sighting.verbs
                : List.of());
      }

      boolean afterOptional = !operands.isEmpty() && !Text.last(operands).required();
      operands.add(
          new FoundCommand.Operand(
              name,
              required && (operand.mustBeGiven || !afterOptional),
              required ? null : operand.fallback,
              new ArrayList<>(choices)));
    }
    // Branches that read the words in different ways give a list that is true of none.
    boolean mixed =
        level.operands.values().stream().anyMatch(operand -> operand.disputed)
            || operands.stream()
                    .map(FoundCommand.Operand::name)
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .count()
                < operands.stream().filter(operand -> !operand.name().isEmpty()).count();
    return anyNamed && !mixed ? operands : List.of();
  }
}
