package bashdoc.cli.report;

import bashdoc.model.Diagnostic;
import bashdoc.model.Range;
import bashdoc.model.Severity;
import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Prints diagnostics for people: each with its source line, and a caret at the spot. */
final class TextMessages {
  private static final int MOST_SHOWN = 1000;
  private static final int WIDEST_EXCERPT = 160;

  private TextMessages() {}

  static void print(
      List<Diagnostic> diagnostics,
      Map<String, SourceFile> sources,
      UnaryOperator<String> shownPath,
      Console console) {
    StringBuilder text = new StringBuilder();
    // Past the cap, errors are what the reader must see.
    int errors = 0;
    for (Diagnostic diagnostic : diagnostics) {
      errors += diagnostic.rule().severity() == Severity.ERROR ? 1 : 0;
    }
    int roomForOthers = MOST_SHOWN - errors;
    int shown = 0;
    for (Diagnostic diagnostic : diagnostics) {
      Severity severity = diagnostic.rule().severity();
      if (shown < MOST_SHOWN && (severity == Severity.ERROR || roomForOthers-- > 0)) {
        Range range = diagnostic.range();
        text.append(
                console.styled(
                    "1",
                    oneLine(shownPath.apply(diagnostic.file()))
                        + ":"
                        + range.line()
                        + ":"
                        + range.column()
                        + ":"))
            .append(' ')
            .append(console.styled(severity, severity.id() + ":"))
            .append(' ')
            .append(oneLine(diagnostic.message()))
            .append(" [")
            .append(diagnostic.rule().id())
            .append("]\n");
        SourceFile source = sources.get(diagnostic.file());
        text.append(source == null ? "" : excerpt(source, diagnostic, console));
        shown++;
      }
    }
    console.printError(text.toString());
    if (shown < diagnostics.size()) {
      console.say(
          Severity.INFO,
          (diagnostics.size() - shown)
              + " more diagnostics are not shown; --format json lists all");
    }
  }

  /** The most frequent rule first. */
  static String countByRule(List<Diagnostic> diagnostics) {
    Map<String, Integer> counts = new TreeMap<>();
    for (Diagnostic diagnostic : diagnostics) {
      counts.merge(diagnostic.rule().id(), 1, Integer::sum);
    }
    List<String> rules = new ArrayList<>(counts.keySet());
    rules.sort(Comparator.comparingInt(rule -> -counts.getOrDefault(rule, 0)));
    rules.replaceAll(rule -> counts.get(rule) + " " + rule);
    return Text.counted(diagnostics.size(), "finding")
        + ": "
        + String.join(", ", rules)
        + "; 'bashdoc --explain RULE' tells more";
  }

  private static String oneLine(String text) {
    return Text.printable(text).replace('\n', ' ');
  }

  private static String excerpt(SourceFile source, Diagnostic diagnostic, Console console) {
    Range range = diagnostic.range();
    int start = range.column() > WIDEST_EXCERPT - 20 ? range.column() - 40 : 0;
    String line = source.part(range.line(), start, WIDEST_EXCERPT + 1);
    line =
        (start > 0 ? "..." : "")
            + (line.length() > WIDEST_EXCERPT ? line.substring(0, WIDEST_EXCERPT) + "..." : line);
    StringBuilder pad = new StringBuilder();
    for (int i = 0; i < range.column() - 1 - start + (start > 0 ? 3 : 0); i++) {
      pad.append(Text.at(line, i) == '\t' ? '\t' : ' ');
    }
    String number = String.valueOf(range.line());
    String gutter = " ".repeat(Math.max(5, number.length()));
    return gutter.substring(number.length())
        + number
        + " | "
        + Text.printable(line)
        + "\n"
        + gutter
        + " | "
        + pad
        + console.styled(diagnostic.rule().severity(), "^")
        + "\n";
  }
}
