package bashdoc.parse.doc;

import bashdoc.analysis.Definition;
import bashdoc.model.CommentRule;
import bashdoc.model.Label;
import bashdoc.model.Text;
import bashdoc.parse.comment.Entry;
import bashdoc.parse.comment.Tag;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The described blocks above plain code. If a script has several, they are steps: its own, or a
 * function's.
 */
final class Steps {
  private final List<DocComment> comments = new ArrayList<>(0);

  /** Whether the comment could be a step. If so, it is kept for {@link #finish}. */
  boolean offer(DocComment comment) {
    return !comment.block().trailing()
        && comment.has(Tag.DESCRIPTION)
        && !comment.describesCall()
        && comments.add(comment);
  }

  /** Takes whether each function counts for itself, so that no other can change its entry. */
  void finish(
      MemberReader members, CodeMap code, boolean eachAlone, Consumer<DocComment> reportDetached) {
    Map<Integer, List<DocComment>> byOwner = new LinkedHashMap<>();
    comments.forEach(
        comment ->
            byOwner
                .computeIfAbsent(comment.block().function(), unused -> new ArrayList<>())
                .add(comment));
    byOwner.forEach(
        (key, steps) -> {
          Definition function = code.definitionWithKey(key);
          if ((eachAlone ? steps : comments).size() < 2) {
            steps.forEach(reportDetached);
          } else {
            DocDraft owner =
                function == null ? members.docs().file : members.docs().functions.open(function);
            owner.counts = true;
            members.docs().tagsDescribe |= function != null;
            list(steps, owner, members.tags());
          }
        });
  }

  private static void list(List<DocComment> comments, DocDraft owner, TagReader tags) {
    List<String> items = new ArrayList<>();
    for (DocComment comment : comments) {
      comment.block().place(CommentRule.STEP, owner.owner);
      String text = "";
      for (Entry entry : comment.entries()) {
        if (entry.tag() == Tag.DESCRIPTION) {
          tags.credit(entry, owner);
          text = Text.paragraphs(text, entry.text());
        } else {
          tags.read(entry, owner);
        }
      }
      String number = (items.size() + 1) + ". ";
      items.add(number + text.replace("\n", "\n" + " ".repeat(number.length())));
    }
    owner.labels.add(
        new Label("steps", String.join("\n", items), comments.get(0).entries().get(0).range()));
  }
}
