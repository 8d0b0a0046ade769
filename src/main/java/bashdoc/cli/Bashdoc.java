package bashdoc.cli;

import bashdoc.check.Checker;
import bashdoc.check.Coverage;
import bashdoc.cli.option.Flag;
import bashdoc.cli.option.Options;
import bashdoc.cli.option.Usage;
import bashdoc.cli.output.Disk;
import bashdoc.cli.report.Console;
import bashdoc.cli.report.CoverageTable;
import bashdoc.cli.report.Report;
import bashdoc.cli.report.Verdict;
import bashdoc.host.Host;
import bashdoc.index.Selection;
import bashdoc.model.Diagnostic;
import bashdoc.model.Project;
import bashdoc.model.RefusedInput;
import bashdoc.model.Rule;
import bashdoc.model.Script;
import bashdoc.model.Severity;
import bashdoc.model.ShellFunction;
import bashdoc.model.Text;
import bashdoc.render.Format;
import bashdoc.render.page.PageOptions;
import bashdoc.source.GivenPath;
import java.util.List;

/**
 * One run. Data moves one way:
 *
 * <ol>
 *   <li>{@code source} finds the scripts and decodes them;
 *   <li>{@code shell} scans each for comments, definitions and facts about bodies;
 *   <li>{@code parse} reads the comments into the {@code model};
 *   <li>{@code check} compares docs and code, with names resolved by the {@code index};
 *   <li>{@code render} spells the model in a format, and this package delivers the result.
 * </ol>
 */
public final class Bashdoc {
  private static final int FINE = 0;
  private static final int FINDINGS = 1;
  private static final int TROUBLE = 2;

  private final Host host;
  private final Console console;
  private final Options options;
  private final Report report;

  private Bashdoc(Host host, Console console) {
    this.host = host;
    this.console = console;
    options = new Options(host);
    report = new Report(host, options, console);
    console.useColour(options.colours(Host.Channel.ERR));
    if (options.isOn(Flag.QUIET)) {
      console.progress().silence();
    }
  }

  /** Does what the host's arguments ask, and returns the exit status. */
  public static int run(Host host) {
    Console console = new Console(host);
    try {
      return new Bashdoc(host, console).execute();
    } catch (Failure | RefusedInput e) {
      console.say(Severity.ERROR, String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      console.say(Severity.ERROR, "internal error, please report it with the input: " + e);
    } finally {
      console.progress().clear();
    }
    return TROUBLE;
  }

  private int execute() {
    if (options.isOn(Flag.HELP) || options.isOn(Flag.VERSION)) {
      console.print(options.isOn(Flag.HELP) ? Usage.full() : "bashdoc " + Usage.version() + "\n");
      return FINE;
    }
    List<GivenPath> paths = options.paths();
    if (paths.isEmpty() && !host.hasPipedInput()) {
      console.printError(Usage.SHORT);
      return TROUBLE;
    }
    Inputs inputs = new Inputs(host, options, report);
    Project read =
        inputs.read(
            paths.isEmpty() ? List.of(new GivenPath("-", "", null)) : paths, console.progress());
    for (String refusal : inputs.refusals) {
      console.say(Severity.ERROR, refusal);
    }
    if (!inputs.refusals.isEmpty()) {
      return TROUBLE;
    }
    // A hook or a CI job has an empty pipe for its input, and must not pass or wipe the docs.
    if (paths.isEmpty()
        && read.scripts().get(0).source().text().isEmpty()
        && (options.target != null || options.isOn(Flag.CHECK))) {
      throw new Failure("no scripts to read; name some, or put path= lines in .bashdocrc");
    }
    Project project = report.sift(read, lint(read, inputs.diagnostics));
    boolean wrote = deliver(project, new Disk(host, inputs::isInput));
    checkCoverage(project);
    boolean fails = report.print(project);
    if (options.shownName() == null && options.messageFormat != Options.MessageFormat.SARIF) {
      noteEmptiness(project);
    }
    return fails || (wrote && options.isOn(Flag.FAIL_ON_CHANGE)) ? FINDINGS : FINE;
  }

  private List<Diagnostic> lint(Project project, List<Diagnostic> found) {
    boolean check = options.isOn(Flag.CHECK);
    if (check || options.enables(Rule.MISSING_DOC)) {
      found.addAll(
          Checker.check(
              project, rule -> options.enables(rule) && (check || rule == Rule.MISSING_DOC)));
    }
    return found;
  }

  private boolean deliver(Project project, Disk disk) {
    Delivery delivery = new Delivery(host, options, console, report, disk);
    String name = options.shownName();
    if (name == null) {
      return delivery.deliver(project, options.pageOptions(-1));
    }
    Selection selection = Selection.of(project, name);
    if (selection == null) {
      List<String> near = Selection.suggestions(project, name);
      throw new Failure(
          "no function or command is named '"
              + Text.abbreviate(name)
              + "'"
              + (near.isEmpty() ? "" : "; did you mean " + String.join(", ", near) + "?"));
    }
    return delivery.deliver(selection.project(), options.pageOptions(selection.ancestors()));
  }

  private void noteEmptiness(Project project) {
    PageOptions page = options.pageOptions(-1);
    boolean wantsCommands = options.format == Format.TOOLS || options.format == Format.MCP;
    boolean listsSomething =
        !project.commands().isEmpty()
            || (options.format == Format.JSON && !project.scripts().isEmpty());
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
    if (!listsSomething
        && (hasFunctions || !hasHeader)
        && !options.isOn(Flag.QUIET)
        && !(options.isOn(Flag.CHECK) && !project.scripts().isEmpty())) {
      console.say(
          Severity.INFO,
          project.scripts().isEmpty()
              ? "found no shell scripts; --include GLOB adds files with other names"
              : wantsCommands
                  ? "found no commands to declare as tools"
                  : "no function is documented; --all lists the undocumented ones");
    }
  }

  private void checkCoverage(Project project) {
    if (!options.isOn(Flag.COVERAGE) && options.minCoverage < 0) {
      return;
    }
    List<Coverage> files = Coverage.byFile(project);
    Coverage total = Coverage.sum(files);
    boolean low = total.basisPoints() < options.minCoverage;
    if (options.isOn(Flag.COVERAGE) || low) {
      report.show(CoverageTable.of(files));
    }
    if (low) {
      String wanted =
          options.minCoverage / 100
              + Text.stripEnd(
                  "." + String.valueOf(100 + options.minCoverage % 100).substring(1), "0");
      report.add(
          new Verdict(
              Severity.ERROR,
              Verdict.LOW_COVERAGE,
              "",
              "coverage is "
                  + total.percent()
                  + ", below the minimum of "
                  + Text.stripEnd(wanted, ".")
                  + "%"));
    }
  }
}
