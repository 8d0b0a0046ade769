package bashdoc.cli.option;

import bashdoc.source.GivenPath;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Settings in order of rising weight, so that the last of a kind wins. */
final class Settings {
  private final List<Setting> all = new ArrayList<>();

  /** Flags are asked for once per diagnostic, and the list also holds every path. */
  private final Map<Flag, Setting> winners = new EnumMap<>(Flag.class);

  Settings(List<Setting> stored, List<Setting> typed) {
    all.addAll(stored);
    all.addAll(typed);
    for (Setting setting : all) {
      if (setting.flag() != null) {
        winners.put(setting.flag(), setting);
      }
    }
  }

  List<Setting> inOrder() {
    return all;
  }

  List<Setting> every(@Nullable Flag flag) {
    List<Setting> found = new ArrayList<>();
    for (Setting setting : all) {
      if (setting.flag() == flag) {
        found.add(setting);
      }
    }
    return found;
  }

  @Nullable Setting last(Flag flag) {
    return winners.get(flag);
  }

  @Nullable String text(Flag flag) {
    Setting setting = last(flag);
    return setting == null ? null : setting.value();
  }

  boolean isOn(Flag flag) {
    return "true".equals(text(flag));
  }

  <T extends Enum<T>> T choice(Flag flag, T[] constants, T fallback) {
    Setting setting = last(flag);
    return setting == null ? fallback : setting.oneOf(constants);
  }

  /** The paths of the config file, or those of the command line. */
  List<GivenPath> paths(boolean stored) {
    List<GivenPath> paths = new ArrayList<>();
    for (Setting path : every(null)) {
      if (path.isStored() == stored) {
        paths.add(new GivenPath(path.value(), path.folder(), path.place()));
      }
    }
    return paths;
  }

  /** The last setting of each kind of target. */
  List<Setting> targets() {
    List<Setting> found = new ArrayList<>();
    for (Flag flag : List.of(Flag.OUTPUT, Flag.OUTPUT_DIR, Flag.INJECT)) {
      Setting setting = last(flag);
      if (setting != null) {
        found.add(setting);
      }
    }
    return found;
  }
}
