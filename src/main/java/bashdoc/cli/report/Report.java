package bashdoc.cli.report;

import bashdoc.cli.option.Flag;
import bashdoc.cli.option.Options;
import bashdoc.host.Host;
import bashdoc.model.Diagnostic;
import bashdoc.model.PathNames;
import bashdoc.model.Project;
import bashdoc.model.Script;
import bashdoc.model.Severity;
import bashdoc.model.SourceFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects a run's findings, prints them in the chosen format, and tells whether they fail it. */
public final class Report {
  private final Host host;
  private final Options options;
  private final Console console;
  private final List<Verdict> verdicts = new ArrayList<>();

  public Report(Host host, Options options, Console console) {
    this.host = host;
    this.options = options;
    this.console = console;
  }

  public void add(Verdict verdict) {
    verdicts.add(verdict);
  }

  /** The project with the diagnostics that count, in file and line order. */
  public Project sift(Project project, List<Diagnostic> further) {
    Map<String, Integer> order = new HashMap<>();
    for (Script script : project.scripts()) {
      order.putIfAbsent(script.path(), order.size());
    }
    List<Diagnostic> kept = new ArrayList<>();
    for (List<Diagnostic> diagnostics : List.of(project.diagnostics(), further)) {
      for (Diagnostic diagnostic : diagnostics) {
        Integer file = order.get(diagnostic.file());
        if (file != null
            && options.enables(diagnostic.rule())
            && !project
                .scripts()
                .get(file)
                .silences(diagnostic.rule(), diagnostic.position().line())) {
          kept.add(diagnostic);
        }
      }
    }
    if (kept.size() > 1) {
      kept.sort(
          Comparator.<Diagnostic>comparingInt(each -> order.getOrDefault(each.file(), 0))
              .thenComparingInt(each -> each.position().line())
              .thenComparingInt(each -> each.position().column()));
    }
    return new Project(project.scripts(), project.commands(), kept);
  }

  /** Prints what was found, and returns whether it fails the run. */
  public boolean print(Project project) {
    boolean fails = false;
    List<Diagnostic> shown = new ArrayList<>();
    for (Diagnostic diagnostic : project.diagnostics()) {
      fails |= fails(diagnostic.rule().severity());
      if (shows(diagnostic.rule().severity())
          || (options.insistsOn(diagnostic.rule()) && !options.isOn(Flag.QUIET))) {
        shown.add(diagnostic);
      }
    }
    List<Verdict> said = new ArrayList<>();
    for (Verdict verdict : verdicts) {
      fails |= fails(verdict.severity());
      if (shows(verdict.severity())) {
        said.add(verdict);
      }
    }
    if (options.messageFormat == Options.MessageFormat.TEXT) {
      Map<String, SourceFile> sources = new HashMap<>();
      for (Script script : project.scripts()) {
        sources.put(script.path(), script.source());
      }
      if (!shown.isEmpty()) {
        TextMessages.print(shown, sources, this::fromWorkingFolder, console);
      }
      for (Verdict verdict : said) {
        console.say(verdict.severity(), verdict.message());
      }
      return fails;
    }
    String text =
        options.messageFormat == Options.MessageFormat.GITHUB
            ? GithubMessages.of(shown, said, this::fromWorkingFolder)
            : SarifMessages.of(shown, said, this::fromWorkingFolder);
    if (options.isOn(Flag.CHECK)) {
      console.print(text);
    } else {
      console.printError(text);
    }
    return fails;
  }

  /** Prints a diff or a table on standard output, unless a document or a log is going there. */
  public void show(String text) {
    boolean taken =
        options.isOn(Flag.CHECK)
            ? options.messageFormat == Options.MessageFormat.SARIF
            : options.target == null;
    if (taken) {
      console.printError(text);
    } else {
      console.print(text);
    }
  }

  private boolean fails(Severity severity) {
    return severity == Severity.ERROR
        || (severity == Severity.WARNING && options.isOn(Flag.STRICT));
  }

  private boolean shows(Severity severity) {
    return fails(severity)
        || (!options.isOn(Flag.QUIET) && (severity == Severity.WARNING || options.verbose));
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
