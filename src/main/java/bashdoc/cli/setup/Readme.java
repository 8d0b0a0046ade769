package bashdoc.cli.setup;

import bashdoc.cli.Failure;
import bashdoc.cli.output.Disk;
import bashdoc.host.Host;
import bashdoc.host.Utf8;
import bashdoc.model.PathNames;
import bashdoc.render.markdown.Injection;
import bashdoc.render.markdown.Marker;
import bashdoc.source.Decoder;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A project's README, as a place for a region of docs. */
public final class Readme {
  private final String name;
  private final byte[] content;
  private final String text;
  private final Injection document;

  private Readme(String name, byte[] content, String text) {
    this.name = name;
    this.content = content;
    this.text = text;
    document = new Injection(text);
  }

  /** Null if there is none in Markdown that lines can safely be added to. */
  public static @Nullable Readme in(Host host, Disk disk) {
    for (String name : List.of("README.md", "readme.md", "Readme.md", "README.markdown")) {
      String location = PathNames.resolve(host.workingFolder(), name);
      byte[] content =
          host.kind(location) == Host.Kind.FILE
                  && host.isWritable(location)
                  && !host.isLink(location)
              ? disk.readOld(location)
              : null;
      if (content != null) {
        Readme readme = new Readme(name, content, Decoder.decode(content, null).text());
        return readme.canTakeRegion() ? readme : null;
      }
    }
    return null;
  }

  /** Not in UTF-16, not inside a fence that never closes, and not beside markers of other kinds. */
  private boolean canTakeRegion() {
    boolean wide = false;
    for (byte value : content) {
      wide |= value == 0;
    }
    return !wide
        && document.nearMisses.isEmpty()
        && (hasRegion() || (document.markers.isEmpty() && !document.endsInFence()));
  }

  public String name() {
    return name;
  }

  public byte[] content() {
    return content;
  }

  public boolean hasRegion() {
    Marker begin = document.find(true, "");
    Marker end = document.find(false, "");
    return begin != null && end != null && begin.line() <= end.line();
  }

  /** The file as it is, and after it a heading and a pair of markers, with its own line ends. */
  public byte[] withRegion() {
    String gap = text.isEmpty() || text.endsWith("\n\n") ? "" : text.endsWith("\n") ? "\n" : "\n\n";
    String heading =
        document.surroundings("", false).headings().contains("Reference")
            ? "Script reference"
            : "Reference";
    String region =
        gap
            + "## "
            + heading
            + "\n\n"
            + Marker.text(true, "")
            + "\n"
            + Marker.text(false, "")
            + "\n";
    boolean windows = false;
    for (byte value : content) {
      windows |= value == '\r';
    }
    byte[] added = Utf8.encode(windows ? region.replace("\n", "\r\n") : region);
    byte[] whole = Arrays.copyOf(content, content.length + added.length);
    System.arraycopy(added, 0, whole, content.length, added.length);
    return whole;
  }

  /** The same for a version that was saved after this one was read. */
  public byte[] withRegionIn(byte @Nullable [] saved) {
    Readme later =
        saved == null ? null : new Readme(name, saved, Decoder.decode(saved, null).text());
    if (later == null || !later.canTakeRegion()) {
      throw new Failure(name + ": has changed during the run; run 'bashdoc --init' again");
    }
    return later.hasRegion() ? later.content : later.withRegion();
  }
}
