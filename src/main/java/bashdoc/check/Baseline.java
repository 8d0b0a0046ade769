package bashdoc.check;

import bashdoc.model.Diagnostic;
import bashdoc.model.RefusedInput;
import bashdoc.model.Rule;
import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Findings that are known. An entry names a rule, a file and a subject, and no line or message, so
 * it outlives moved code and a new release.
 */
public final class Baseline {
  /** Starts the file. Stored baselines carry these words, so they must be recognized for good. */
  private static final String MARK = "# bashdoc baseline";

  private static final List<String> MERGE_MARKERS =
      List.of("<<<<<<<", "|||||||", "=======", ">>>>>>>");

  /** One finding. The file's path starts from the folder of the baseline. */
  public record Entry(String file, String rule, String subject) {
    public static Entry of(Diagnostic diagnostic, SourceFile source, String file) {
      String subject =
          diagnostic.subject().isEmpty()
              ? source.part(diagnostic.range().line(), 0, 400)
              : diagnostic.subject();
      return new Entry(plain(file), diagnostic.rule().id(), Text.oneLine(plain(subject)));
    }

    private static String plain(String text) {
      return Text.printable(text).replace('\t', ' ').replace('\n', ' ');
    }

    private String line() {
      return rule + "\t" + file + "\t" + subject;
    }
  }

  private final List<Entry> entries = new ArrayList<>();

  private final Set<String> remarks = new LinkedHashSet<>();
  private int firstConflict;

  /**
   * Reads a baseline's text. An empty one has no entries. Of a merge conflict, it takes both sides.
   */
  public Baseline(String text, String shownPath) {
    if (!Text.isBlank(text) && !isMarked(text)) {
      throw new RefusedInput(
          shownPath + ":1: is not a baseline, which starts with '" + MARK + "'; name another file");
    }
    List<String> lines = Text.split(text, '\n');
    List<Entry> ours = new ArrayList<>();
    char side = '>';
    for (int i = 0; i < lines.size(); i++) {
      String line = Text.trim(lines.get(i));
      if (Text.startsWithAny(line, MERGE_MARKERS)) {
        side = line.charAt(0);
        firstConflict = firstConflict == 0 ? i + 1 : firstConflict;
        ours = side == '<' ? new ArrayList<>() : ours;
      } else if (line.startsWith("#")) {
        remarks.addAll(line.startsWith(MARK) ? List.of() : List.of(line));
      } else if (!line.isEmpty() && side != '|') {
        Entry entry = entryOf(line, shownPath + ":" + (i + 1));
        if (side != '=' || !ours.remove(entry)) {
          entries.add(entry);
        }
        if (side == '<') {
          ours.add(entry);
        }
      }
    }
  }

  /** An editor may have turned the tabs into spaces. */
  private static Entry entryOf(String line, String place) {
    String rule = Text.firstWord(line);
    String rest = Text.afterFirstWord(line);
    int end =
        rest.contains("\t")
            ? rest.indexOf('\t')
            : rest.contains("  ")
                ? rest.indexOf("  ")
                : line.contains("\t") ? rest.length() : Text.skipNonSpaces(rest, 0);
    if (rest.isEmpty() || (Rule.withId(rule) == null && Text.count(line, '\t') != 2)) {
      throw new RefusedInput(
          place
              + ": an entry is a rule, a file and a subject, with tabs between them; mend or remove this line");
    }
    return new Entry(Text.trim(rest.substring(0, end)), rule, Text.oneLine(rest.substring(end)));
  }

  /** The line of the first merge marker, or 0. */
  public int firstConflict() {
    return firstConflict;
  }

  /**
   * Tells which findings are known. Each entry excuses one: in its own file, or else in another, to
   * which the code may have moved.
   *
   * @param judged whether the run would have made an entry's finding, were it still true
   */
  public BitSet known(List<Entry> findings, Predicate<Entry> judged) {
    Map<String, Integer> inPlace = new HashMap<>();
    for (Entry entry : entries) {
      inPlace.merge(entry.line(), 1, Integer::sum);
    }
    BitSet known = new BitSet();
    for (int i = 0; i < findings.size(); i++) {
      known.set(i, take(inPlace, findings.get(i).line()));
    }
    Map<String, Integer> moved = new HashMap<>();
    for (Entry entry : entries) {
      if (take(inPlace, entry.line()) && judged.test(entry)) {
        moved.merge(entry.rule + "\t" + entry.subject, 1, Integer::sum);
      }
    }
    for (int i = known.nextClearBit(0); i < findings.size(); i = known.nextClearBit(i + 1)) {
      known.set(i, take(moved, findings.get(i).rule + "\t" + findings.get(i).subject));
    }
    return known;
  }

  public static boolean isMarked(String text) {
    return Text.split(text, '\n').stream()
        .anyMatch(line -> line.startsWith(MARK, Text.indent(line)));
  }

  private static boolean take(Map<String, Integer> counts, String key) {
    return counts.merge(key, -1, Integer::sum) >= 0;
  }

  /** The number of entries that the run has judged. */
  public int count(Predicate<Entry> judged) {
    int count = 0;
    for (Entry entry : entries) {
      count += judged.test(entry) ? 1 : 0;
    }
    return count;
  }

  /** The text with these findings, and with the entries that the run did not judge. */
  public String updated(List<Entry> findings, Predicate<Entry> judged) {
    List<Entry> kept = new ArrayList<>(entries);
    kept.removeIf(entry -> judged.test(entry));
    kept.addAll(findings);
    kept.sort(Comparator.comparing(Entry::file).thenComparing(Entry::line));
    StringBuilder text =
        new StringBuilder(MARK + ": known findings. Renew it with bashdoc --update-baseline.\n");
    remarks.forEach(remark -> text.append(remark).append('\n'));
    for (Entry entry : kept) {
      text.append(entry.line()).append('\n');
    }
    return text.toString();
  }
}
