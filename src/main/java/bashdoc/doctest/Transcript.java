package bashdoc.doctest;

import bashdoc.host.Utf8;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * What a block printed, cut at the marks.
 *
 * @param outcomes first that of loading the script, and last that of the shell's end
 * @param filtered whether a stream went through a process such as tee
 * @param loadStatus that of sourcing the script
 */
record Transcript(List<Outcome> outcomes, boolean filtered, int loadStatus) {
  /** cram's status for a test that cannot run here. */
  private static final int SKIP = 80;

  /** What one command printed, and its status; -1 if it did not end. */
  record Outcome(String bytes, int status, boolean endedShell) {
    List<String> shown() {
      return Line.in(bytes).stream().map(Line::text).toList();
    }
  }

  static Transcript of(String bytes, String mark) {
    List<Outcome> outcomes = new ArrayList<>();
    String separator = "\n" + mark + " ";
    StringBuilder printed = new StringBuilder();
    boolean filtered = false;
    int loadStatus = 0;
    int start = 0;
    for (int at = bytes.indexOf(separator); at >= 0; at = bytes.indexOf(separator, start)) {
      int end = Text.find(bytes, at + 1, "\n");
      List<String> words = Text.words(bytes.substring(at + separator.length(), end));
      printed.append(bytes, start, at);
      start = Math.min(bytes.length(), end + 1);
      int status = words.size() < 2 ? -1 : Text.number(words.get(1));
      if (words.contains("filter")) {
        filtered = true;
      } else if (words.contains("loaded")) {
        loadStatus = status;
      } else {
        outcomes.add(new Outcome(printed.toString(), status, words.contains("end")));
        printed.setLength(0);
      }
    }
    if (outcomes.isEmpty() || !Text.last(outcomes).endedShell) {
      outcomes.add(new Outcome(printed + bytes.substring(start), -1, false));
    }
    return new Transcript(outcomes, filtered, loadStatus);
  }

  /**
   * Compares it with what the steps expect.
   *
   * @param unended what to say of a command that did not end
   */
  Result judge(Doctest test, List<Step> steps, String unended) {
    int blockLine = test.line();
    int last = outcomes.size() - 1;
    if (last <= steps.size()
        && outcomes.get(last).status == SKIP
        && (last == 0 || steps.get(last - 1).status() != SKIP)) {
      return new Result(List.of(), true);
    }
    Outcome loading = outcomes.get(0);
    if (last == 0) {
      String cause =
          loading.endedShell
              ? "the shell ended with status " + loading.status + " before the first command"
              : "loading the script " + unended;
      return new Result(List.of(new Miss(blockLine, cause, loading.shown())), false);
    }
    // A library may well end with a test that is false, but not with an error of the shell's own.
    if (loadStatus > 1
        && loading.bytes.contains(Utf8.asBytes(test.script().source().location() + ":"))) {
      return new Result(
          List.of(
              new Miss(
                  blockLine,
                  "loading the script failed with status " + loadStatus,
                  loading.shown())),
          false);
    }
    List<Miss> misses = filtered && holdsAsAWhole(steps) ? List.of() : missesOf(steps, unended);
    if (!misses.isEmpty() && !loading.shown().isEmpty()) {
      misses.add(new Miss(blockLine, "loading the script printed this", loading.shown()));
    }
    return new Result(misses, false);
  }

  /** A filter may hand on a command's output after that command has ended. */
  private boolean holdsAsAWhole(List<Step> steps) {
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      if (i + 1 >= outcomes.size() || outcomes.get(i + 1).status != steps.get(i).status()) {
        return false;
      }
      expected.addAll(steps.get(i).output());
    }
    StringBuilder printed = new StringBuilder();
    outcomes.subList(1, outcomes.size()).forEach(outcome -> printed.append(outcome.bytes));
    List<Line> lines = Line.in(printed.toString());
    expected.removeIf(String::isEmpty);
    lines.removeIf(line -> line.text().isEmpty());
    return Expectation.areMet(expected, lines);
  }

  private List<Miss> missesOf(List<Step> steps, String unended) {
    List<Miss> misses = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      if (i + 1 == outcomes.size()) {
        misses.add(new Miss(step.line(), "not run, as the command before it ended the shell"));
        break;
      }
      Outcome outcome = outcomes.get(i + 1);
      String shown = "$ " + Text.before(step.command(), "\n");
      if (outcome.status < 0) {
        misses.add(new Miss(step.line(), shown + ": " + unended, outcome.shown()));
        break;
      }
      // What a filter hands on after the last command counts too, or a test could pass by luck.
      String late =
          filtered && i + 1 == steps.size() && i + 2 < outcomes.size()
              ? outcomes.get(i + 2).bytes
              : "";
      List<Line> lines = Line.in(outcome.bytes + late);
      if (outcome.status != step.status() || !Expectation.areMet(step.output(), lines)) {
        misses.add(
            new Miss(
                step.line(),
                shown + hint(step, outcome),
                Difference.between(step.expected(), lines, outcome.status)));
      }
    }
    return misses;
  }

  private static String hint(Step step, Outcome outcome) {
    for (String line : step.output()) {
      String fault = Expectation.faultIn(line);
      if (fault != null) {
        return ": " + fault;
      }
    }
    return outcome.status != step.status()
            && step.expected().equals(Step.withStatus(outcome.shown(), outcome.status))
        ? ": a last line in brackets is a status; add [0] below it"
        : "";
  }
}
