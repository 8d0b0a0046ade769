package bashdoc.render.html;

import bashdoc.index.Unit;
import bashdoc.model.ShellFunction;
import bashdoc.model.Text;
import bashdoc.render.json.JsonWriter;
import bashdoc.render.page.Block;
import bashdoc.render.page.Inline;
import bashdoc.render.page.Links;
import bashdoc.render.page.Part;
import bashdoc.render.page.Pieces;
import bashdoc.render.page.Term;
import bashdoc.render.page.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The names and summaries that the search box looks through. */
final class SearchIndex {
  private static final int LONGEST_SUMMARY = 160;

  private final List<Entry> entries = new ArrayList<>();

  private record Entry(String name, String kind, String key, String summary) {}

  void add(Topic topic) {
    add(topic.name, Text.lower(topic.kind.name()), topic.key, topic.summary());
  }

  void add(String name, String kind, String key, List<Inline> summary) {
    String text = Inline.textOf(summary);
    int cut = text.length() > LONGEST_SUMMARY ? text.lastIndexOf(' ', LONGEST_SUMMARY) : -1;
    entries.add(new Entry(name, kind, key, cut < 0 ? text : text.substring(0, cut) + " …"));
  }

  /** The options and variables in a part's table lead to the entry that has them. */
  void addRows(Topic owner, Part part) {
    String kind =
        part.role() == Part.Role.OPTIONS
            ? "option"
            : part.role() == Part.Role.ENVIRONMENT ? "variable" : "";
    if (!kind.isEmpty() && part.blocks().get(0) instanceof Block.Terms table) {
      for (Term row : table.rows()) {
        List<Inline> summary = new ArrayList<>(row.summary(table.columns()));
        summary.add(0, Inline.plain(owner.name + (summary.isEmpty() ? "" : ": ")));
        add(row.name(), kind, owner.key, summary);
      }
    }
  }

  void addVariables(Topic owner, Unit unit) {
    unit.assigns()
        .forEach(
            name ->
                add(name, "variable", owner.key, List.of(Inline.plain("Set by " + owner.name))));
    unit.reads()
        .forEach(
            name ->
                add(name, "variable", owner.key, List.of(Inline.plain("Read by " + owner.name))));
  }

  /** A script and not a JSON file, because pages on file:// may not fetch. */
  void writeScript(Links links, Consumer<String> sink) {
    Pieces text = new Pieces(sink);
    StringBuilder script = text.out.append("window.bashdocIndex = [\n");
    // Of equal matches, the first is shown first.
    List<Entry> sorted = new ArrayList<>(entries.size());
    List<Entry> last = new ArrayList<>();
    entries.forEach(entry -> (ShellFunction.looksPrivate(entry.name) ? last : sorted).add(entry));
    sorted.addAll(last);
    for (Entry entry : sorted) {
      List<String> fields =
          new ArrayList<>(
              List.of(
                  entry.name, entry.kind, String.valueOf(links.url(entry.key, "")), entry.summary));
      fields.replaceAll(field -> JsonWriter.quoted(field).replace("<", "\\u003c"));
      script.append('[').append(String.join(",", fields)).append("],\n");
      text.mayCut();
    }
    script.append("];\n");
    text.writeTo(sink);
  }
}
