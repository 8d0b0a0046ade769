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
import bashdoc.model.Severity;
import bashdoc.model.Text;
import bashdoc.source.Decoder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Holds a run's findings against the file that {@code --baseline} names. */
final class BaselineFile {
  private final Host host;
  private final Options options;
  private final Disk disk;
  private final String location;
  private final Set<String> judged = new HashSet<>();
  private final Map<String, Boolean> seenWhole = new HashMap<>();

  BaselineFile(Host host, Options options, Disk disk, String location, List<Reading> readings) {
    this.host = host;
    this.options = options;
    this.disk = disk;
    this.location = PathNames.normalize(location);
    for (Reading reading : readings) {
      for (String path : reading.judged()) {
        judged.add(fromBaseline(path));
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
          Utf8.encode(baseline.updated(entries, this::isSeenWhole)),
          Freshness.LINES,
          remark);
      return List.of();
    }
    BitSet known = baseline.known(entries, this::isSeenWhole);
    int next = 0;
    for (Finding finding : findings) {
      boolean recordable = next < weighty.size() && weighty.get(next).equals(finding);
      if (!recordable || !known.get(next++)) {
        fresh.add(finding);
      }
    }
    int mended = baseline.count(this::isSeenWhole) - known.cardinality();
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

  /** A file that is gone has no findings left. */
  private boolean isSeenWhole(String file) {
    return seenWhole.computeIfAbsent(
        file,
        unused ->
            judged.contains(file)
                || host.kind(PathNames.resolve(PathNames.parent(location), file))
                    == Host.Kind.MISSING);
  }

  private String fromBaseline(String path) {
    return PathNames.relative(
        PathNames.parent(location), PathNames.normalize(PathNames.resolve(options.base, path)));
  }
}
