package bashdoc.cli.report;

import bashdoc.check.Baseline;
import bashdoc.cli.option.Flag;
import bashdoc.cli.option.Options;
import bashdoc.cli.option.Request;
import bashdoc.host.Host;
import bashdoc.host.Utf8;
import bashdoc.model.Diagnostic;
import bashdoc.model.PathNames;
import bashdoc.model.Range;
import bashdoc.model.Severity;
import bashdoc.model.SourceFile;
import bashdoc.render.page.Document;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Collects a run's findings, prints them in the chosen format, and tells whether they fail it. */
public final class Report {
  private final Host host;
  private final Options options;
  private final Console console;

  /** For each, whether it fails the run. */
  private final Map<Verdict, Boolean> verdicts = new LinkedHashMap<>();

  private final Set<String> told = new HashSet<>();
  private final List<Annotation> annotations = new ArrayList<>();

  /** What goes into a SARIF log, because it would else share the log's stream. */
  private final List<String> notices = new ArrayList<>();

  private boolean printsDocument;

  private final boolean strict;
  private boolean failed;

  public Report(Host host, Request request, Console console) {
    this.host = host;
    options = request.options;
    strict = request.isStrict();
    this.console = console;
  }

  public void add(Verdict verdict) {
    add(verdict, options);
  }

  /** For a verdict on one section, which may be stricter than the others. */
  public void add(Verdict verdict, Options section) {
    verdicts.merge(verdict, section.fails(verdict.severity()), Boolean::logicalOr);
  }

  /** Says something about the run. A SARIF log keeps its stream to itself. */
  public void tell(Severity severity, String message) {
    failed |= fails(severity);
    if ((options.isOn(Flag.QUIET) && !fails(severity)) || !told.add(message)) {
      return;
    }
    if (carriesLog(Host.Channel.ERR)) {
      notices.add(message);
    } else {
      console.say(severity, message);
    }
  }

  private boolean fails(Severity severity) {
    return severity == Severity.ERROR || (severity == Severity.WARNING && strict);
  }

  /** Whether anything that has been said fails the run. */
  public boolean hasFailed() {
    return failed;
  }

  /** Keeps standard output for something else than diffs and tables. */
  public void reserveOutput() {
    printsDocument = true;
  }

  public void printDocument(Document document) {
    printsDocument = true;
    document.writeTo(console::print);
  }

  /** Prints a diff or a table on standard output, unless a document or a log is going there. */
  public void show(byte[] bytes) {
    if (carriesLog(sideChannel())) {
      notices.add(Utf8.decode(bytes));
    } else {
      console.print(sideChannel(), bytes);
    }
  }

  public Host.Channel sideChannel() {
    return printsDocument || carriesLog(Host.Channel.OUT) ? Host.Channel.ERR : Host.Channel.OUT;
  }

  private boolean carriesLog(Host.Channel channel) {
    return options.messageFormat == Options.MessageFormat.SARIF && channel == logChannel();
  }

  private Host.Channel logChannel() {
    return options.lints() ? Host.Channel.OUT : Host.Channel.ERR;
  }

  /** Prints what was found, or keeps it for a log. */
  public void print(List<Finding> findings) {
    List<Diagnostic> shown = new ArrayList<>();
    Map<String, SourceFile> sources = new HashMap<>();
    for (Finding finding : findings) {
      failed |= finding.fails();
      if (finding.fails() || shows(finding.diagnostic().rule().severity(), finding.askedFor())) {
        shown.add(finding.diagnostic());
        sources.put(finding.diagnostic().file(), finding.source());
      }
    }
    List<Verdict> said = new ArrayList<>();
    for (Map.Entry<Verdict, Boolean> judged : verdicts.entrySet()) {
      Verdict verdict = judged.getKey();
      failed |= judged.getValue();
      if (judged.getValue() || shows(verdict.severity(), false)) {
        said.add(verdict);
      }
    }
    if (options.messageFormat == Options.MessageFormat.TEXT) {
      printText(shown, sources, said);
    } else {
      annotate(shown, sources, said);
    }
  }

  private void annotate(
      List<Diagnostic> shown, Map<String, SourceFile> sources, List<Verdict> said) {
    RepositoryPaths paths = new RepositoryPaths(host);
    for (Diagnostic each : shown) {
      SourceFile source = Objects.requireNonNull(sources.get(each.file()));
      annotations.add(
          new Annotation(
              each.rule().id(),
              each.rule().severity(),
              each.message(),
              source.location().isEmpty() ? each.file() : paths.of(source.location()),
              each.range(),
              source.location(),
              Baseline.Entry.of(each, source, "").subject()));
    }
    for (Verdict each : said) {
      String path =
          each.location().isEmpty() ? SourceFile.STANDARD_INPUT : paths.of(each.location());
      annotations.add(
          new Annotation(
              each.id(),
              each.severity(),
              each.message(),
              path,
              new Range(each.line(), 1, each.line(), 1),
              each.location(),
              ""));
    }
  }

  /** Prints the log, if the message format is one. Nothing is said after it. */
  public void finish() {
    if (options.messageFormat != Options.MessageFormat.TEXT) {
      String text =
          options.messageFormat == Options.MessageFormat.GITHUB
              ? GithubMessages.of(annotations)
              : SarifMessages.of(annotations, notices, new LineHashes(host));
      console.print(logChannel(), Utf8.encode(text));
    }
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
