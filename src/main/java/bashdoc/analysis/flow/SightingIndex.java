package bashdoc.analysis.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** Finds sightings by the names in them, so that a choice with many arms takes linear time. */
final class SightingIndex {
  private final List<Sighting> all;
  private final Map<String, List<Integer>> byName = new HashMap<>();
  private final Map<String, List<Sighting>> byCall = new HashMap<>();

  SightingIndex(List<Sighting> all, Function<Sighting, List<String>> namesOf) {
    this.all = all;
    for (int i = 0; i < all.size(); i++) {
      Sighting sighting = all.get(i);
      for (String name : namesOf.apply(sighting)) {
        byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(i);
      }
      for (String call : namesOf.apply(sighting).isEmpty() ? Set.<String>of() : sighting.calls) {
        byCall.computeIfAbsent(call, unused -> new ArrayList<>()).add(sighting);
      }
    }
  }

  /** Those with any of these names, in their order. */
  List<Sighting> naming(List<String> names) {
    Set<Integer> places = new TreeSet<>();
    names.forEach(name -> places.addAll(byName.getOrDefault(name, List.of())));
    List<Sighting> found = new ArrayList<>();
    places.forEach(place -> found.add(all.get(place)));
    return found;
  }

  List<Sighting> calling(String function) {
    return byCall.getOrDefault(function, List.of());
  }
}
