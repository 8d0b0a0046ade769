package bashdoc.check;

import bashdoc.model.Diagnostic;
import bashdoc.model.RefusedInput;
import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Findings that are known. An entry names a rule, a file and a subject, and no line or message, so
 * it outlives moved code and a new release.
 */
public final class Baseline {
  /** Starts the file. Stored baselines carry these words, so they must be recognized for good. */
  private static final String MARK = "# bashdoc baseline";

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

  /** Reads a baseline's text. An empty one has no entries. */
  public Baseline(String text, String shownPath) {
    if (!Text.isBlank(text) && !isMarked(text)) {
      throw new RefusedInput(
          shownPath + ":1: is not a baseline, which starts with '" + MARK + "'; name another file");
    }
    List<String> lines = Text.split(text, '\n');
    for (int i = 0; i < lines.size(); i++) {
      List<String> fields = Text.split(lines.get(i), '\t');
      if (Text.isBlank(lines.get(i)) || lines.get(i).startsWith("#")) {
        continue;
      }
      if (fields.size() != 3) {
        throw new RefusedInput(
            shownPath
                + ":"
                + (i + 1)
                + ": an entry is a rule, a file and a subject, with tabs between them; mend or remove this line");
      }
      entries.add(new Entry(fields.get(1), fields.get(0), fields.get(2)));
    }
  }

  /**
   * Tells which findings are known. Each entry excuses one: in its own file, or else in another, to
   * which the code may have moved.
   *
   * @param seenWhole whether the findings are all that a file has
   */
  public BitSet known(List<Entry> findings, Predicate<String> seenWhole) {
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
      if (take(inPlace, entry.line()) && seenWhole.test(entry.file)) {
        moved.merge(entry.rule + "\t" + entry.subject, 1, Integer::sum);
      }
    }
    for (int i = known.nextClearBit(0); i < findings.size(); i = known.nextClearBit(i + 1)) {
      known.set(i, take(moved, findings.get(i).rule + "\t" + findings.get(i).subject));
    }
    return known;
  }

  public static boolean isMarked(String text) {
    return text.startsWith(MARK);
  }

  private static boolean take(Map<String, Integer> counts, String key) {
    return counts.merge(key, -1, Integer::sum) >= 0;
  }

  /** The number of entries about such files. */
  public int count(Predicate<String> seenWhole) {
    int count = 0;
    for (Entry entry : entries) {
      count += seenWhole.test(entry.file) ? 1 : 0;
    }
    return count;
  }

  /** The text with these findings, and with the entries of the files that the run did not see. */
  public String updated(List<Entry> findings, Predicate<String> seenWhole) {
    List<Entry> kept = new ArrayList<>(entries);
    kept.removeIf(entry -> seenWhole.test(entry.file));
    kept.addAll(findings);
    kept.sort(Comparator.comparing(Entry::file).thenComparing(Entry::line));
    StringBuilder text =
        new StringBuilder(MARK + ": known findings. Renew it with bashdoc --update-baseline.\n");
    for (Entry entry : kept) {
      text.append(entry.line()).append('\n');
    }
    return text.toString();
  }
}
