package bashdoc.doctest;

import bashdoc.host.Host;
import bashdoc.host.Resources;
import bashdoc.host.Utf8;
import bashdoc.model.PathNames;
import bashdoc.model.ShellNames;
import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import bashdoc.model.Use;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs each block in a shell and a folder of its own, and tells what went wrong. */
public final class Runner {
  private static final String MARK_FUNCTION = "bashdoc_mark() { command printf '\\n%s step %s\\n' ";
  private static final String SH = "/bin/sh";
  private static final int MOST_OUTPUT = 4 << 20;

  private final Host host;
  private final int millis;
  private final String supervisor = Resources.text("doctest/supervisor.sh");

  /** Why a block failed, at which line, and a diff if it gave other output. */
  public record Miss(int line, String cause, List<String> details) {}

  /** What one command printed, and its status; -1 if it did not end. */
  private record Outcome(List<String> lines, int status, boolean endedShell) {}

  public Runner(Host host, int millis) {
    this.host = host;
    this.millis = millis;
  }

  /** Nothing if the block passes. */
  public List<Miss> run(Doctest test) throws IOException {
    List<Step> steps = Step.of(test.block());
    if (steps.isEmpty()) {
      return List.of(
          new Miss(test.line(), "this block has no command; start each with '$ '", List.of()));
    }
    Use start = test.startWhenSourced();
    if (start != null) {
      return List.of(
          new Miss(
              start.range().line(),
              "not run, as sourcing the script would start "
                  + Text.abbreviate(start.name())
                  + "; guard this call with [[ ${BASH_SOURCE[0]} == \"$0\" ]], or test the program by its name",
              List.of()));
    }
    String root = makeFolder();
    String mark = "bashdoc-mark-" + PathNames.fileName(root);
    List<String> command = new ArrayList<>(List.of(SH, "-c", supervisor, "bashdoc", root, mark));
    command.addAll(
        List.of(
            ShellNames.shellOf(test.script().source()),
            driver(test, steps, mark),
            starter(test.script().source()),
            PathNames.parent(test.script().source().location())));
    command.addAll(test.programNames());
    try {
      byte[] output = host.outputOfGroup(command, millis, MOST_OUTPUT);
      return judge(test, steps, outcomes(Utf8.decode(output), mark), output.length >= MOST_OUTPUT);
    } finally {
      shell("chmod -R u+rwx \"$1\"; rm -rf \"$1\"", root);
    }
  }

  private String makeFolder() throws IOException {
    String parent = host.environment("TMPDIR");
    String folder = parent == null || !parent.startsWith("/") ? "/tmp" : parent;
    byte[] made = shell("mktemp -d \"$1/bashdoc.XXXXXXXXXX\"", folder);
    if (made == null || made.length < 2) {
      throw new IOException("cannot make a folder in " + folder);
    }
    return Text.stripEnd(Utf8.decode(made), "\n");
  }

  private byte @Nullable [] shell(String code, String argument) throws IOException {
    String path = host.environment("PATH");
    return host.outputOf(
        List.of(SH, "-c", code, "bashdoc", argument),
        List.of("PATH=" + (path == null ? "/usr/bin:/bin" : path)),
        Host.Channel.OUT);
  }

  /** A library's "set -e" is undone, as a command may be meant to fail. */
  private static String driver(Doctest test, List<Step> steps, String mark) {
    StringBuilder code =
        new StringBuilder(MARK_FUNCTION)
            .append(Text.shellWord(mark))
            .append(" \"$1\"; return \"$1\"; }\n");
    if (test.programNames().isEmpty()) {
      code.append(". ")
          .append(Text.shellWord(test.script().source().location()))
          .append("\nset +e\n");
    }
    code.append("bashdoc_mark 0\n");
    steps.forEach(
        step ->
            code.append("eval ")
                .append(Text.shellWord(" " + step.command()))
                .append("\nbashdoc_mark $?\n"));
    return code.toString();
  }

  /** Starts the program as its shebang would, also if the file is not executable. */
  private static String starter(SourceFile source) {
    String first = source.line(1);
    List<String> words =
        first.startsWith("#!")
            ? Text.words(first.substring(2))
            : new ArrayList<>(List.of(ShellNames.shellOf(source)));
    words.remove("-S");
    words.add(source.location());
    words.replaceAll(Text::shellWord);
    return "#!/bin/sh\nexec " + String.join(" ", words) + " \"$@\"";
  }

  /** The first is that of loading the script. */
  private static List<Outcome> outcomes(String output, String mark) {
    List<Outcome> outcomes = new ArrayList<>();
    String separator = "\n" + mark + " ";
    int start = 0;
    for (int at = output.indexOf(separator); at >= 0; at = output.indexOf(separator, start)) {
      int end = Text.find(output, at + 1, "\n");
      List<String> words = Text.words(output.substring(at + separator.length(), end));
      outcomes.add(
          new Outcome(
              linesOf(output.substring(start, at)),
              words.size() < 2 ? -1 : Text.number(words.get(1)),
              words.contains("end")));
      start = Math.min(output.length(), end + 1);
    }
    outcomes.add(new Outcome(linesOf(output.substring(start)), -1, false));
    return outcomes;
  }

  private static List<String> linesOf(String text) {
    return Step.trimmed(Text.split(text.replace("\r\n", "\n"), '\n'));
  }

  private List<Miss> judge(
      Doctest test, List<Step> steps, List<Outcome> outcomes, boolean flooded) {
    String unended =
        flooded
            ? "printed more than 4 MiB"
            : "did not end within " + (millis % 1000 == 0 ? millis / 1000 + " s" : millis + " ms");
    Outcome loading = outcomes.get(0);
    if (loading.endedShell || loading.status < 0) {
      String cause =
          loading.endedShell
              ? "the shell ended with status " + loading.status + " before the first command"
              : "loading the script " + unended;
      return List.of(new Miss(test.line(), cause, loading.lines));
    }
    List<Miss> misses = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      Outcome outcome = outcomes.get(Math.min(i + 1, outcomes.size() - 1));
      String shown = "$ " + Text.before(step.command(), "\n");
      if (outcome.status < 0) {
        misses.add(new Miss(step.line(), shown + ": " + unended, outcome.lines));
        break;
      }
      if (!step.isMetBy(outcome.lines, outcome.status)) {
        misses.add(
            new Miss(
                step.line(),
                shown
                    + (step.expected().equals(Step.withStatus(outcome.lines, outcome.status))
                        ? ": a last line in brackets is a status; add [0] below it"
                        : ""),
                Difference.between(
                    step.expected(), Step.withStatus(outcome.lines, outcome.status))));
      }
      if (outcome.endedShell && i + 1 < steps.size()) {
        misses.add(
            new Miss(
                steps.get(i + 1).line(),
                "not run, as the command before it ended the shell or took its output",
                List.of()));
        break;
      }
    }
    if (!misses.isEmpty() && !loading.lines.isEmpty()) {
      misses.add(new Miss(test.line(), "loading the script printed this", loading.lines));
    }
    return misses;
  }
}
