package bashdoc.parse.command;

import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tag {@code @meta binname NAME}, which names a program of any kind. */
public final class BinName {
  private BinName() {}

  /** The name that a comment gives, or null. */
  public static @Nullable String in(String comment) {
    List<String> words =
        comment.contains("@meta") ? Text.words(Text.strip(comment, "#")) : List.of();
    return words.size() == 3 && words.get(0).equals("@meta") && words.get(1).equals("binname")
        ? words.get(2)
        : null;
  }

  /** The same for a whole script. */
  public static @Nullable String of(SourceFile source) {
    int at = source.text().indexOf("@meta binname");
    String line = at < 0 ? "" : source.line(source.lineAt(at));
    return line.startsWith("#") ? in(line) : null;
  }
}
