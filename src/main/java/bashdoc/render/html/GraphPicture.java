package bashdoc.render.html;

import bashdoc.index.FileGraph;
import bashdoc.model.PathNames;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Draws the graph of files as SVG, in columns: each file stands left of those that it needs. */
final class GraphPicture {
  private static final int CHARACTER_WIDTH = 8;
  private static final int BOX_HEIGHT = 26;
  private static final int ROW_HEIGHT = 34;
  private static final int GAP = 56;
  private static final int MARGIN = 4;
  private static final int LONGEST_LABEL = 28;

  private final FileGraph graph;
  private final List<FileGraph.Edge> edges;
  private final int[] columns;
  private final int[] lefts;
  private final int[] tops;
  private int width;
  private int height;

  private GraphPicture(FileGraph graph) {
    this.graph = graph;
    edges = new ArrayList<>(graph.edges());
    columns = new int[graph.nodes().size()];
    lefts = new int[columns.length];
    tops = new int[columns.length];
  }

  /** Takes what gives the address of a file's page, or null. */
  static String of(FileGraph graph, Function<String, @Nullable String> urls) {
    GraphPicture picture = new GraphPicture(graph);
    picture.chooseColumns();
    picture.place();
    return picture.draw(urls);
  }

  /** An edge that would close a circle has no say, and those that source come first. */
  private void chooseColumns() {
    edges.sort(Comparator.comparing(edge -> !edge.sources()));
    List<FileGraph.Edge> forward = new ArrayList<>();
    for (FileGraph.Edge edge : edges) {
      if (!leads(forward, edge.to(), edge.from(), new BitSet())) {
        forward.add(edge);
      }
    }
    // A short cut would pass behind the boxes on the long way.
    for (FileGraph.Edge edge : new ArrayList<>(forward)) {
      forward.remove(edge);
      if (leads(forward, edge.from(), edge.to(), new BitSet())) {
        edges.remove(edge);
      } else {
        forward.add(edge);
      }
    }
    for (int round = 0; round < columns.length; round++) {
      forward.forEach(
          edge -> columns[edge.to()] = Math.max(columns[edge.to()], columns[edge.from()] + 1));
    }
  }

  private static boolean leads(List<FileGraph.Edge> edges, int from, int to, BitSet seen) {
    seen.set(from);
    return from == to
        || edges.stream()
            .anyMatch(
                edge ->
                    edge.from() == from
                        && !seen.get(edge.to())
                        && leads(edges, edge.to(), to, seen));
  }

  /** A node stands level with those that lead to it, or as little below that as there is room. */
  private void place() {
    width = MARGIN;
    for (int column = 0; column < columns.length; column++) {
      List<Integer> nodes = new ArrayList<>();
      for (int node = 0; node < columns.length; node++) {
        nodes.addAll(columns[node] == column ? List.of(node) : List.of());
      }
      nodes.sort(Comparator.comparingInt(this::wantedTop));
      int widest = 0;
      int free = MARGIN;
      for (int i = 0; i < nodes.size(); i++) {
        int node = nodes.get(i);
        int lowest = Math.max(free, height - (nodes.size() - i) * ROW_HEIGHT);
        lefts[node] = width;
        tops[node] = Math.min(lowest, Math.max(free, wantedTop(node)));
        free = tops[node] + ROW_HEIGHT;
        widest = Math.max(widest, widthOf(node));
      }
      height = Math.max(height, free);
      width += nodes.isEmpty() ? 0 : widest + GAP;
    }
    width += MARGIN - GAP;
  }

  private int wantedTop(int node) {
    int sum = 0;
    int count = 0;
    for (FileGraph.Edge edge : edges) {
      if (edge.to() == node && columns[edge.from()] < columns[node]) {
        sum += tops[edge.from()];
        count++;
      }
    }
    return count == 0 ? 0 : sum / count;
  }

  private String labelOf(int node) {
    String whole = graph.nodes().get(node);
    String name = PathNames.fileName(whole);
    boolean isShared =
        graph.nodes().stream().filter(other -> PathNames.fileName(other).equals(name)).count() > 1;
    String path = name.isEmpty() || isShared ? whole : name;
    int length = path.codePointCount(0, path.length());
    return length <= LONGEST_LABEL
        ? path
        : "…" + path.substring(path.offsetByCodePoints(0, length - LONGEST_LABEL + 1));
  }

  private int widthOf(int node) {
    return (labelOf(node).length() + 2) * CHARACTER_WIDTH;
  }

  private String draw(Function<String, @Nullable String> urls) {
    StringBuilder out =
        new StringBuilder(
            "<figure class=\"graph\"><div tabindex=\"0\"><svg role=\"group\" aria-label=\"How the files depend on each other\" viewBox=\"0 0 ");
    out.append(width)
        .append(' ')
        .append(height)
        .append("\" width=\"")
        .append(width)
        .append("\" style=\"min-width:")
        .append(width * 3 / 4)
        .append("px\">\n");
    out.append(
        "<marker id=\"page:arrow\" viewBox=\"0 0 8 8\" refX=\"8\" refY=\"4\" markerWidth=\"7\" markerHeight=\"7\" orient=\"auto\"><path d=\"M0 0L8 4L0 8z\"/></marker>\n");
    edges.forEach(edge -> drawEdge(edge, out));
    for (int node = 0; node < columns.length; node++) {
      String url = urls.apply(graph.nodes().get(node));
      out.append(url == null ? "<g>" : "<a href=\"" + url + "\">")
          .append("<title>")
          .append(Html.escaped(graph.nodes().get(node)))
          .append("</title>");
      out.append("<rect x=\"")
          .append(lefts[node])
          .append("\" y=\"")
          .append(tops[node])
          .append("\" width=\"")
          .append(widthOf(node))
          .append("\" height=\"")
          .append(BOX_HEIGHT)
          .append("\" rx=\"5\"/>");
      out.append("<text x=\"")
          .append(lefts[node] + widthOf(node) / 2)
          .append("\" y=\"")
          .append(tops[node] + BOX_HEIGHT / 2)
          .append("\">");
      out.append(Html.escaped(labelOf(node)))
          .append(url == null ? "</text></g>\n" : "</text></a>\n");
    }
    return out.append("</svg></div><figcaption>")
        .append(graph.legend())
        .append(
            edges.size() < graph.edges().size()
                ? " An arrow is left out where others lead the same way."
                : "")
        .append("</figcaption></figure>\n")
        .toString();
  }

  private void drawEdge(FileGraph.Edge edge, StringBuilder out) {
    boolean forward = columns[edge.from()] < columns[edge.to()];
    int startX = lefts[edge.from()] + (forward ? widthOf(edge.from()) : 0);
    int endX = lefts[edge.to()] + (forward ? 0 : widthOf(edge.to()));
    int offset = BOX_HEIGHT / 2 + (forward ? 0 : BOX_HEIGHT / 4);
    String startY = " " + (tops[edge.from()] + offset);
    String endY = " " + (tops[edge.to()] + offset);
    int bend = forward ? GAP : -GAP;
    out.append(edge.sources() ? "<path" : "<path class=\"calls\"")
        .append(" marker-end=\"url(#page:arrow)\" d=\"M")
        .append(startX)
        .append(startY);
    out.append('C')
        .append(startX + bend)
        .append(startY)
        .append(' ')
        .append(endX - bend)
        .append(endY)
        .append(' ')
        .append(endX)
        .append(endY)
        .append("\"/>\n");
  }
}
