package bashdoc.analysis.help;

import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a script's help texts say about the program, or about one of its subcommands. */
public final class HelpView {
  public static final HelpView NONE = new HelpView(List.of(), Set.of());

  private final List<HelpPage> pages;

  /** The verbs of the whole program. A row near one of them is about that subcommand. */
  private final Set<String> verbs;

  /** For each level above and including this one, the names of its command. */
  private final List<List<String>> path;

  /** The help functions that the code of this command calls. */
  private final Set<String> shown;

  private final Map<String, List<HelpRow>> rowsByName;
  private final Map<HelpRow, Boolean> isPrinted;

  /** Each with whether the script prints it. */
  private final Map<String, Boolean> usageWords;

  public HelpView(List<HelpPage> pages, Set<String> verbs) {
    this.pages = pages;
    this.verbs = verbs;
    path = List.of();
    shown = Set.of();
    rowsByName = new LinkedHashMap<>();
    isPrinted = new HashMap<>();
    usageWords = new LinkedHashMap<>();
    for (HelpPage page : pages) {
      for (Synopsis synopsis : page.synopses) {
        Text.tokens(synopsis.text(), " \n[]{}()<>|,=.")
            .forEach(
                word ->
                    usageWords.merge(
                        word, page.source != HelpPage.Source.HINT, Boolean::logicalOr));
      }
      for (HelpRow row : page.rows) {
        isPrinted.put(row, page.source != HelpPage.Source.HINT);
        for (String name :
            row.section.kind() == HelpSection.Kind.ENVIRONMENT && !row.isOption()
                ? List.<String>of()
                : row.names()) {
          rowsByName
              .computeIfAbsent(
                  Text.isUpper(name.charAt(0)) ? Text.lower(name) : name,
                  unused -> new ArrayList<>())
              .add(row);
        }
      }
    }
  }

  private HelpView(HelpView above, List<String> names, Set<String> shown) {
    this.shown = shown;
    pages = above.pages;
    verbs = above.verbs;
    rowsByName = above.rowsByName;
    isPrinted = above.isPrinted;
    usageWords = above.usageWords;
    path = new ArrayList<>(above.path);
    path.add(names);
  }

  public HelpView below(List<String> names, Set<String> helpShown) {
    return new HelpView(this, names, helpShown);
  }

  /** Above 0 if these words name this command, 0 if they name none, and below 0 if only others. */
  private int fit(Collection<String> scope) {
    int fit = 0;
    for (List<String> names : path) {
      fit += Collections.disjoint(scope, names) ? 0 : 1;
    }
    if (!path.isEmpty() && !Collections.disjoint(scope, Text.last(path))) {
      return fit + 1;
    }
    for (String word : scope) {
      boolean general = word.equals("help") || word.equals("usage");
      if (verbs.contains(word)
          && !general
          && !shown.contains(word)
          && path.stream().noneMatch(names -> names.contains(word))) {
        return -1;
      }
    }
    return fit
        + (scope.stream().anyMatch(word -> shown.contains(word) && verbs.contains(word)) ? 1 : 0);
  }

  public @Nullable HelpRow option(String name) {
    return option(List.of(name));
  }

  /**
   * The row that is nearest to this command. The program may take one that is about a subcommand.
   */
  public @Nullable HelpRow option(List<String> names) {
    HelpRow best = null;
    int bestScore = Integer.MIN_VALUE;
    for (String name : names) {
      for (HelpRow row : rowsByName.getOrDefault(name, List.of())) {
        int fit = fit(row.scope());
        int score =
            4 * fit + (row.description().isEmpty() ? -20 : 0) + (row.words().isEmpty() ? 0 : -1);
        if (row.isOption()
            && !namesAnother(row, names)
            && score > bestScore
            && (path.isEmpty() || (fit >= 0 && !row.isOfProgram()))) {
          best = row;
          bestScore = score;
        }
      }
    }
    return best;
  }

  /** The row of an option whose value is attached in the help, as in {@code -Dkey=value}. */
  public @Nullable HelpRow optionWithValue(String name) {
    List<String> longer = namesStartingWith(name);
    return longer.size() == 1 ? option(longer.get(0)) : null;
  }

  /** The rows that are at once the declarations of their options. */
  public List<HelpRow> declaringRows() {
    List<HelpRow> rows = new ArrayList<>();
    for (HelpPage page : pages) {
      rows.addAll(page.declares ? page.rows : List.of());
    }
    rows.removeIf(row -> !row.isOption());
    return rows;
  }

  /** Whether a row gives the same letter to another long option. */
  private static boolean namesAnother(HelpRow row, List<String> names) {
    boolean bothLong =
        row.names().stream().anyMatch(name -> name.startsWith("--"))
            && names.stream().anyMatch(name -> name.startsWith("--"));
    return bothLong
        && names.stream().noneMatch(name -> name.startsWith("--") && row.names().contains(name));
  }

  public @Nullable HelpRow command(String verb) {
    return command(List.of(verb));
  }

  /** The row of a command below this one: under its whole path, or under its name alone. */
  public @Nullable HelpRow command(List<String> names) {
    HelpRow best = null;
    int bestScore = -1;
    for (String first : path.isEmpty() ? List.<String>of() : path.get(0)) {
      for (HelpRow row : rowsByName.getOrDefault(first, List.of())) {
        int depth = path.size();
        boolean onPath = row.words().size() >= depth && names.contains(row.words().get(depth - 1));
        for (int i = 1; onPath && i < depth; i++) {
          onPath = path.get(i).contains(row.words().get(i - 1));
        }
        if (onPath
            && !row.isOption()
            && !row.description().isEmpty()
            && (best == null || row.words().size() < best.words().size())) {
          best = row;
          bestScore = Integer.MAX_VALUE;
        }
      }
    }
    for (String name : names) {
      for (HelpRow row : rowsByName.getOrDefault(name, List.of())) {
        Set<String> scope = new HashSet<>(row.scope());
        scope.removeAll(names);
        int fit = fit(scope);
        boolean deeper = !row.words().isEmpty() && verbs.contains(row.words().get(0));
        // A row in the program's own list is not about a command of the same name further down.
        boolean placed =
            path.isEmpty()
                ? fit == 0
                    || rowsByName.getOrDefault(name, List.of()).stream()
                        .allMatch(other -> other.description().equals(row.description()))
                : fit > 1;
        int score = 1 + 2 * Math.max(fit, 0) + (row.words().isEmpty() ? 1 : 0) + (fit < 0 ? 0 : 2);
        boolean listsAliases = verbs.containsAll(Text.tokens(row.description(), ", "));
        if (placed
            && !listsAliases
            && !deeper
            && !row.isOption()
            && row.names().contains(name)
            && !row.description().isEmpty()
            && score > bestScore) {
          best = row;
          bestScore = score;
        }
      }
    }
    return best;
  }

  /** Whether the script prints a row or a usage line for this command. A comment is not enough. */
  public boolean printsCommand(String verb) {
    return isPrinted.getOrDefault(command(verb), false) || usageWords.getOrDefault(verb, false);
  }

  /** The options or commands in the help whose names go on from this text. */
  public List<String> namesStartingWith(String prefix) {
    Set<String> names = new LinkedHashSet<>(rowsByName.keySet());
    names.addAll(usageWords.keySet());
    names.removeIf(
        name ->
            !name.startsWith(prefix)
                || name.equals(prefix)
                || !(usageMentions(name)
                    || rowsByName.getOrDefault(name, List.of()).stream()
                        .anyMatch(row -> row.names().contains(name))));
    return new ArrayList<>(names);
  }

  public boolean usageMentions(String word) {
    return usageWords.containsKey(word);
  }

  /** Whether a usage line starts with this subcommand. */
  public boolean hasUsageOf(String verb) {
    for (HelpPage page : pages) {
      for (Synopsis synopsis :
          page.source == HelpPage.Source.HINT
              ? List.<Synopsis>of()
              : page.synopsesOf(path.isEmpty() ? verb : path.get(0).get(0))) {
        List<String> words = synopsis.words();
        if (words.size() > path.size() && words.get(path.size()).equals(verb)) {
          return true;
        }
      }
    }
    return false;
  }
}
