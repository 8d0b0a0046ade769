package bashdoc.analysis.flow;

import bashdoc.analysis.help.HelpRow;
import bashdoc.analysis.help.HelpView;
import bashdoc.syntax.Node;
import bashdoc.syntax.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Makes the options of one command from the places where its code picks them out. */
final class OptionFinder {
  /** These often print a line and exit with an error, and are real all the same. */
  private static final List<String> INFORMING =
      List.of("-h", "-?", "-H", "--help", "-help", "--usage", "-v", "-V", "--version", "-version");

  private final List<Sighting> sightings = new ArrayList<>();
  private final List<OptionSpec> specs;
  private final HelpView help;
  private final SightingIndex index;
  private final Set<OptionSpec> refusing = new HashSet<>();

  OptionFinder(List<Sighting> all, List<OptionSpec> specs, HelpView help) {
    this.specs = specs;
    this.help = help;
    for (Sighting sighting : all) {
      if (!sighting.options.isEmpty()) {
        sightings.add(sighting);
        if (sighting.exhaustive && sighting.afterSpec != null) {
          refusing.add(sighting.afterSpec);
        }
      }
    }
    index = new SightingIndex(sightings, sighting -> sighting.options);
  }

  List<FoundOption> options() {
    Set<String> names = new LinkedHashSet<>();
    for (OptionSpec spec : specs) {
      // The order of getopts' letters is its author's. That of getopt parts short from long.
      names.addAll(spec.byGetopt ? List.of() : spec.options.keySet());
    }
    for (Sighting sighting : sightings) {
      for (String name : sighting.options) {
        if (isReal(name, sighting)) {
          names.add(name);
        }
      }
    }
    for (OptionSpec spec : specs) {
      names.addAll(spec.options.keySet());
    }
    names.removeIf(this::isRefusedLetter);
    List<FoundOption> options = new ArrayList<>();
    for (List<String> group : Aliases.group(names, sightings, help::option)) {
      addOption(group, options);
    }
    return options;
  }

  /** Whether getopts takes a letter that has no arm, and so ends in the error for unknown ones. */
  private boolean isRefusedLetter(String name) {
    return index.naming(List.of(name)).isEmpty()
        && refusing.stream().anyMatch(spec -> spec.options.containsKey(name))
        && !INFORMING.contains(name)
        && help.option(name) == null
        && !help.usageMentions(name);
  }

  private boolean isReal(String name, Sighting sighting) {
    boolean documented = help.option(name) != null || help.usageMentions(name);
    if (!documented
        && ((!sighting.trusted && sighting.index == 0)
            || (sighting.refuses && !informs(sighting))
            || abbreviates(name, sighting))) {
      return false;
    }
    // After getopt or getopts, an arm for an option that the call lacks never runs.
    OptionSpec spec = sighting.afterSpec;
    return spec == null || !spec.complete || spec.options.containsKey(name);
  }

  private static boolean informs(Sighting sighting) {
    return !Collections.disjoint(sighting.options, INFORMING);
  }

  /** As "--ver" does in {@code --ver|--vers|--versi|...}. */
  private static boolean abbreviates(String name, Sighting sighting) {
    int longer = 0;
    boolean byOne = false;
    int kin = 0;
    for (String other : sighting.options.size() < 100 ? sighting.options : List.<String>of()) {
      boolean extension = other.length() > name.length() && other.startsWith(name);
      longer += extension ? 1 : 0;
      byOne |= extension && other.length() == name.length() + 1;
      kin += other.length() > 2 && (other.startsWith(name) || name.startsWith(other)) ? 1 : 0;
    }
    return name.length() > 2 && longer > 0 && kin > 2 && byOne;
  }

  private void addOption(List<String> group, List<FoundOption> options) {
    Node place = null;
    boolean takesValue = false;
    boolean skipsWord = false;
    boolean joined = true;
    boolean inLoop = false;
    Set<String> open = new HashSet<>(group);
    Boolean declared = null;
    List<Sighting> own = index.naming(group);
    for (Sighting sighting : own) {
      for (String name : group) {
        if (sighting.options.contains(name) && !(sighting.splitsCluster && place != null)) {
          place = place == null || (sighting.inLoop && !inLoop) ? sighting.place : place;
          takesValue |=
              sighting.takesValue
                  && (sighting.place instanceof Statement.Arm
                      || sighting.options.size() <= group.size())
                  && !(informs(sighting) && !sighting.inLoop && !sighting.joined.contains(name));
          takesValue |=
              name.length() == 2
                  && sighting.prefixes.contains(name)
                  && !informs(sighting)
                  && sighting.readsWord;
          skipsWord |= sighting.skipsWord;
          joined &= sighting.joined.contains(name);
          inLoop |= sighting.inLoop;
          open.retainAll(sighting.prefixes.contains(name) ? group : without(group, name));
        }
      }
    }
    for (OptionSpec spec : specs) {
      for (String name : group) {
        if (spec.options.containsKey(name)) {
          declared = spec.options.get(name) || Boolean.TRUE.equals(declared);
          place = place == null ? spec.place : place;
          open.remove(name);
        }
      }
    }
    if (place == null) {
      return;
    }
    for (List<String> names : completed(group, open)) {
      HelpRow row = help.option(names);
      row =
          row == null && takesValue && open.contains(names.get(0))
              ? help.optionWithValue(names.get(0))
              : row;
      boolean valued =
          declared != null
              ? declared
              : takesValue
                  || (row != null && !row.value().isEmpty() && (skipsWord || !open.isEmpty()));
      options.add(
          new FoundOption(
              names,
              valued,
              joined && declared == null && takesValue,
              valued && mayOmitValue(group, own),
              inLoop || declared != null,
              place,
              row));
    }
  }

  /** As with getopt's "::", or with one arm for "--color" and another for "--color=*". */
  private boolean mayOmitValue(List<String> group, List<Sighting> own) {
    if (specs.stream().anyMatch(spec -> !Collections.disjoint(spec.optionalValues, group))) {
      return true;
    }
    List<Sighting> arms = new ArrayList<>(own);
    arms.removeIf(arm -> arm.refuses || arm.afterSpec != null);
    return arms.stream()
            .anyMatch(
                arm ->
                    !Collections.disjoint(arm.joined, group)
                        || !Collections.disjoint(arm.alsoJoined, group))
        && arms.stream().anyMatch(arm -> !arm.joined.containsAll(arm.options))
        && arms.stream()
            .noneMatch(
                arm -> arm.readsNext || arm.skipsWord || !Collections.disjoint(arm.prefixes, group))
        && arms.stream()
            .anyMatch(
                arm ->
                    arm.options.stream()
                        .anyMatch(name -> name.startsWith("--") && !arm.joined.contains(name)));
  }

  private static List<String> without(List<String> names, String name) {
    List<String> others = new ArrayList<>(names);
    others.remove(name);
    return others;
  }

  /**
   * The help text tells what {@code --ver*} is short for, and which options {@code --with-*} takes.
   */
  private List<List<String>> completed(List<String> group, Set<String> open) {
    List<String> names = new ArrayList<>();
    List<List<String>> options = new ArrayList<>();
    for (String name : group) {
      List<String> whole =
          open.contains(name) && name.length() > 2 && help.option(name) == null
              ? help.namesStartingWith(name)
              : new ArrayList<>();
      whole.removeIf(other -> !index.naming(List.of(other)).isEmpty());
      if (name.endsWith("-") || name.endsWith("_")) {
        whole.forEach(other -> options.add(List.of(other)));
      } else {
        names.add(whole.size() == 1 ? whole.get(0) : name);
      }
    }
    if (!names.isEmpty()) {
      options.add(0, names);
    }
    return options;
  }
}
