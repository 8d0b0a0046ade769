package bashdoc.cli.report;

import bashdoc.cli.option.Flag;
import bashdoc.cli.option.Options;
import bashdoc.host.Host;
import bashdoc.host.Utf8;
import bashdoc.model.Diagnostic;
import bashdoc.model.PathNames;
import bashdoc.model.Severity;
import bashdoc.model.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects a run's findings, prints them in the chosen format, and tells whether they fail it. */
public final class Report {
  private final Host host;
  private final Options options;
  private final Console console;
  private final List<Verdict> verdicts = new ArrayList<>();
  private final Set<String> told = new HashSet<>();
  private boolean printsDocument;

  public Report(Host host, Options options, Console console) {
    this.host = host;
    this.options = options;
    this.console = console;
  }

  public void add(Verdict verdict) {
    verdicts.add(verdict);
  }

  /** Says something about the run that never fails it. A SARIF log keeps its stream to itself. */
  public void tell(Severity severity, String message) {
    boolean logOnErrors = options.messageFormat == Options.MessageFormat.SARIF && !options.lints();
    if (!options.isOn(Flag.QUIET) && !logOnErrors && told.add(message)) {
      console.say(severity, message);
    }
  }

  public void printDocument(List<String> pieces) {
    printsDocument = true;
    pieces.forEach(console::print);
  }

  /** Prints a diff or a table on standard output, unless a document or a log is going there. */
  public void show(byte[] bytes) {
    console.print(sideChannel(), bytes);
  }

  public Host.Channel sideChannel() {
    boolean logOnOutput = options.lints() && options.messageFormat == Options.MessageFormat.SARIF;
    return printsDocument || logOnOutput ? Host.Channel.ERR : Host.Channel.OUT;
  }

  /** Prints what was found, and returns whether it fails the run. */
  public boolean print(List<Finding> findings) {
    boolean fails = false;
    List<Diagnostic> shown = new ArrayList<>();
    Map<String, SourceFile> sources = new HashMap<>();
    for (Finding finding : findings) {
      fails |= finding.fails();
      if (finding.fails() || shows(finding.diagnostic().rule().severity(), finding.askedFor())) {
        shown.add(finding.diagnostic());
        sources.put(finding.diagnostic().file(), finding.source());
      }
    }
    List<Verdict> said = new ArrayList<>();
    for (Verdict verdict : verdicts) {
      fails |= options.fails(verdict.severity());
      if (options.fails(verdict.severity()) || shows(verdict.severity(), false)) {
        said.add(verdict);
      }
    }
    if (options.messageFormat == Options.MessageFormat.TEXT) {
      printText(shown, sources, said);
      return fails;
    }
    String text =
        options.messageFormat == Options.MessageFormat.GITHUB
            ? GithubMessages.of(shown, said, this::fromWorkingFolder)
            : SarifMessages.of(shown, said, this::fromWorkingFolder);
    console.print(options.lints() ? Host.Channel.OUT : Host.Channel.ERR, Utf8.encode(text));
    return fails;
  }

  private void printText(
      List<Diagnostic> shown, Map<String, SourceFile> sources, List<Verdict> said) {
    if (!shown.isEmpty()) {
      TextMessages.print(shown, sources, this::fromWorkingFolder, console);
    }
    for (Verdict verdict : said) {
      console.say(verdict.severity(), verdict.message());
    }
    if (options.lints() && !shown.isEmpty()) {
      tell(Severity.INFO, TextMessages.countByRule(shown));
    }
  }

  private boolean shows(Severity severity, boolean askedFor) {
    return !options.isOn(Flag.QUIET)
        && (severity == Severity.WARNING || options.verbose || askedFor);
  }

  /** An editor or a terminal opens a path from where bashdoc was run. */
  private String fromWorkingFolder(String path) {
    boolean fixed =
        path.startsWith("/")
            || path.equals(SourceFile.STANDARD_INPUT)
            || options.base.equals(host.workingFolder());
    return fixed
        ? path
        : PathNames.relative(
            host.workingFolder(), PathNames.normalize(PathNames.resolve(options.base, path)));
  }
}
