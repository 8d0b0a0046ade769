package bashdoc.cli.output;

import bashdoc.cli.Failure;
import bashdoc.model.Spelling;
import bashdoc.model.Text;
import bashdoc.render.markdown.Injection;
import bashdoc.render.markdown.Marker;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Makes sure that a document's markers say beyond doubt which of its bytes are bashdoc's. */
record MarkerCheck(String shownPath, Injection document) {
  private static final List<String> TEXT_ENDINGS = List.of("md", "markdown", "mkd", "txt", "text");

  /** Each region is opened once and closed once, and none lies in another. */
  void requirePairs() {
    Set<String> closed = new HashSet<>();
    Marker open = null;
    for (Marker marker : document.markers) {
      if (closed.contains(marker.region())
          || (open != null && marker.opens() && open.region().equals(marker.region()))) {
        throw fault(marker.line(), "a second marker; keep one pair, or name each region");
      }
      if (open == null && !marker.opens()) {
        throw lone(marker, "no line " + Marker.text(true, marker.region()) + " comes before this");
      }
      if (open != null && (marker.opens() || !open.region().equals(marker.region()))) {
        throw lone(marker, "a line " + Marker.text(false, open.region()) + " must come first");
      }
      open = marker.opens() ? marker : null;
      if (open == null) {
        closed.add(marker.region());
      }
    }
    if (open != null) {
      throw lone(open, "no line " + Marker.text(false, open.region()) + " follows");
    }
  }

  /** The partner of a lone marker is most often there, mistyped. */
  private Failure lone(Marker marker, String cause) {
    return document.nearMisses.isEmpty()
        ? fault(marker.line(), cause)
        : new Failure(nearMiss(document.nearMisses.get(0), marker.region()));
  }

  /** A file of any kind may have markers that its author put there. Only Markdown gets new ones. */
  void requireMarkdown(String fileName) {
    String name = Text.lower(fileName);
    List<String> parts = Text.split(name, '.');
    boolean plainName = parts.size() == 1 && !name.endsWith("file");
    boolean textName =
        parts.stream()
            .skip(1)
            .anyMatch(part -> part.endsWith("md") || Text.startsWithAny(part, TEXT_ENDINGS));
    String first = document.line(0);
    boolean data =
        first.equals("{")
            || first.equals("[")
            || Text.startsWithAny(first, List.of("{\"", "[{", "[\"", "<?xml"));
    if (document.markers.isEmpty() && (data || !(plainName || textName))) {
      throw new Failure(
          shownPath
              + ": is not Markdown, so nothing is injected; if docs belong there all the same, add the lines "
              + pair(""));
    }
  }

  /** Markers are appended only if nothing suggests that the document means to have them already. */
  void requireRoomToAppend(String region, int lastLine) {
    if (!document.nearMisses.isEmpty()) {
      throw new Failure(nearMiss(document.nearMisses.get(0), region));
    }
    for (Marker other : document.markers) {
      boolean alike =
          !Spelling.near(Text.lower(region), List.of(Text.lower(other.region())), 1).isEmpty();
      if (region.isEmpty() || alike) {
        throw fault(
            other.line(),
            "this region is named '"
                + other.region()
                + "'; fill it with --region "
                + other.region()
                + ", or add the lines "
                + pair(region));
      }
    }
    if (document.endsInFence()) {
      throw fault(lastLine, "the file ends inside a code fence; close it");
    }
  }

  /**
   * A mistyped marker inside a region may have been meant to end it, so it is an error unless the
   * docs themselves hold it. One outside can do no harm.
   *
   * @return the warnings
   */
  List<String> judgeNearMisses(String region, String docs) {
    Marker begin = document.find(true, region);
    Marker end = document.find(false, region);
    List<String> warnings = new ArrayList<>();
    for (int line : document.nearMisses) {
      if (begin == null || end == null || line < begin.line() || line > end.line()) {
        warnings.add(nearMiss(line, region));
      } else if (!docs.contains(document.line(line))) {
        throw new Failure(nearMiss(line, region));
      }
    }
    return warnings;
  }

  private String nearMiss(int line, String region) {
    return place(line)
        + "'"
        + Text.abbreviate(document.line(line))
        + "' is not a marker; write "
        + pair(region)
        + ", each on a line of its own";
  }

  private static String pair(String region) {
    return Marker.text(true, region) + " and " + Marker.text(false, region);
  }

  private Failure fault(int line, String cause) {
    return new Failure(place(line) + cause);
  }

  private String place(int line) {
    return shownPath + ":" + (line + 1) + ": ";
  }
}
