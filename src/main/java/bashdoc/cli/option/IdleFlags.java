package bashdoc.cli.option;

import bashdoc.render.Format;
import bashdoc.render.Format.Trait;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Finds the flags and keys that change nothing in the formats of a run. */
final class IdleFlags {
  private IdleFlags() {}

  /**
   * A note on each. A key that several sections share need serve only one.
   *
   * @param withStored whether the documents are all that the config describes
   */
  static List<String> in(List<Options> documents, boolean withStored) {
    Map<Setting, Set<String>> idle = new LinkedHashMap<>();
    Set<Setting> used = new HashSet<>();
    for (Options document : documents) {
      for (Flag flag : Flag.values()) {
        Setting setting = document.settings.last(flag);
        if (setting == null || flag.needs == null || (setting.isStored() && !withStored)) {
          continue;
        }
        if (document.format.has(flag.needs)) {
          used.add(setting);
        } else {
          idle.computeIfAbsent(setting, unused -> new LinkedHashSet<>()).add(document.format.id());
        }
      }
    }
    idle.keySet().removeAll(used);
    List<String> notes = new ArrayList<>();
    idle.forEach(
        (setting, formats) -> {
          Trait needs = Objects.requireNonNull(Objects.requireNonNull(setting.flag()).needs);
          notes.add(
              setting.source()
                  + " has no effect on "
                  + String.join(" or ", formats)
                  + "; it is for "
                  + Format.namesWith(needs));
        });
    return notes;
  }
}
