package bashdoc.compare;

import bashdoc.model.Text;
import bashdoc.render.json.JsonWriter;
import bashdoc.render.page.Document;
import java.util.List;

/** Writes changes for release notes, or for programs. */
public final class ChangeList {
  private static final int SCHEMA = 1;

  private ChangeList() {}

  public static Document markdown(String commit, List<Change> changes) {
    StringBuilder text = new StringBuilder("## Changes since " + code(commit) + "\n");
    Change.Kind heading = null;
    for (Change change : changes) {
      if (change.kind() != heading) {
        heading = change.kind();
        text.append("\n### ").append(Text.capitalize(Text.lower(heading.name()))).append("\n\n");
      }
      text.append("- ").append(Text.capitalize(change.sentence(ChangeList::code))).append(".\n");
    }
    return Document.of(text + (changes.isEmpty() ? "\nNothing has changed for callers.\n" : ""));
  }

  private static String code(String text) {
    String fence = "`";
    while (text.contains(fence)) {
      fence += "`";
    }
    String gap = fence.length() > 1 ? " " : "";
    return fence + gap + Text.printable(Text.oneLine(text)) + gap + fence;
  }

  public static Document json(String commit, List<Change> changes) {
    JsonWriter json = new JsonWriter().open('{').put("schema", SCHEMA).put("since", commit);
    for (Change.Kind kind : Change.Kind.values()) {
      json.objects(
          Text.lower(kind.name()),
          changes.stream().filter(change -> change.kind() == kind).toList(),
          change ->
              json.put("type", change.type())
                  .put("name", change.name())
                  .put("file", change.file())
                  .put("message", change.sentence(word -> word)));
    }
    return json.close('}').document();
  }
}
