package bashdoc.cli.report;

import bashdoc.host.Host;
import bashdoc.host.Utf8;
import bashdoc.model.Limits;
import bashdoc.model.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The fingerprints that GitHub's upload action gives to lines. It warns of any other value under
 * that name. One is a polynomial hash of the 100 characters from the line's start, spaces and tabs
 * aside, and then the number of lines so far with that hash.
 */
final class LineHashes {
  private static final int LENGTH = 100;
  private static final long BASE = 37;
  private static final char END_OF_FILE = 0xffff;

  private final Host host;
  private final Map<String, List<String>> byFile = new HashMap<>();

  LineHashes(Host host) {
    this.host = host;
  }

  /** Null if there is no such file or line. */
  @Nullable String of(String location, int line) {
    List<String> hashes = byFile.computeIfAbsent(location, this::read);
    return line <= hashes.size() ? hashes.get(line - 1) : null;
  }

  private List<String> read(String location) {
    try {
      return host.kind(location) == Host.Kind.FILE
          ? hashesOf(Utf8.decode(host.read(location, Limits.FILE_BYTES)))
          : List.of();
    } catch (IOException unreadable) {
      return List.of();
    }
  }

  private static List<String> hashesOf(String content) {
    String text =
        content.replace("\r\n", "\n").replace('\r', '\n').replace(" ", "").replace("\t", "")
            + END_OF_FILE;
    List<String> hashes = new ArrayList<>();
    Map<String, Integer> counts = new HashMap<>();
    for (int start = 0; start < text.length(); start = Text.find(text, start, "\n") + 1) {
      long hash = 0;
      for (int i = start; i < start + LENGTH; i++) {
        hash = hash * BASE + Text.at(text, i);
      }
      String digits = Long.toHexString(hash);
      hashes.add(digits + ":" + counts.merge(digits, 1, Integer::sum));
    }
    return hashes;
  }
}
