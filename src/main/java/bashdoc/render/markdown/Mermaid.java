package bashdoc.render.markdown;

import bashdoc.index.FileGraph;
import bashdoc.model.Text;

/** The graph of files as a Mermaid flowchart, which GitHub and GitLab draw. */
final class Mermaid {
  private Mermaid() {}

  static String of(FileGraph graph) {
    StringBuilder text = new StringBuilder("flowchart LR");
    for (int i = 0; i < graph.nodes().size(); i++) {
      text.append("\n  n")
          .append(i)
          .append("[\"")
          .append(label(graph.nodes().get(i)))
          .append("\"]");
    }
    for (FileGraph.Edge edge : graph.edges()) {
      text.append("\n  n")
          .append(edge.from())
          .append(edge.sources() ? " --> n" : " -.-> n")
          .append(edge.to());
    }
    return text.toString();
  }

  /** Mermaid reads a label as HTML and as Markdown, and has entities of its own. */
  private static String label(String path) {
    StringBuilder label = new StringBuilder();
    for (int i = 0; i < path.length(); i++) {
      char c = path.charAt(i);
      boolean inWord =
          c == '_'
              && Text.isAlphanumeric(Text.at(path, i - 1))
              && Text.isAlphanumeric(Text.at(path, i + 1));
      boolean plain =
          c >= 0xa0
              || Text.isAlphanumeric(c)
              || inWord
              || (Text.isOneOf(c, "/.-") && Text.at(path, i + 1) != ' ');
      label.append(plain ? String.valueOf(c) : "#" + (int) c + ";");
    }
    return label.toString();
  }
}
