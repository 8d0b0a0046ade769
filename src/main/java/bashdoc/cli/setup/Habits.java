package bashdoc.cli.setup;

import bashdoc.index.Helpers;
import bashdoc.model.Command;
import bashdoc.model.CommentRule;
import bashdoc.model.Label;
import bashdoc.model.Ledger;
import bashdoc.model.Notation;
import bashdoc.model.Project;
import bashdoc.model.Script;
import bashdoc.model.ShellFunction;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Works out how a project writes its comments and its programs, and proposes the settings that say
 * so.
 */
public final class Habits {
  private static final int FEWEST_OF_HABIT = 5;
  private static final int FEWEST_SETTINGS = 3;
  private static final int FEWEST_SUBCOMMANDS = 3;

  private final Product product;
  private final Project project;
  private final Proposal proposal;

  public Habits(Product product, Proposal proposal) {
    this.product = product;
    this.proposal = proposal;
    project = product.kept();
  }

  public void proposeRewrites() {
    new RepeatedLines(product.scripts).propose(proposal);
  }

  /** Names the places, so that no entry depends on its neighbours. */
  public void proposeComments() {
    Map<Notation.Place, Integer> taken = new EnumMap<>(Notation.Place.class);
    Map<Notation.Place, Integer> refused = new EnumMap<>(Notation.Place.class);
    for (Script script : project.scripts()) {
      for (ShellFunction function : script.functions()) {
        List<Ledger.Fate> fates = script.comments().ofFunction(function.range());
        Ledger.Fate text =
            fates.stream().filter(fate -> fate.rule().documents()).findFirst().orElse(null);
        if (text == null) {
          noteRefused(script, function, refused);
        } else if (text.rule() != CommentRule.TAGGED) {
          boolean touches = script.comments().of(function.line() - 1) != null;
          taken.merge(
              text.line() > function.line()
                  ? Notation.Place.BODY
                  : touches ? Notation.Place.ABOVE : Notation.Place.LOOSE,
              1,
              Integer::sum);
        }
      }
    }
    int plain = taken.values().stream().mapToInt(count -> count).sum();
    int passed = refused.getOrDefault(Notation.Place.ABOVE, 0);
    if (plain == 0 && passed > 0) {
      proposal.add(
          "Only tags count. 'above' would also list "
              + Text.counted(passed, "function")
              + " with a plain comment.",
          List.of("comments=none"));
      proposal.say(
          "Left out",
          Text.counted(passed, "function") + " with a comment but no tags; see comments=");
    } else if (plain > 0) {
      proposePlaces(taken, refused);
    }
  }

  /** A remark that is listed does less harm than docs that are missing. */
  private void proposePlaces(
      Map<Notation.Place, Integer> taken, Map<Notation.Place, Integer> refused) {
    List<String> places = new ArrayList<>();
    List<String> counts = new ArrayList<>();
    for (Notation.Place place : Notation.Place.values()) {
      int sure = taken.getOrDefault(place, 0);
      int unsure = refused.getOrDefault(place, 0);
      String name = Text.lower(place.name());
      // Most comments that open a body are about its first statement.
      if (place == Notation.Place.BODY
          ? sure > 0 && sure >= unsure / 4
          : sure > 0 || unsure >= FEWEST_OF_HABIT) {
        places.add(name);
        counts.add((sure + unsure) + " " + name);
      } else if (sure > 0) {
        proposal.say(
            "Left out",
            Text.counted(sure + unsure, "function")
                + " with a comment only in the body; see comments=");
      }
    }
    proposal.add(
        "Where plain comments are docs: "
            + (counts.isEmpty() ? "nowhere" : String.join(", ", counts))
            + ".",
        List.of("comments=" + (places.isEmpty() ? "none" : String.join(",", places))));
  }

  private static void noteRefused(
      Script script, ShellFunction function, Map<Notation.Place, Integer> refused) {
    int above = function.line() - 1;
    while (above > 1 && script.source().isBlank(above)) {
      above--;
    }
    for (int line : List.of(above, function.line() + 1, function.line() + 2)) {
      Ledger.Fate fate = script.comments().of(line);
      Notation.Place place =
          fate == null
              ? null
              : switch (fate.rule()) {
                case BESIDE_TAGS, HEADING, REMINDER -> Notation.Place.ABOVE;
                case NOT_LOOSE -> Notation.Place.LOOSE;
                case NOT_BODY -> Notation.Place.BODY;
                default -> null;
              };
      if (place != null) {
        refused.merge(place, 1, Integer::sum);
        return;
      }
    }
  }

  /**
   * A program's file hands over to others that are named after it, or their functions name them.
   */
  public void proposeSubcommands() {
    Map<String, Integer> counts = new TreeMap<>();
    Map<String, Script> byName = new HashMap<>();
    project.scripts().forEach(script -> byName.put(script.source().fileName(), script));
    for (Script script : project.scripts()) {
      String name = script.source().fileName();
      String folder = script.path().substring(0, script.path().length() - name.length());
      Script program = name.contains("-") ? byName.get(Text.before(name, "-")) : null;
      String prefix = Text.before(name, "-") + "-";
      if (program != null
          && Text.containsAny(program.source().text(), List.of(prefix + "$", prefix + "\"$"))) {
        counts.merge("/" + Conventional.literal(folder + prefix) + "*", 1, Integer::sum);
      } else if (script.source().text().contains("declare cmd=")
          && folder.endsWith("/subcommands/")) {
        counts.merge("**/subcommands/*", 1, Integer::sum);
      }
    }
    counts.forEach(
        (glob, count) ->
            proposal.add(
                "These are the subcommands of one program: " + Text.counted(count, "file") + ".",
                "subcommands",
                count < FEWEST_SUBCOMMANDS ? List.of() : List.of(glob)));
  }

  /**
   * Only where the programs tell of themselves. Else their functions are all the docs that there
   * are.
   */
  public void proposeHideHelpers() {
    int count =
        Product.documentedIn(project.scripts())
            - Product.documentedIn(Helpers.hideIn(project).scripts());
    if (count > 0 && project.commands().stream().anyMatch(Habits::isDescribed)) {
      proposal.add(
          "The functions that programs have for themselves are left out: "
              + count
              + " with a plain comment.",
          List.of("hide-helpers"));
      proposal.say(
          "Hidden", "the helpers of programs (" + Text.counted(count, "documented function") + ")");
    }
  }

  private static boolean isDescribed(Command command) {
    return command.doc().label(Label.USAGE) != null
        || command.doc().options().stream().anyMatch(option -> !option.description().isEmpty())
        || command.subcommands().stream().anyMatch(below -> !below.doc().description().isEmpty());
  }

  public void proposeSettings() {
    long count =
        product.scripts.stream()
            .flatMap(script -> script.variables().stream())
            .filter(variable -> variable.setting() != null && !variable.doc().isEmpty())
            .count();
    if (count >= FEWEST_SETTINGS) {
      proposal.add(
          "The variables that users may set are listed: " + count + " have a comment.",
          List.of("settings"));
    }
  }
}
