package bashdoc.cli;

import bashdoc.cli.option.Flag;
import bashdoc.cli.option.Options;
import bashdoc.cli.option.Request;
import bashdoc.cli.report.Report;
import bashdoc.cli.setup.Conventional;
import bashdoc.host.Host;
import bashdoc.model.CommentRule;
import bashdoc.model.Dialect;
import bashdoc.model.PathNames;
import bashdoc.model.Project;
import bashdoc.model.Rewrite;
import bashdoc.model.Script;
import bashdoc.model.Severity;
import bashdoc.model.ShellFunction;
import bashdoc.model.Text;
import bashdoc.render.Format.Trait;
import bashdoc.render.page.PageOptions;
import bashdoc.source.NamePatterns;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Tells in one line each what a document lacks or has too much of, and which flag mends that. */
final class Hints {
  private static final List<String> USAGE_FUNCTIONS =
      Text.words("usage help show_usage show_help print_usage print_help");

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
      if (request.configLocation() == null && options.showsInferredCommands()) {
        noteUnreadHelp(reading.project());
      }
      if (!noteEmptiness(reading.project(), options) && options.format.has(Trait.ENTRIES)) {
        noteUntagged(reading.project(), options);
        if (request.configLocation() == null && host.isTerminal(Host.Channel.ERR)) {
          noteClutter(reading.project(), options.pageOptions(reading.project()));
        }
      }
    }
  }

  /** A rule that several sections share need match in only one. */
  void noteIdleRewrites(List<Reading> readings) {
    Map<String, Boolean> matched = new LinkedHashMap<>();
    for (Reading reading : readings) {
      for (Rewrite rule : reading.job().options().notation.rewrites()) {
        matched.merge(
            rule.source() + ": '" + Text.abbreviate(rule.written()) + "'",
            rule.hasMatched(),
            Boolean::logicalOr);
      }
    }
    matched.values().removeIf(any -> any);
    matched
        .keySet()
        .forEach(
            rule ->
                report.tell(
                    Severity.INFO,
                    rule
                        + " matches no comment line; a rule sees the text after the # and one space"));
  }

  void noteIdleSubcommands(List<Reading> readings) {
    for (Reading reading : readings) {
      List<String> locations =
          reading.project().scripts().stream().map(script -> script.source().location()).toList();
      reading
          .job()
          .options()
          .patterns
          .idleSubcommandGlobs(locations)
          .forEach(
              setting -> report.tell(Severity.INFO, setting + " matches no script of this run"));
    }
  }

  private void noteUnreadHelp(Project project) {
    for (Script script : project.scripts()) {
      boolean hasUsage =
          !script.headerIsCommand()
              && script.dialect() == Dialect.PLAIN
              && script.source().text().startsWith("#!")
              && script.functions().stream()
                  .anyMatch(
                      function ->
                          USAGE_FUNCTIONS.contains(Text.lower(Text.strip(function.name(), "_"))));
      if (hasUsage) {
        report.tell(
            Severity.INFO,
            script.path()
                + " has a usage text, but shows no options, subcommands or arguments; if its help is computed,"
                + " save its --help output and give that with --help-text FILE");
        return;
      }
    }
  }

  /** Returns whether the document lists nothing. */
  private boolean noteEmptiness(Project project, Options options) {
    PageOptions page = options.pageOptions(project);
    boolean wantsCommands = options.format.isForCommands();
    boolean listsSomething =
        !project.commands().isEmpty()
            || (options.format.has(Trait.WHOLE_MODEL) && !project.scripts().isEmpty());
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
                  + (options.format.has(Trait.COMPLETIONS) ? "complete" : "declare as tools")
              : "no function is documented; --all lists the undocumented ones, and --why FILE tells what became of the comments");
    }
    return empty;
  }

  /** A project that has said where its docs stand needs no word of this. */
  private void noteUntagged(Project project, Options options) {
    PageOptions page = options.pageOptions(project);
    int count = 0;
    String first = "";
    for (Script script : options.isSet(Flag.COMMENTS) ? List.<Script>of() : project.scripts()) {
      for (ShellFunction function :
          script.dialect() == Dialect.PLAIN ? List.<ShellFunction>of() : script.functions()) {
        // Where the names with an underscore are listed, one that is missing is news too.
        boolean missing =
            !function.internal()
                && !function.hidden()
                && !function.nested()
                && !function.handler()
                && !function.doc().isEmpty()
                && !page.lists(function);
        if (missing
            && script.comments().ofFunction(function.range()).stream()
                .anyMatch(fate -> fate.rule() == CommentRule.BESIDE_TAGS)
            && count++ == 0) {
          first =
              Text.abbreviate(function.name())
                  + " (--why "
                  + Text.shellWord(
                      PathNames.shown(host.workingFolder(), script.source().location())
                          + ":"
                          + function.line())
                  + ")";
        }
      }
    }
    if (count > 0) {
      report.tell(
          Severity.INFO,
          "left out "
              + Text.counted(count, "function")
              + " with a comment but no tags, in files that have tags, such as "
              + first
              + "; '--comments above' lists them, and '--comments none' ends this note");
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
