package bashdoc.cli;

import bashdoc.cli.option.Flag;
import bashdoc.cli.option.Options;
import bashdoc.cli.report.Console;
import bashdoc.cli.report.Report;
import bashdoc.doctest.Doctest;
import bashdoc.doctest.Miss;
import bashdoc.doctest.Result;
import bashdoc.doctest.Runner;
import bashdoc.doctest.UnrunLines;
import bashdoc.host.Host;
import bashdoc.model.PathNames;
import bashdoc.model.Script;
import bashdoc.model.Severity;
import bashdoc.model.Text;
import bashdoc.syntax.Parser;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Does {@code --test}: runs the blocks, and prints TAP as each one ends. */
record TestRun(Host host, Options options, Console console, Report report) {
  private static final int MOST_DETAILS = 100;
  private static final int LONGEST_DETAIL = 500;

  /** Returns whether all blocks pass. */
  boolean run(Reading reading) {
    List<Doctest> tests = Doctest.in(reading.project());
    String name = options.isStored(Flag.SHOW) ? null : options.shownName();
    for (Script script : name == null ? reading.project().scripts() : List.<Script>of()) {
      tellOfUnrun(script, tests);
    }
    tests.removeIf(
        test -> name != null && !test.owner().equals(name) && !test.owner().endsWith(" " + name));
    if (tests.isEmpty()) {
      throw new Failure(
          "found no @doctest block"
              + (name == null ? "" : " for '" + Text.abbreviate(name) + "'")
              + "; an @example is never run");
    }
    for (Doctest test : tests) {
      if (host.kind(test.script().source().location()) != Host.Kind.FILE) {
        throw new Failure(
            test.script().path() + ": --test needs a file that a shell can source, not a pipe");
      }
    }
    console.print("TAP version 13\n1.." + tests.size() + "\n");
    Runner runner = new Runner(host, options.testMillis);
    int failed = 0;
    int skipped = 0;
    for (int i = 0; i < tests.size(); i++) {
      Result result = runAndTell(runner, tests.get(i), i + 1);
      failed += result.misses().isEmpty() ? 0 : 1;
      skipped += result.skipped() ? 1 : 0;
    }
    String ofAll = " of " + Text.counted(tests.size(), "block");
    console.print(skipped == 0 ? "" : "# " + skipped + ofAll + " did not run\n");
    console.print(failed == 0 ? "" : "# " + failed + ofAll + " failed\n");
    return failed == 0;
  }

  private void tellOfUnrun(Script script, List<Doctest> tests) {
    if (Text.lower(script.source().text()).contains("doctest")) {
      Map<Integer, String> comments = new TreeMap<>();
      Parser.parse(script.source())
          .comments()
          .forEach(comment -> comments.put(comment.line(), comment.text()));
      String path = PathNames.shown(host.workingFolder(), script.source().location());
      UnrunLines.in(script, comments, tests)
          .forEach(
              (line, cause) -> report.tell(Severity.WARNING, path + ":" + line + ": " + cause));
    }
  }

  private Result runAndTell(Runner runner, Doctest test, int number) {
    String path = PathNames.shown(host.workingFolder(), test.script().source().location());
    Result result;
    try {
      result = runner.run(test);
    } catch (IOException e) {
      throw new Failure(path + ":" + test.line() + ": cannot run the test: " + e.getMessage());
    }
    // In TAP, a hash in the name would start a directive such as SKIP.
    String title =
        Text.oneLine(path + ":" + test.line() + " " + test.owner())
            .replace("\\", "\\\\")
            .replace("#", "\\#");
    StringBuilder text =
        new StringBuilder(result.misses().isEmpty() ? "ok " : "not ok ")
            .append(number)
            .append(" - ")
            .append(title)
            .append(result.skipped() ? " # SKIP it ended with status 80\n" : "\n");
    for (Miss miss : result.misses()) {
      text.append("# ")
          .append(Text.oneLine(path))
          .append(':')
          .append(miss.line())
          .append(": ")
          .append(miss.cause())
          .append('\n');
      for (String line : miss.details().subList(0, Math.min(miss.details().size(), MOST_DETAILS))) {
        text.append("#   ").append(line, 0, Math.min(line.length(), LONGEST_DETAIL)).append('\n');
      }
      text.append(miss.details().size() > MOST_DETAILS ? "#   (and more)\n" : "");
    }
    console.print(Text.printable(text.toString()));
    return result;
  }
}
