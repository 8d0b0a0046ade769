package bashdoc.analysis.flow;

import bashdoc.analysis.help.HelpView;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the words that a later choice names, but that an earlier one has refused. */
final class Refusals {
  private Refusals() {}

  /** The two choices may be on different paths, so the help has the last word. */
  static Set<String> among(List<Sighting> sightings, HelpView help) {
    Sighting first =
        sightings.stream()
            .filter(
                each -> each.exhaustive && each.trusted && !each.inLoop && !each.verbs.isEmpty())
            .findFirst()
            .orElse(null);
    if (first == null) {
      return Set.of();
    }
    Set<String> allowed = new HashSet<>();
    Set<String> refused = new HashSet<>();
    for (Sighting sighting : sightings) {
      (sighting.choice <= first.choice || sighting.renames ? allowed : refused)
          .addAll(sighting.verbs);
    }
    if (allowed.stream().noneMatch(help::printsCommand)) {
      return Set.of();
    }
    refused.removeIf(verb -> allowed.contains(verb) || help.printsCommand(verb));
    return refused;
  }
}
