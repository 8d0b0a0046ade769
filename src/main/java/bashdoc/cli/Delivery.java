package bashdoc.cli;

import bashdoc.cli.option.Flag;
import bashdoc.cli.option.Options;
import bashdoc.cli.output.Change;
import bashdoc.cli.output.Disk;
import bashdoc.cli.output.InjectedFile;
import bashdoc.cli.output.PageFolder;
import bashdoc.cli.output.UnifiedDiff;
import bashdoc.cli.report.Console;
import bashdoc.cli.report.Report;
import bashdoc.cli.report.Verdict;
import bashdoc.host.Host;
import bashdoc.model.Project;
import bashdoc.model.Severity;
import bashdoc.model.Text;
import bashdoc.render.page.PageOptions;
import java.util.List;

/** Brings the document to its target, or under {@code --check} compares the two. */
record Delivery(Host host, Options options, Console console, Report report, Disk disk) {
  private static final int MOST_DIFFS = 50;

  /** Returns whether a file was written. */
  boolean deliver(Project project, PageOptions page) {
    Options.Target target = options.target;
    if (target == null) {
      if (!options.isOn(Flag.CHECK)) {
        options.format.document(project, page, options.style).forEach(console::print);
      }
      return false;
    }
    PageFolder folder =
        target.flag() == Flag.OUTPUT_DIR
            ? new PageFolder(disk, target.location(), options.format)
            : null;
    if (folder != null) {
      folder.plan(options.format.pages(project, page, options.style));
    } else if (target.flag() == Flag.INJECT) {
      InjectedFile file = new InjectedFile(disk, target.location());
      file.plan(String.join("", options.style.render(project, page, file.surroundings())));
    } else {
      disk.wantFile(target.location(), options.format.document(project, page, options.style));
    }
    if (options.isOn(Flag.CHECK)) {
      reportStale();
      return false;
    }
    int done = 0;
    for (Change change : disk.changes()) {
      console.progress().update("wrote", done++, disk.changes().size());
      disk.apply(change);
      if (folder != null) {
        folder.prune(change);
      }
      if (options.tellsOfWrites()) {
        console.say(
            Severity.INFO, (change.after() == null ? "removed " : "wrote ") + change.shown());
      }
    }
    return done > 0;
  }

  private void reportStale() {
    String remedy = "; to mend it, run: " + remedy();
    int count = 0;
    for (Change change : disk.changes()) {
      if (count++ < MOST_DIFFS) {
        report.show(UnifiedDiff.of(change, options.colours(Host.Channel.OUT)));
      }
      boolean last =
          count == disk.changes().size() || options.messageFormat != Options.MessageFormat.TEXT;
      report.add(
          new Verdict(
              Severity.ERROR,
              Verdict.STALE,
              change.shown(),
              change.shown() + " is " + change.state() + (last ? remedy : "")));
    }
  }

  /** This run's command line without the flags that only a check needs. */
  private String remedy() {
    StringBuilder command = new StringBuilder(host.programName());
    String previous = "";
    for (String argument : host.arguments()) {
      String name = Text.before(argument, "=");
      boolean dropped =
          List.of("--check", "--strict", "--coverage", "--min-coverage", "--message-format")
                  .contains(name)
              || previous.equals("--min-coverage")
              || previous.equals("--message-format");
      if (!dropped) {
        command
            .append(' ')
            .append(
                Text.isName(argument, "-./=:,+@%")
                    ? argument
                    : "'" + argument.replace("'", "'\\''") + "'");
      }
      previous = argument;
    }
    return command.toString();
  }
}
