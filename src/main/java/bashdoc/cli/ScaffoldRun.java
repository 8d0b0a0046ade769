package bashdoc.cli;

import bashdoc.cli.output.UnifiedDiff;
import bashdoc.cli.report.Console;
import bashdoc.cli.report.Report;
import bashdoc.host.Host;
import bashdoc.model.Limits;
import bashdoc.model.PathNames;
import bashdoc.model.Script;
import bashdoc.model.Severity;
import bashdoc.model.ShellFunction;
import bashdoc.model.Text;
import bashdoc.scaffold.Scaffold;
import bashdoc.source.Encoding;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;

/** Does {@code --scaffold}: prints the patch, and says what it leaves out. */
record ScaffoldRun(Host host, Console console, Report report) {
  private record Edit(Script script, String realPath, SortedMap<Integer, List<String>> added) {}

  void run(Reading reading) {
    Scaffold scaffold = new Scaffold(reading.project());
    List<Edit> edits = new ArrayList<>();
    // Neither git apply nor patch follows "..", so the paths start from a folder that holds all.
    String top = realPath(host.workingFolder());
    for (Script script : reading.project().scripts()) {
      SortedMap<Integer, List<String>> added = scaffold.linesFor(script, ShellFunction::isPublic);
      if (!added.isEmpty() && reading.judged().contains(script.path())) {
        if (host.kind(script.source().location()) != Host.Kind.FILE) {
          throw new Failure(
              script.path() + ": --scaffold needs a file that can be patched, not a pipe");
        }
        edits.add(new Edit(script, realPath(script.source().location()), added));
        top = PathNames.sharedFolder(top, Text.last(edits).realPath());
      }
    }
    for (Edit edit : edits) {
      print(edit, PathNames.relative(top, edit.realPath()));
    }
    if (edits.isEmpty()) {
      report.tell(Severity.INFO, "no function needs a skeleton, so the patch is empty");
    } else if (!top.equals(realPath(host.workingFolder()))) {
      String shown = PathNames.shown(host.workingFolder(), top);
      report.tell(
          Severity.INFO,
          "the paths in the patch start from "
              + shown
              + "; apply it with: git -C "
              + Text.shellWord(shown)
              + " apply");
    }
    tell(
        scaffold.commented,
        "function",
        "with a comment but no tags got no skeleton",
        "put @description before that comment");
    tell(
        scaffold.unplaced,
        "function",
        "got no skeleton",
        "their dialect has no tags for them, or they do not start a line");
    tell(
        new ArrayList<>(scaffold.plainScripts),
        "script",
        "with plain comments got tags",
        "once you fill one in, its plain comments need @description too");
  }

  private void print(Edit edit, String path) {
    byte[] content = read(edit.realPath());
    List<Integer> ends = new ArrayList<>();
    for (int i = 0; i < content.length; i++) {
      if (content[i] == '\n') {
        ends.add(i);
      }
    }
    Encoding marked = Encoding.markedBy(content);
    boolean wide =
        (marked != null && marked != Encoding.UTF_8)
            || (content.length > 1 && (content[0] == 0 || content[1] == 0));
    if (wide || ends.size() + 1 != edit.script().source().lineCount()) {
      report.tell(
          Severity.WARNING,
          edit.script().path()
              + ": got no skeletons, since a patch cannot hold UTF-16, UTF-32 or lines that end in CR alone");
      return;
    }
    edit.added()
        .forEach(
            (line, lines) -> {
              int end = ends.isEmpty() ? 0 : ends.get(Math.min(line, ends.size()) - 1);
              String lineEnd = end > 0 && content[end - 1] == '\r' ? "\r\n" : "\n";
              lines.replaceAll(text -> text + lineEnd);
            });
    console.print(Host.Channel.OUT, UnifiedDiff.ofInsertions(content, edit.added(), path));
  }

  private void tell(List<String> names, String noun, String what, String advice) {
    if (!names.isEmpty()) {
      report.tell(
          Severity.INFO,
          Text.counted(names.size(), noun)
              + " "
              + what
              + " ("
              + Text.abbreviate(names.get(0))
              + (names.size() > 1 ? ", ..." : "")
              + "); "
              + advice);
    }
  }

  private byte[] read(String path) {
    try {
      return host.read(path, Limits.FILE_BYTES);
    } catch (IOException e) {
      throw new Failure(path + ": cannot read: " + e.getMessage());
    }
  }

  private String realPath(String path) {
    try {
      return host.realPath(path);
    } catch (IOException e) {
      throw new Failure(path + ": cannot read: " + e.getMessage());
    }
  }
}
