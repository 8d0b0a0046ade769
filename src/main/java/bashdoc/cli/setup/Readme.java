package bashdoc.cli.setup;

import bashdoc.cli.output.Disk;
import bashdoc.host.Host;
import bashdoc.host.Utf8;
import bashdoc.model.PathNames;
import bashdoc.model.Text;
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

  private Readme(String name, byte[] content, String text) {
    this.name = name;
    this.content = content;
    this.text = text;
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
    int fences = 0;
    for (String line : Text.split(text, '\n')) {
      fences +=
          Text.startsWithAny(Text.trim(line), List.of("```", "~~~")) && Text.count(line, '`') < 6
              ? 1
              : 0;
    }
    boolean wide =
        content.length > 1
            && (content[0] == 0
                || content[1] == 0
                || content[0] == (byte) 0xff
                || content[0] == (byte) 0xfe);
    return !wide && fences % 2 == 0 && (hasRegion() || !text.contains("BASHDOC"));
  }

  public String name() {
    return name;
  }

  public byte[] content() {
    return content;
  }

  public boolean hasRegion() {
    boolean fenced = false;
    boolean open = false;
    for (String line : Text.split(text, '\n')) {
      fenced ^= line.startsWith("```");
      open |= !fenced && line.equals(Marker.text(true, ""));
      if (open && !fenced && line.equals(Marker.text(false, ""))) {
        return true;
      }
    }
    return false;
  }

  /** The file as it is, and after it a heading and a pair of markers, with its own line ends. */
  public byte[] withRegion() {
    String gap = text.isEmpty() || text.endsWith("\n\n") ? "" : text.endsWith("\n") ? "\n" : "\n\n";
    String heading = text.contains("# Reference\n") ? "Script reference" : "Reference";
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
}
