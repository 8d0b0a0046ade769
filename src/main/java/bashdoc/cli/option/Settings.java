package bashdoc.cli.option;

import bashdoc.host.Host;
import bashdoc.model.PathNames;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The config file's settings and then the command line's, so that the last of a kind wins. */
final class Settings {
  private final List<Setting> all = new ArrayList<>();

  /** Flags are asked for once per diagnostic, and the list also holds every path. */
  private final Map<Flag, Setting> winners = new EnumMap<>(Flag.class);

  /** The folder that the paths on pages start from. */
  final String base;

  /** Whether paths were given but no target, so that the config file's target may be a surprise. */
  boolean mayBeOneOff;

  Settings(Host host, boolean asPeer) {
    addBefore(Arguments.read(host.arguments(), host.workingFolder()));
    Setting named = last(Flag.CONFIG);
    // Under a peer's name it stands in a Makefile, whose redirection must get the output.
    boolean none = asPeer || isOn(Flag.NO_CONFIG) || isOn(Flag.HELP) || isOn(Flag.VERSION);
    String location =
        named != null && !isOn(Flag.NO_CONFIG)
            ? PathNames.normalize(named.path())
            : none ? null : ConfigFile.nearest(host);
    List<Setting> stored = location == null ? new ArrayList<>() : ConfigFile.read(host, location);
    boolean describesProject = false;
    for (Setting setting : stored) {
      describesProject |= setting.flag() == null || setting.flag().isTarget();
    }
    // A project's pages are then the same from whichever of its folders bashdoc is run.
    boolean inProject =
        location != null
            && describesProject
            && PathNames.isInside(PathNames.parent(location), host.workingFolder());
    base = location != null && inProject ? PathNames.parent(location) : host.workingFolder();
    dropOverridden(stored);
    addBefore(stored);
  }

  /** Adds settings that lose to those already here. */
  private void addBefore(List<Setting> earlier) {
    all.addAll(0, earlier);
    for (Setting setting : all) {
      if (setting.flag() != null) {
        winners.put(setting.flag(), setting);
      }
    }
  }

  private void dropOverridden(List<Setting> stored) {
    String storedFormat = "markdown";
    for (Setting setting : stored) {
      storedFormat = setting.flag() == Flag.FORMAT ? setting.value() : storedFormat;
    }
    Setting format = last(Flag.FORMAT);
    // A look-up, or another format, must not land in the project's committed docs.
    boolean elsewhere =
        last(Flag.SHOW) != null
            || (format != null && !format.value().equalsIgnoreCase(storedFormat))
            || !targets().isEmpty();
    boolean hasPaths = !every(null).isEmpty();
    mayBeOneOff = hasPaths && targets().isEmpty();
    boolean shows = last(Flag.SHOW) != null;
    stored.removeIf(
        setting ->
            setting.flag() == null
                ? hasPaths
                : (elsewhere && setting.flag().isTarget())
                    || (shows && setting.flag() == Flag.FORMAT));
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
