package bashdoc.render.template;

import bashdoc.model.Limits;
import bashdoc.model.RefusedInput;
import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.List;

/** The tags of one template file. It refuses a file that is not well formed, with the line. */
final class TemplateText {
  /** Parts a partial's indentation from its name. No file's name has it. */
  private static final char INDENT_MARK = '\0';

  private static final String KINDS = "#^/>&!=<$";

  /** What {@link #forEngine} adds to the number of each line. */
  static final int ADDED_LINES = 1;

  final SourceFile file;
  private final List<Tag> tags = new ArrayList<>();

  /**
   * One tag.
   *
   * @param kind the mark after its opening delimiter, or a space
   * @param start where the text between that mark and the closing delimiter starts
   * @param opening where the opening delimiter starts
   * @param after where the closing delimiter ends
   */
  record Tag(char kind, String name, int opening, int start, int end, int after) {}

  /** A partial as the engine asks for it. */
  record Include(String indent, String name) {
    static Include of(String asked) {
      List<String> parts = Text.split(asked, INDENT_MARK);
      return parts.size() < 3
          ? new Include("", asked)
          : new Include(parts.get(1).replace('s', ' ').replace('t', '\t'), parts.get(2));
    }
  }

  TemplateText(SourceFile file) {
    this.file = file;
    String text = file.text();
    String open = "{{";
    String close = "}}";
    int depth = 0;
    for (int at = text.indexOf(open); at >= 0; at = text.indexOf(open, Text.last(tags).after)) {
      Tag tag = read(at, open, close);
      tags.add(tag);
      depth += Text.isOneOf(tag.kind, "#^<$") ? 1 : tag.kind == '/' ? -1 : 0;
      if (depth > Limits.NESTING) {
        throw RefusedInput.tooDeep(file.path(), lineOf(tag));
      }
      if (tag.kind == '=') {
        List<String> pair = Text.words(tag.name);
        if (pair.size() != 2 || pair.get(0).length() > 2 || pair.get(1).length() > 2) {
          throw fault(
              lineOf(tag), "give two delimiters of one or two characters, as in {{=<% %>=}}");
        }
        open = pair.get(0);
        close = pair.get(1);
      }
    }
  }

  private Tag read(int opening, String open, String close) {
    String text = file.text();
    int start = opening + open.length();
    boolean triple = Text.at(text, start) == '{';
    int mark = triple ? start : Text.skip(text, start, " \t");
    char kind = triple ? '{' : Text.isOneOf(Text.at(text, mark), KINDS) ? text.charAt(mark) : ' ';
    start = kind == ' ' ? start : mark + 1;
    String closer = (kind == '=' ? "=" : triple ? "}" : "") + close;
    int end = text.indexOf(closer, start);
    if (end < 0) {
      throw fault(file.lineAt(opening), "a tag is never closed");
    }
    Tag tag =
        new Tag(
            kind, text.substring(start, end).strip(), opening, start, end, end + closer.length());
    if (kind != '!'
        && kind != '>'
        && !tag.name.equals(".")
        && Text.strip(tag.name, ".").isEmpty()) {
      throw fault(
          lineOf(tag),
          tag.name.isEmpty()
              ? "a tag has no name"
              : "a tag's name is only dots; a name is looked up in the enclosing sections by itself");
    }
    return tag;
  }

  List<Tag> tags() {
    return tags;
  }

  int lineOf(Tag tag) {
    return file.lineAt(tag.opening);
  }

  RefusedInput fault(int line, String cause) {
    return new RefusedInput(file.path() + ":" + line + ": " + cause);
  }

  /**
   * The text as JMustache must get it. That refuses spaces around new delimiters and braces inside
   * them, and loses the indentation of a partial in a section. So a partial's name carries its
   * indentation instead.
   */
  String forEngine() {
    String text = file.text();
    // It also takes no partial on the first line to stand alone.
    StringBuilder out = new StringBuilder("{{!-}}\n");
    int done = 0;
    for (Tag tag : tags) {
      int lineStart = file.lineStart(lineOf(tag));
      if (tag.kind == '=') {
        out.append(text, done, tag.start).append(Text.oneLine(tag.name));
        done = tag.end;
      } else if (tag.kind == '{' && !text.startsWith("{{{", tag.opening)) {
        out.append(text, done, tag.start - 1).append('&').append(text, tag.start, tag.end);
        done = tag.end + 1;
      } else if (tag.kind == '>' && lineStart < tag.opening && standsAlone(tag, lineStart)) {
        out.append(text, done, lineStart)
            .append(text, tag.opening, tag.start)
            .append('i')
            .append(INDENT_MARK)
            .append(text.substring(lineStart, tag.opening).replace(' ', 's').replace('\t', 't'))
            .append(INDENT_MARK)
            .append(tag.name);
        done = tag.end;
      }
    }
    return out.append(text, done, text.length()).toString();
  }

  private boolean standsAlone(Tag tag, int lineStart) {
    String text = file.text();
    return Text.skip(text, lineStart, " \t") == tag.opening
        && Text.isOneOf(Text.at(text, Text.skip(text, tag.after, " \t\r")), "\n\0");
  }

  /** The same file, with something put before each line. */
  TemplateText indented(String indent) {
    if (indent.isEmpty() || file.text().isEmpty()) {
      return this;
    }
    String text = indent + file.text().replace("\n", "\n" + indent);
    int end = text.length() - (file.text().endsWith("\n") ? indent.length() : 0);
    return new TemplateText(new SourceFile(file.path(), file.location(), text.substring(0, end)));
  }
}
