package bashdoc.cli.option;

import bashdoc.model.PathNames;
import bashdoc.source.Git;
import bashdoc.source.NamePatterns;
import bashdoc.source.PathPatterns;
import bashdoc.source.ScriptFinder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The settings that pick files or functions by a pattern. */
public final class Patterns {
  private final Settings settings;
  private final String base;
  private final Map<Setting, PathPatterns> compiled = new HashMap<>();

  Patterns(Settings settings, String base) {
    this.settings = settings;
    this.base = base;
  }

  public ScriptFinder.Filter filter(Git git) {
    return new ScriptFinder.Filter(
        base, all(Flag.INCLUDE), all(Flag.EXCLUDE), settings.isOn(Flag.NO_IGNORE) ? null : git);
  }

  public boolean excludes(String location) {
    return all(Flag.EXCLUDE).matches(location, false, "/");
  }

  /** The setting that leaves a file out, as a message names it; or null. */
  public @Nullable String exclusionOf(String location) {
    Setting found = excludes(location) ? lastMatch(Flag.EXCLUDE, location) : null;
    return found == null ? null : found.typed();
  }

  /** The pattern that makes a file a subcommand, or null. */
  public @Nullable String subcommandGlobOf(String location) {
    Setting found =
        settings.last(Flag.SUBCOMMANDS) == null
            ? null
            : lastMatch(Flag.SUBCOMMANDS, PathNames.normalize(location));
    return found == null ? null : found.value();
  }

  /** The settings for subcommands that none of these files matches. */
  public List<String> idleSubcommandGlobs(List<String> locations) {
    List<String> idle = new ArrayList<>();
    for (Setting setting : settings.every(Flag.SUBCOMMANDS)) {
      if (locations.stream()
          .noneMatch(location -> matches(setting, PathNames.normalize(location)))) {
        idle.add(setting.typed());
      }
    }
    return idle;
  }

  /** The patterns of the functions to leave out. */
  public NamePatterns hiddenNames() {
    return new NamePatterns(settings.every(Flag.HIDE).stream().map(Setting::value).toList());
  }

  /** The setting that hides a function, or null. */
  public @Nullable String hidingOf(String name) {
    return settings.every(Flag.HIDE).stream()
        .filter(setting -> new NamePatterns(List.of(setting.value())).matches(name))
        .map(Setting::typed)
        .findFirst()
        .orElse(null);
  }

  /** Equal for options whose filters are equal. */
  public String searchKey() {
    return settings.isOn(Flag.NO_IGNORE) + keyOf(Flag.INCLUDE) + keyOf(Flag.EXCLUDE);
  }

  String keyOf(Flag flag) {
    StringBuilder key = new StringBuilder();
    settings.every(flag).forEach(setting -> key.append('\0').append(setting.typed()));
    return key.toString();
  }

  private @Nullable Setting lastMatch(Flag flag, String location) {
    Setting found = null;
    for (Setting setting : settings.every(flag)) {
      found = matches(setting, location) ? setting : found;
    }
    return found;
  }

  private boolean matches(Setting setting, String location) {
    return compiled
        .computeIfAbsent(setting, unused -> of(List.of(setting)))
        .matches(location, false, "/");
  }

  private PathPatterns all(Flag flag) {
    return of(settings.every(flag));
  }

  private static PathPatterns of(List<Setting> lines) {
    PathPatterns patterns = new PathPatterns();
    lines.forEach(setting -> patterns.add(setting.value(), setting.folder()));
    return patterns;
  }
}
