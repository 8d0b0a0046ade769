package bashdoc.cli;

import bashdoc.cli.option.Options;
import bashdoc.cli.option.Request;
import bashdoc.cli.report.Report;
import bashdoc.cli.setup.Conventional;
import bashdoc.host.Host;
import bashdoc.model.Dialect;
import bashdoc.model.Project;
import bashdoc.model.Script;
import bashdoc.model.Severity;
import bashdoc.model.ShellFunction;
import bashdoc.model.Text;
import bashdoc.render.Format;
import bashdoc.render.page.PageOptions;
import bashdoc.source.NamePatterns;
import java.util.ArrayList;
import java.util.List;

/** Tells in one line each what a document lacks or has too much of, and which flag mends that. */
final class Hints {
  private final Host host;
  private final Request request;
  private final Report report;

  Hints(Host host, Request request, Report report) {
    this.host = host;
    this.request = request;
    this.report = report;
  }

  void tell(List<Reading> readings) {
    for (Reading reading : readings) {
      Options options = reading.job().options();
      if (!noteEmptiness(reading.project(), options)
          && options.format != Format.JSON
          && options.format != Format.DOT
          && !options.format.isForCommands()) {
        noteUntagged(reading.project(), options);
        if (request.configLocation() == null && host.isTerminal(Host.Channel.ERR)) {
          noteClutter(reading.project(), options.pageOptions(reading.project()));
        }
      }
    }
  }

  /** Returns whether the document lists nothing. */
  private boolean noteEmptiness(Project project, Options options) {
    PageOptions page = options.pageOptions(project);
    boolean wantsCommands = options.format.isForCommands();
    boolean listsSomething =
        !project.commands().isEmpty()
            || ((options.format == Format.JSON || options.format == Format.DOT)
                && !project.scripts().isEmpty());
    boolean hasFunctions = false;
    boolean hasHeader = false;
    for (Script script : wantsCommands ? List.<Script>of() : project.scripts()) {
      hasHeader |=
          !script.doc().isEmpty() || script.brief() != null || !script.sections().isEmpty();
      listsSomething |= !script.variables().isEmpty();
      for (ShellFunction function : script.functions()) {
        hasFunctions = true;
        listsSomething |= page.lists(function);
      }
    }
    boolean empty = !listsSomething && (hasFunctions || !hasHeader) && !project.scripts().isEmpty();
    if (empty) {
      report.tell(
          Severity.INFO,
          wantsCommands
              ? "found no commands to "
                  + (options.format.isCompletion() ? "complete" : "declare as tools")
              : "no function is documented; --all lists the undocumented ones");
    }
    return empty;
  }

  /** In a file with tags, a plain comment does not make its function documented. */
  private void noteUntagged(Project project, Options options) {
    PageOptions page = options.pageOptions(project);
    List<String> names = new ArrayList<>();
    for (Script script : project.scripts()) {
      for (ShellFunction function :
          script.dialect() == Dialect.PLAIN ? List.<ShellFunction>of() : script.functions()) {
        // Where the names with an underscore are listed, one that is missing is news too.
        if (!function.internal()
            && !function.hidden()
            && !function.nested()
            && !function.handler()
            && !function.doc().isEmpty()
            && !page.lists(function)) {
          names.add(function.name());
        }
      }
    }
    if (!names.isEmpty()) {
      report.tell(
          Severity.INFO,
          "left out "
              + Text.counted(names.size(), "function")
              + " with a comment but no tags, in files that have tags ("
              + Text.abbreviate(names.get(0))
              + (names.size() > 1 ? ", ..." : "")
              + "); --all lists them");
    }
  }

  private void noteClutter(Project project, PageOptions page) {
    NamePatterns privateNames = new NamePatterns(Conventional.PRIVATE_NAMES);
    int listed = 0;
    int clutter = 0;
    for (Script script : project.scripts()) {
      boolean isProduct = Conventional.roleOf(script.path()) == null;
      for (ShellFunction function : script.functions()) {
        listed += page.lists(function) ? 1 : 0;
        clutter +=
            page.lists(function) && (!isProduct || privateNames.matches(function.name())) ? 1 : 0;
      }
    }
    // If there is nothing else, that is the product.
    if (2 * clutter > listed && clutter < listed) {
      report.tell(
          Severity.INFO,
          clutter
              + " of these "
              + listed
              + " functions look private or like test code; 'bashdoc --init' writes a config that leaves them out");
    }
  }
}
