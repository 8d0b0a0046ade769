package bashdoc.cli.output;

import bashdoc.cli.Failure;
import bashdoc.host.Utf8;
import bashdoc.model.Text;
import bashdoc.render.markdown.Injection;
import bashdoc.render.markdown.Surroundings;
import bashdoc.source.Decoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plans a document that gets the docs between its markers. All else in it stays byte for byte. */
public final class InjectedFile {
  private final Disk disk;
  private final String location;
  private final byte @Nullable [] before;
  private final byte[] bytes;
  private final List<Integer> lineStarts = new ArrayList<>(List.of(0));
  private final Injection markers;
  private String lineEnd = "\n";

  public InjectedFile(Disk disk, String location) {
    this.disk = disk;
    this.location = location;
    before = disk.readOld(location);
    bytes = before == null ? new byte[0] : before;
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] == 0) {
        throw disk.failure(location, "is not UTF-8 text, so nothing is injected; save it as UTF-8");
      }
      boolean pair = bytes[i] == '\r' && i + 1 < bytes.length && bytes[i + 1] == '\n';
      if (bytes[i] == '\n' || bytes[i] == '\r') {
        lineEnd = lineStarts.size() > 1 ? lineEnd : pair ? "\r\n" : String.valueOf((char) bytes[i]);
        i += pair ? 1 : 0;
        lineStarts.add(i + 1);
      }
    }
    markers = new Injection(Decoder.decode(bytes, null).text());
    checkMarkers();
  }

  public Surroundings surroundings() {
    return markers.surroundings();
  }

  private void checkMarkers() {
    List<Integer> begins = markers.begins;
    List<Integer> ends = markers.ends;
    if (begins.size() > 1 || ends.size() > 1) {
      throw fault(
          begins.size() > 1 ? begins.get(1) : ends.get(1), "a second marker; keep one pair");
    }
    if (begins.size() > ends.size()) {
      throw fault(begins.get(0), "no line " + Injection.END + " follows");
    }
    if (!ends.isEmpty() && (begins.isEmpty() || ends.get(0) < begins.get(0))) {
      throw fault(ends.get(0), "no line " + Injection.BEGIN + " comes before this");
    }
    if (begins.isEmpty() && markers.endsInFence()) {
      throw fault(lineStarts.size() - 1, "the file ends inside a code fence; close it");
    }
  }

  private Failure fault(int line, String cause) {
    return new Failure(disk.shown(location) + ":" + (line + 1) + ": " + cause);
  }

  public void plan(String markdown) {
    String body =
        "\n\n" + (markdown.isEmpty() ? "" : withoutMarkers(Text.trimEnd(markdown)) + "\n\n");
    int keptBefore = bytes.length;
    int keptAfter = bytes.length;
    String middle;
    if (markers.begins.isEmpty()) {
      boolean endsLine = Text.last(lineStarts) == bytes.length;
      middle =
          (bytes.length == 0 ? "" : endsLine ? "\n" : "\n\n")
              + Injection.BEGIN
              + body
              + Injection.END
              + "\n";
    } else {
      int begin = markers.begins.get(0);
      boolean oneLine = begin == markers.ends.get(0);
      keptBefore =
          oneLine ? find("-->", lineStarts.get(begin)) + "-->".length() : lineStarts.get(begin + 1);
      keptAfter = oneLine ? keptBefore : lineStarts.get(markers.ends.get(0));
      middle = oneLine ? body : body.substring(1);
    }
    byte[] injected = Utf8.encode(lineEnd.equals("\n") ? middle : middle.replace("\n", lineEnd));
    byte[] after = Arrays.copyOf(bytes, keptBefore + injected.length + bytes.length - keptAfter);
    System.arraycopy(injected, 0, after, keptBefore, injected.length);
    System.arraycopy(
        bytes, keptAfter, after, keptBefore + injected.length, bytes.length - keptAfter);
    disk.want(location, before, after);
  }

  private int find(String marker, int from) {
    return from
        + new String(Arrays.copyOfRange(bytes, from, bytes.length), StandardCharsets.ISO_8859_1)
            .indexOf(marker);
  }

  /** With --raw-html, a comment could hold a marker, which the next run would stumble over. */
  private static String withoutMarkers(String markdown) {
    Injection inner = markdown.contains("BASHDOC") ? new Injection(markdown) : null;
    boolean harmless = inner == null || (inner.begins.isEmpty() && inner.ends.isEmpty());
    return harmless ? markdown : markdown.replace("BASHDOC", "bashdoc");
  }
}
