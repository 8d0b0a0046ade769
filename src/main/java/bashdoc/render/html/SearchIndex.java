package bashdoc.render.html;

import bashdoc.model.Text;
import bashdoc.render.json.JsonWriter;
import bashdoc.render.page.Inline;
import bashdoc.render.page.Links;
import bashdoc.render.page.Topic;
import java.util.ArrayList;
import java.util.List;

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

  /** A script and not a JSON file, because pages on file:// may not fetch. */
  String script(Links links) {
    StringBuilder script = new StringBuilder("window.bashdocIndex = [\n");
    for (Entry entry : entries) {
      List<String> fields =
          new ArrayList<>(
              List.of(
                  entry.name, entry.kind, String.valueOf(links.url(entry.key, "")), entry.summary));
      fields.replaceAll(field -> JsonWriter.quoted(field).replace("<", "\\u003c"));
      script.append('[').append(String.join(",", fields)).append("],\n");
    }
    return script.append("];\n").toString();
  }
}
