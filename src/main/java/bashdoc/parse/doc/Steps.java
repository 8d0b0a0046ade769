package bashdoc.parse.doc;

import bashdoc.model.Label;
import bashdoc.model.Text;
import bashdoc.parse.comment.Entry;
import bashdoc.parse.comment.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The described blocks above a script's top-level code. If there are several, they are its steps.
 */
final class Steps {
  private final List<DocComment> comments = new ArrayList<>(0);

  /** Whether the comment could be a step. If so, it is kept for {@link #finish}. */
  boolean offer(DocComment comment) {
    return comment.block().function() < 0
        && !comment.block().trailing()
        && comment.has(Tag.DESCRIPTION)
        && !comment.describesCall()
        && comments.add(comment);
  }

  void finish(DocDraft file, TagReader tags, Consumer<DocComment> reportDetached) {
    if (comments.size() < 2) {
      comments.forEach(reportDetached);
      return;
    }
    List<String> items = new ArrayList<>();
    for (DocComment comment : comments) {
      String text = "";
      for (Entry entry : comment.entries()) {
        if (entry.tag() == Tag.DESCRIPTION) {
          text = Text.paragraphs(text, entry.text());
        } else {
          tags.read(entry, file);
        }
      }
      String number = (items.size() + 1) + ". ";
      items.add(number + text.replace("\n", "\n" + " ".repeat(number.length())));
    }
    file.labels.add(
        new Label("steps", String.join("\n", items), comments.get(0).entries().get(0).range()));
  }
}
