package bashdoc.lsp;

import bashdoc.model.Dialect;
import bashdoc.model.Limits;
import bashdoc.model.SourceFile;
import bashdoc.syntax.Parser;
import bashdoc.syntax.RunfileParser;
import bashdoc.syntax.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A file that is open in the editor. Its positions count UTF-16 units, as those of the model do.
 */
final class Buffer {
  final String uri;

  /** Its real path, or a path that stands for it if it is no file. */
  final String file;

  @Nullable Object version;

  /** Its line ends are all "\n", which moves no position. */
  private SourceFile source;

  private String lineEnd = "\n";
  private @Nullable Tree tree;

  Buffer(String uri, String file) {
    this.uri = uri;
    this.file = file;
    source = new SourceFile(file, file, "");
  }

  SourceFile source() {
    return source;
  }

  String lineEnd() {
    return lineEnd;
  }

  /** Takes a whole text, or one with the range that it replaces. */
  void change(Json change) {
    String text = change.at("text").text();
    boolean whole = change.at("range").value() == null;
    lineEnd = text.contains("\r\n") ? "\r\n" : whole ? "\n" : lineEnd;
    text = text.replace("\r\n", "\n").replace('\r', '\n');
    if (!whole) {
      int start = offsetOf(change.at("range").at("start"));
      int end = Math.max(start, offsetOf(change.at("range").at("end")));
      text = source.text().substring(0, start) + text + source.text().substring(end);
    }
    source = new SourceFile(file, file, text);
    tree = null;
  }

  /** A position past the end of its line, or of the text, means that end. */
  int offsetOf(Json position) {
    int line = position.at("line").count() + 1;
    int column = position.at("character").count();
    return line > source.lineCount()
        ? source.text().length()
        : source.lineStart(line)
            + source.part(line, 0, Math.min(column, Limits.FILE_BYTES)).length();
  }

  Tree tree(Dialect dialect) {
    if (tree == null) {
      tree = dialect == Dialect.RUNFILE ? RunfileParser.parse(source) : Parser.parse(source);
    }
    return tree;
  }
}
