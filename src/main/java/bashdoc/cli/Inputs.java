package bashdoc.cli;

import bashdoc.cli.option.Flag;
import bashdoc.cli.option.Options;
import bashdoc.cli.report.Progress;
import bashdoc.cli.report.Report;
import bashdoc.cli.report.Verdict;
import bashdoc.host.Host;
import bashdoc.model.Diagnostic;
import bashdoc.model.Project;
import bashdoc.model.RefusedInput;
import bashdoc.model.Severity;
import bashdoc.model.SourceFile;
import bashdoc.parse.ProjectParser;
import bashdoc.source.Git;
import bashdoc.source.GivenPath;
import bashdoc.source.Input;
import bashdoc.source.ScriptFinder;
import bashdoc.source.ScriptLoader;
import bashdoc.source.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds, reads and parses the scripts of a run. */
final class Inputs {
  private final Host host;
  private final Options options;
  private final Report report;
  private Set<String> realPaths = Set.of();

  /** Why named paths cannot be read. All are told, not only the first. */
  final List<String> refusals = new ArrayList<>();

  /** Findings about the files' bytes. */
  final List<Diagnostic> diagnostics = new ArrayList<>();

  Inputs(Host host, Options options, Report report) {
    this.host = host;
    this.options = options;
    this.report = report;
  }

  boolean isInput(String realPath) {
    return realPaths.contains(realPath);
  }

  Project read(List<GivenPath> paths, Progress progress) {
    Search search =
        ScriptFinder.find(
            host,
            paths,
            new ScriptFinder.Filter(
                options.base,
                options.patterns(Flag.INCLUDE),
                options.patterns(Flag.EXCLUDE),
                options.isOn(Flag.NO_IGNORE) ? null : new Git(host)));
    refusals.addAll(search.refused());
    search.skipped().forEach(this::skip);
    realPaths = search.realPaths();
    ProjectParser parser = new ProjectParser(options.dialect, options.isOn(Flag.CHECK));
    int done = 0;
    for (Input input : search.scripts()) {
      progress.update("read", done++, search.scripts().size());
      try {
        SourceFile source = ScriptLoader.load(host, input, options.encoding, diagnostics);
        if (source != null) {
          parser.add(source);
        }
      } catch (RefusedInput e) {
        if (input.named()) {
          refusals.add(String.valueOf(e.getMessage()));
        } else {
          skip(String.valueOf(e.getMessage()));
        }
      }
    }
    progress.update("read", done, done);
    return parser.finish();
  }

  private void skip(String cause) {
    report.add(new Verdict(Severity.WARNING, Verdict.SKIPPED, "", cause + "; skipped"));
  }
}
