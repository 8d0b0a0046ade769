package bashdoc.cli.setup;

import bashdoc.analysis.Defaults;
import bashdoc.analysis.Outline;
import bashdoc.host.Host;
import bashdoc.model.PathNames;
import bashdoc.model.RefusedInput;
import bashdoc.model.Script;
import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import bashdoc.source.Decoder;
import bashdoc.source.Input;
import bashdoc.source.Search;
import bashdoc.syntax.Parser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Looks among the files that are no scripts by their names: for settings, autoloaded functions and
 * the pages of peers.
 */
public final class OtherFiles {
  private static final int HEAD_BYTES = 256 * 1024;
  private static final int FEWEST_SETTINGS = 3;
  private static final List<String> SETTINGS_WORDS =
      Text.words("conf cfg config env settings defaults vars");

  private final Host host;
  private final List<Input> files;
  private final List<Input> scripts;

  public OtherFiles(Host host, Search search) {
    this.host = host;
    files =
        search.unclaimed().stream()
            .filter(file -> Conventional.roleOf(file.path()) == null || file.path().endsWith(".md"))
            .toList();
    scripts = search.scripts();
  }

  private String headOf(Input file) {
    try {
      return Decoder.decode(host.read(file.realPath(), HEAD_BYTES), null).text();
    } catch (IOException unreadable) {
      return "";
    }
  }

  /** Patterns for the files that hold only settings, with comments. */
  public List<String> settingsFiles() {
    List<String> patterns = new ArrayList<>();
    for (Input file : files) {
      List<String> words = Text.tokens(Text.lower(PathNames.fileName(file.path())), ".-_");
      boolean isNamed =
          !Collections.disjoint(words, SETTINGS_WORDS)
              || (!words.isEmpty() && words.get(0).endsWith("rc"));
      // A file such as .env holds one user's values, and perhaps secrets.
      boolean isPrivate = PathNames.fileName(file.path()).startsWith(".") && words.size() == 1;
      String text = isNamed && !isPrivate && !words.contains("local") ? headOf(file) : "";
      if (text.contains("=")
          && text.indexOf('\0') < 0
          && hasSettings(new SourceFile(file.path(), file.location(), text))) {
        patterns.add("/" + Conventional.literal(file.path()));
      }
    }
    return patterns;
  }

  private static boolean hasSettings(SourceFile source) {
    try {
      Outline outline = new Outline(Parser.parse(source));
      long commentedOut =
          outline.comments().stream()
              .filter(comment -> Defaults.inComment(comment) != null)
              .count();
      return (Defaults.isOnlySettings(outline)
              || !outline.definitions().isEmpty()
              || source.text().contains(":-"))
          && outline.problems().isEmpty()
          && Defaults.in(outline).size() + commentedOut >= FEWEST_SETTINGS
          && outline.comments().size() - commentedOut >= FEWEST_SETTINGS;
    } catch (RefusedInput tooDeep) {
      return false;
    }
  }

  /**
   * Patterns for the folders that a script puts on zsh's fpath, whose files are each a function.
   */
  public List<String> autoloadFolders(List<Script> read) {
    Set<String> names = new HashSet<>();
    for (Script script : read) {
      String text = script.source().text();
      for (int at = text.indexOf("fpath"); at >= 0; at = text.indexOf("fpath", at + 1)) {
        names.addAll(
            Text.tokens(script.source().line(script.source().lineAt(at)), " \t/\"'(){}=+:"));
      }
      names.addAll(text.contains("autoload") ? List.of("functions", "autoload") : List.of());
    }
    Set<String> patterns = new TreeSet<>();
    Set<String> mixed = new HashSet<>();
    for (Input file : files) {
      String folder = PathNames.parent(file.path());
      if (file.path().contains("/") && names.contains(PathNames.fileName(folder))) {
        boolean isFunction =
            PathNames.fileName(file.path()).indexOf('.') < 0
                && !Text.isUpper(PathNames.fileName(file.path()).charAt(0));
        (isFunction ? patterns : mixed).add(file.path());
      }
    }
    Set<String> globs = new TreeSet<>();
    for (String path : patterns) {
      String folder = PathNames.parent(path) + "/";
      globs.add(
          "/"
              + (mixed.stream().anyMatch(other -> other.startsWith(folder))
                  ? Conventional.literal(path)
                  : Conventional.literal(folder) + "*"));
    }
    return new ArrayList<>(globs);
  }

  /**
   * Returns the pages that shdoc or awkdoc made, and tells how to make the first of them with
   * bashdoc.
   */
  public List<String> notePeerPages(Proposal proposal) {
    List<String> pages = new ArrayList<>();
    String advice = "";
    for (Input file : files) {
      String text = file.path().endsWith(".md") ? headOf(file) : "";
      String style =
          text.contains("\n## Index\n\n* [") && text.contains("\n### ")
              ? "shdoc"
              : text.startsWith("# Contents.") || text.contains("\n# Functions.\n") ? "awkdoc" : "";
      if (!style.isEmpty() && pages.add(file.path()) && advice.isEmpty()) {
        String stem = PathNames.withoutExtension(PathNames.fileName(file.path()));
        String script =
            scripts.stream()
                .map(Input::path)
                .filter(path -> PathNames.withoutExtension(PathNames.fileName(path)).equals(stem))
                .findFirst()
                .orElse("SCRIPT");
        advice =
            style
                + " made "
                + file.path()
                + "%s; to switch in place, run: bashdoc --no-config --style "
                + style
                + " -o "
                + Text.shellWord(file.path())
                + " "
                + Text.shellWord(script);
      }
    }
    if (!pages.isEmpty()) {
      proposal.say(
          "Found",
          advice.replace("%s;", pages.size() > 1 ? " and " + (pages.size() - 1) + " more;" : ";"));
    }
    return pages;
  }
}
