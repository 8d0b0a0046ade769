package bashdoc.render.page;

import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.List;

/** Cuts a description down to its first sentence. */
public final class Summary {
  private static final List<String> ABBREVIATIONS = List.of("e.g", "i.e", "etc", " vs", "..");

  private Summary() {}

  public static List<Inline> of(List<Block> description) {
    for (Block block : description) {
      if (block instanceof Block.Paragraph paragraph) {
        return firstSentence(paragraph.content());
      }
    }
    return List.of();
  }

  private static List<Inline> firstSentence(List<Inline> content) {
    List<Inline> sentence = new ArrayList<>();
    for (int i = 0; i < content.size(); i++) {
      Inline inline = content.get(i);
      boolean last = i + 1 == content.size() || content.get(i + 1) instanceof Inline.Break;
      if (inline instanceof Inline.Plain plain) {
        int end = sentenceEnd(last ? plain.text() + " " : plain.text());
        sentence.add(end < 0 ? plain : new Inline.Plain(plain.text().substring(0, end)));
        if (end >= 0) {
          break;
        }
      } else if (inline instanceof Inline.Break lineEnd) {
        if (lineEnd.hard() || (!last && startsAnew(sentence, content.get(i + 1)))) {
          break;
        }
        sentence.add(new Inline.Plain(" "));
      } else if (!(inline instanceof Inline.RawTag)) {
        sentence.add(inline);
      }
    }
    return sentence;
  }

  /** Help texts often leave out the full stop of their first line. */
  private static boolean startsAnew(List<Inline> sentence, Inline next) {
    return sentence.size() < 8
        && Inline.textOf(sentence).length() < 60
        && next instanceof Inline.Plain plain
        && Text.isUpper(Text.at(plain.text(), 0))
        && !Text.isUpper(Text.at(plain.text(), 1));
  }

  private static int sentenceEnd(String text) {
    for (int dot = text.indexOf(". "); dot >= 0; dot = text.indexOf(". ", dot + 1)) {
      boolean abbreviated = Text.at(text, dot - 1) == ' ';
      for (String abbreviation : ABBREVIATIONS) {
        abbreviated |= text.startsWith(abbreviation, dot - abbreviation.length());
      }
      if (!abbreviated) {
        return dot + 1;
      }
    }
    return -1;
  }
}
