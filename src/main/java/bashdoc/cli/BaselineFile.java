package bashdoc.cli;

import bashdoc.check.Baseline;
import bashdoc.cli.option.Flag;
import bashdoc.cli.option.Options;
import bashdoc.cli.output.Disk;
import bashdoc.cli.output.Freshness;
import bashdoc.cli.report.Finding;
import bashdoc.cli.report.Report;
import bashdoc.host.Host;
import bashdoc.host.Utf8;
import bashdoc.model.PathNames;
import bashdoc.model.Rule;
import bashdoc.model.Severity;
import bashdoc.model.Text;
import bashdoc.source.Decoder;
import bashdoc.source.Git;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Holds a run's findings against the file that {@code --baseline} names. */
final class BaselineFile {
  private final Host host;
  private final Options options;
  private final Disk disk;
  private final String location;
  private final List<Git.Absent> absent;
  private final Map<String, List<Options>> judges = new HashMap<>();
  private final Map<String, Boolean> gone = new HashMap<>();

  BaselineFile(
      Host host,
      Options options,
      Disk disk,
      String location,
      List<Reading> readings,
      List<Git.Absent> absent) {
    this.host = host;
    this.options = options;
    this.disk = disk;
    this.location = PathNames.normalize(location);
    this.absent = absent;
    for (Reading reading : readings) {
      for (String path : reading.judged()) {
        judges
            .computeIfAbsent(fromBaseline(path), unused -> new ArrayList<>())
            .add(reading.job().options());
      }
    }
  }

  /** The findings that are new. With --update-baseline it plans the file, and none is new. */
  List<Finding> sift(List<Finding> findings, Report report) {
    byte[] old = disk.readOld(location);
    boolean updates = options.isOn(Flag.UPDATE_BASELINE);
    if (old == null && !updates && options.lints()) {
      throw disk.failure(location, "there is no such baseline; --update-baseline makes it");
    }
    Baseline baseline =
        new Baseline(old == null ? "" : Decoder.decode(old, null).text(), disk.shown(location));
    if (baseline.firstConflict() > 0 && !updates) {
      throw new Failure(
          disk.shown(location)
              + ":"
              + baseline.firstConflict()
              + ": has a merge conflict; --update-baseline settles it");
    }
    List<Finding> fresh = new ArrayList<>();
    List<Finding> weighty = new ArrayList<>();
    List<Baseline.Entry> entries = new ArrayList<>();
    for (Finding finding : findings) {
      if (!records(finding)) {
        continue;
      }
      weighty.add(finding);
      entries.add(
          Baseline.Entry.of(
              finding.diagnostic(), finding.source(), fromBaseline(finding.diagnostic().file())));
    }
    if (updates) {
      String remark =
          "recorded " + Text.counted(entries.size(), "finding") + " in " + disk.shown(location);
      disk.want(
          location,
          old,
          Utf8.encode(baseline.updated(entries, this::isJudged)),
          Freshness.LINES,
          remark);
      return List.of();
    }
    BitSet known = baseline.known(entries, this::isJudged);
    int next = 0;
    for (Finding finding : findings) {
      boolean recordable = next < weighty.size() && weighty.get(next).equals(finding);
      if (!recordable || !known.get(next++)) {
        fresh.add(finding);
      }
    }
    int mended = baseline.count(this::isJudged) - known.cardinality();
    if (mended > 0 && options.lints()) {
      report.tell(
          Severity.INFO,
          disk.shown(location)
              + " has "
              + Text.counted(mended, "finding")
              + " that this check does not; --update-baseline drops what is mended");
    }
    return fresh;
  }

  /** A note counts only if it was asked for by name. */
  static boolean records(Finding finding) {
    return finding.diagnostic().rule().severity() != Severity.INFO || finding.askedFor();
  }

  /** Whether the entry's rule ran on its file. A file that is gone has no findings left. */
  private boolean isJudged(Baseline.Entry entry) {
    Rule rule = Rule.withId(entry.rule());
    if (rule == Rule.BREAKING_CHANGE) {
      return options.comparedCommit() != null && options.enables(rule);
    }
    List<Options> jobs = judges.get(entry.file());
    if (jobs == null) {
      return gone.computeIfAbsent(entry.file(), this::isGone);
    }
    return rule != null
        && jobs.stream()
            .anyMatch(
                job -> rule.severity() == Severity.INFO ? job.insistsOn(rule) : job.enables(rule));
  }

  private boolean isGone(String file) {
    String path = PathNames.normalize(PathNames.resolve(PathNames.parent(location), file));
    return host.kind(path) == Host.Kind.MISSING
        && absent.stream().noneMatch(each -> PathNames.isInside(each.path(), path));
  }

  private String fromBaseline(String path) {
    return PathNames.relative(
        PathNames.parent(location), PathNames.normalize(PathNames.resolve(options.base, path)));
  }
}
