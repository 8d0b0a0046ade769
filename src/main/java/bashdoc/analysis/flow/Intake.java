package bashdoc.analysis.flow;

import bashdoc.analysis.Definition;
import bashdoc.analysis.Outline;
import bashdoc.analysis.Values;
import bashdoc.analysis.Words;
import bashdoc.model.Acceptance;
import bashdoc.model.Text;
import bashdoc.syntax.Node;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Statement;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What becomes of any option that users give to some code. Where that is unsure, it may take it.
 */
final class Intake {
  /**
   * These look at the words that they get, or print them, and do nothing that an option could
   * change.
   */
  private static final List<String> HARMLESS =
      List.of("echo", "printf", "set", "[", "test", "getopts", "shift", ":");

  /** The options that the code picks out by name. */
  final Set<String> names = new LinkedHashSet<>();

  private final Outline outline;
  private final Values values;
  private final Endings endings;
  private final List<Sighting> sightings = new ArrayList<>();
  private final List<OptionSpec> specs = new ArrayList<>();

  /** The patterns and compared words of all code that it may run, understood or not. */
  private final Set<String> tested = new HashSet<>();

  private final Set<String> prefixes = new HashSet<>();
  private final Set<String> handed = new HashSet<>();
  private final Set<Integer> visited = new HashSet<>();
  private final Set<Integer> choices = new HashSet<>();
  private final Set<String> forwardedTo = new HashSet<>();
  private boolean handsOn;
  private boolean keepsUnknown;
  private boolean refusesUnknown;

  Intake(Outline outline, Values values, Statement code, Level level) {
    this.outline = outline;
    this.values = values;
    endings = new Endings(outline);
    gather(level);
    code.walk(this::note);
    findHandover(code, false);
  }

  private void gather(Level level) {
    for (Sighting sighting : level.sightings) {
      if (!sighting.options.isEmpty()) {
        sightings.add(sighting);
        choices.add(sighting.choice);
        OptionSpec spec = sighting.afterSpec;
        // After getopts, an arm for a letter that the call lacks never runs.
        sighting.options.stream()
            .filter(name -> spec == null || !spec.complete || spec.options.containsKey(name))
            .forEach(names::add);
      }
    }
    for (OptionSpec spec : level.specs) {
      specs.add(spec);
      names.addAll(spec.options.keySet());
    }
    level.below.values().forEach(this::gather);
  }

  /** Whether the code has a parser of options, and one that it does not name can do nothing. */
  boolean isClosed(boolean hasSubcommands) {
    boolean parses =
        !specs.isEmpty()
            || sightings.stream()
                .anyMatch(each -> each.inLoop && each.place instanceof Statement.Arm);
    boolean refuses = refusesUnknown || !specs.isEmpty();
    return parses
        && !keepsUnknown
        && specs.stream().allMatch(spec -> spec.complete)
        && (!handsOn || (refuses && !hasSubcommands));
  }

  Acceptance acceptance(boolean hasSubcommands, Set<String> closedVerbs) {
    Set<String> words = new HashSet<>(names);
    words.addAll(tested);
    for (Sighting sighting : sightings) {
      sighting.options.stream()
          .filter(option -> !names.contains(option))
          .forEach(dead -> words.removeAll(List.of(dead, Text.strip(dead, "-"))));
    }
    handed.stream().filter(word -> word.startsWith("-")).forEach(words::add);
    return new Acceptance(isClosed(hasSubcommands), words, prefixes, !specs.isEmpty(), closedVerbs);
  }

  boolean readsClusters() {
    return !specs.isEmpty();
  }

  boolean mayTake(String option) {
    String bare = Text.strip(option, "-");
    return names.contains(option)
        || (sightings.stream().noneMatch(each -> each.names(option))
            && (tested.contains(option)
                || tested.contains(bare)
                || tested.contains("-" + bare)
                || handed.contains(option)))
        || prefixes.stream().anyMatch(option::startsWith)
        // getopt takes the start of a long name, and "-xFILE" is -x with a value.
        || names.stream()
            .anyMatch(
                name ->
                    option.startsWith("--")
                        ? !specs.isEmpty() && name.startsWith(option)
                        : name.length() == 2 && option.startsWith(name));
  }

  private boolean note(Node node) {
    if (node instanceof Statement.Case choice) {
      noteCase(choice);
    } else if (node instanceof Statement statement) {
      List<Word> words = Words.ofTest(statement);
      for (int i = 1; i < words.size(); i++) {
        if (List.of("=", "==", "!=", "=~").contains(words.get(i - 1).written())) {
          notePatterns(words.get(i));
          notePatterns(words.get(Math.max(0, i - 2)));
        }
      }
    }
    if (node instanceof SimpleCommand command) {
      Definition called = outline.function(command.name());
      for (Word word : command.words()) {
        // A table of options, or a helper that looks for one, may name it in any way.
        if (command.assigns() || command.name().endsWith("grep") || called != null) {
          String text = Words.fixedText(word.value());
          handed.addAll(
              text.contains("\n") || Words.isMessage(word)
                  ? List.of()
                  : Text.tokens(text, " |,:=()^$"));
        }
      }
      if (called != null && visited.add(called.key())) {
        called.node().body().walk(this::note);
      }
    }
    return true;
  }

  private void noteCase(Statement.Case choice) {
    boolean picksOptions = choices.contains(choice.start());
    boolean decided =
        !picksOptions
            || sightings.stream()
                .anyMatch(each -> each.choice == choice.start() && each.afterSpec != null);
    for (Statement.Arm arm : choice.arms()) {
      boolean catchesAll = false;
      for (Word word : arm.patterns()) {
        notePatterns(word);
        for (Pattern pattern : Pattern.of(word, values)) {
          boolean unnamed =
              Text.strip(pattern.name(), "-").isEmpty() && pattern.tail() != Pattern.Tail.NOTHING;
          catchesAll |= unnamed;
        }
      }
      if (catchesAll && !decided) {
        boolean refuses =
            !Endings.has(arm.body(), "break")
                && (endings.leaves(arm.body()) || endings.showsHelp(arm.body()));
        refusesUnknown |= refuses;
        keepsUnknown |= !refuses && !onlyDrops(arm.body());
        decided =
            refuses && arm.patterns().stream().anyMatch(word -> word.is("-*") || word.is("-?*"));
      }
    }
  }

  private static boolean onlyDrops(Statement body) {
    return Endings.stepsOf(body).stream()
        .allMatch(
            step ->
                step instanceof SimpleCommand command
                    && List.of("shift", "break", "continue", ":", "echo", "printf")
                        .contains(command.name()));
  }

  private void notePatterns(Word word) {
    tested.addAll(Text.tokens(Words.fixedText(word), " |,=()^$*@+"));
    for (Pattern pattern : Pattern.of(word, values)) {
      tested.add(pattern.name());
      if (pattern.tail() != Pattern.Tail.NOTHING
          && pattern.tail() != Pattern.Tail.VALUE
          && pattern.name().startsWith("-")
          && !Text.strip(pattern.name(), "-").isEmpty()) {
        prefixes.add(pattern.name());
      }
    }
  }

  /**
   * Looks for a command that gets all the words, and whose code is not in sight.
   *
   * @param chosen whether an option or a verb leads here, which may then have options of its own
   */
  private void findHandover(Node code, boolean chosen) {
    code.walk(
        node -> {
          if (node instanceof Statement.Arm arm) {
            findHandover(arm.body(), true);
            // The words after such an option are for someone else.
            keepsUnknown |=
                Endings.has(arm.body(), "break")
                    && sightings.stream().anyMatch(each -> each.place.start() == arm.start());
          } else if (node instanceof SimpleCommand command
              && command.words().stream().anyMatch(Intake::hasAllArguments)) {
            Definition called = outline.function(command.name());
            if (called == null
                && !HARMLESS.contains(command.name())
                && !OptionSpec.isGetopt(command, outline)) {
              handsOn = true;
              // Before the parser, it may take options out.
              boolean isFirst =
                  sightings.stream()
                      .allMatch(
                          each ->
                              each.place.start() > command.end() && each.place.end() <= code.end());
              keepsUnknown |= !command.assigns() && (chosen || isFirst);
            } else if (called != null && forwardedTo.add(called.name())) {
              findHandover(called.node().body(), chosen);
            }
          }
          return !(node instanceof Statement.Function || node instanceof Statement.Arm);
        });
  }

  static boolean hasAllArguments(Word word) {
    return word.has(
        node -> node instanceof WordPart.Parameter parameter && parameter.isAllArguments(),
        node -> !(node instanceof WordPart.Substitution));
  }
}
