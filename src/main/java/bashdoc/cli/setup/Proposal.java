package bashdoc.cli.setup;

import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/**
 * The lines of a new config file, each group with a comment, and a summary of them for the user.
 */
public final class Proposal {
  private static final int MOST_NAMED = 4;

  /** A section that is added later must not inherit these. */
  private static final Set<String> KEYS_OF_TARGET =
      Text.wordSet("output output-dir inject region format template front-page");

  private final StringBuilder section = new StringBuilder();
  private final StringBuilder defaults =
      new StringBuilder(
          "# Settings for bashdoc. Each key is one of its flags; see 'bashdoc --help'.\n");
  private final StringBuilder summary = new StringBuilder();
  private final List<String> settings = new ArrayList<>();

  /** Adds some settings, each as "key=value" or as a key alone. */
  public void add(String reason, List<String> lines) {
    List<String> shared = new ArrayList<>(lines);
    List<String> own = new ArrayList<>(lines);
    shared.removeIf(line -> KEYS_OF_TARGET.contains(Text.before(line, "=")));
    own.removeAll(shared);
    append(defaults, reason, shared);
    append(section, reason, own);
    settings.addAll(lines);
  }

  private static void append(StringBuilder config, String reason, List<String> lines) {
    config.append(lines.isEmpty() ? "" : "\n# " + reason + "\n");
    for (String line : lines) {
      String value = Text.from(line, Text.find(line, 0, "=") + 1);
      boolean needsQuotes =
          value.contains(" # ")
              || !Text.trim(value).equals(value)
              || Text.isOneOf(Text.at(value, 0), "\"'`");
      config
          .append(needsQuotes ? Text.before(line, "=") + "=\"" + value + "\"" : line)
          .append('\n');
    }
  }

  public void add(String reason, String key, Collection<String> values) {
    List<String> lines = new ArrayList<>();
    values.forEach(value -> lines.add(key + "=" + value));
    add(reason, lines);
  }

  public void addChoicesOf(Product product) {
    product.exclusions.forEach(
        (role, omission) -> {
          String size =
              Text.counted(omission.scripts().size(), "script")
                  + " with "
                  + Text.counted(Product.documentedIn(omission.scripts()), "documented function");
          List<String> patterns = new ArrayList<>(omission.patterns());
          add(role.title + " are left out: " + size + ".", "exclude", patterns);
          say(
              "Left out",
              Text.lower(role.title.substring(0, 1))
                  + role.title.substring(1)
                  + ": "
                  + String.join(" ", patterns.subList(0, Math.min(patterns.size(), MOST_NAMED)))
                  + (patterns.size() > MOST_NAMED ? " and more" : "")
                  + " ("
                  + size
                  + ")");
        });
    String count = Text.counted((int) product.hiddenCount(), "documented function");
    add("Private names are left out: " + count + ", none with tags.", "hide", product.hidden);
    if (!product.hidden.isEmpty()) {
      say("Hidden", "functions named " + String.join(" or ", product.hidden) + " (" + count + ")");
    }
  }

  /** These lines open the summary. */
  public void describe(Contents contents) {
    String later = summary.toString();
    summary.setLength(0);
    say(
        "Scripts",
        Text.counted(contents.scripts(), "script")
            + ", with "
            + Text.counted(contents.functions(), "documented function")
            + (contents.settings() > 0 ? ", " + Text.counted(contents.settings(), "setting") : "")
            + " and "
            + Text.counted(contents.commands(), "command"));
    if (contents.undocumented() > 0) {
      say(
          "No docs",
          Text.counted(contents.undocumented(), "function")
              + "; 'bashdoc --scaffold | git apply' drafts their comments");
    }
    summary.append(later);
  }

  public void addDestination(Destination destination, int pages) {
    add("Where the docs go.", destination.key(), List.of(destination.path()));
    say(
        "Docs",
        destination.describe(pages)
            + (destination.needsMarkers() ? ", which are now at its end" : ""));
  }

  public void say(String topic, String text) {
    summary
        .append("  ")
        .append(topic)
        .append(':')
        .append(" ".repeat(Math.max(1, 10 - topic.length())))
        .append(Text.printable(text))
        .append('\n');
  }

  /** The settings so far, as a command line would give them. */
  public List<String> asArguments() {
    List<String> flags = new ArrayList<>();
    List<String> paths = new ArrayList<>(List.of("--"));
    for (String line : settings) {
      if (line.startsWith("path=")) {
        paths.add(line.substring("path=".length()));
      } else {
        flags.add("--" + line);
      }
    }
    flags.addAll(paths);
    return flags;
  }

  public String configText() {
    return defaults
        + "\n# One target. The keys above hold for each further [name] section too.\n[docs]"
        + section;
  }

  public String summary() {
    return summary.toString();
  }
}
