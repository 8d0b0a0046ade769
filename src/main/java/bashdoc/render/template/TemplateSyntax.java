package bashdoc.render.template;

import bashdoc.model.Limits;
import bashdoc.model.RefusedInput;
import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;

/** Refuses a template that is not well formed, with its line. */
final class TemplateSyntax {
  private static final String LINE_MARK = " @ line ";

  private TemplateSyntax() {}

  static void require(SourceFile file, Mustache.Compiler compiler) {
    requireShallow(file);
    String text = file.text();
    // JMustache would print such a tag as text.
    if (!text.contains("{{=") && text.lastIndexOf("{{") > text.lastIndexOf("}}")) {
      throw fault(file, file.lineAt(text.lastIndexOf("{{")), "a tag is never closed");
    }
    try {
      compiler.compile(text);
    } catch (MustacheException e) {
      String message = String.valueOf(e.getMessage());
      int mark = message.lastIndexOf(LINE_MARK);
      int line = mark < 0 ? -1 : Text.number(message.substring(mark + LINE_MARK.length()));
      throw line < 0
          ? fault(file, lineOf(file, "{{="), Text.oneLine(message))
          : fault(file, line, Text.oneLine(message.substring(0, mark)));
    } catch (IndexOutOfBoundsException emptyTag) {
      throw fault(file, lineOf(file, "{{}}"), "a tag has no name");
    }
  }

  static void requireNames(SourceFile file) {
    for (int line = 1; line <= file.lineCount(); line++) {
      for (String word : Text.tokens(file.line(line), "{}#^/& \t")) {
        if (word.length() > 1
            && Text.strip(word, ".").isEmpty()
            && file.line(line).replace(" ", "").contains(word + "}")) {
          throw fault(
              file,
              line,
              "a tag's name is only dots; a name is looked up in the enclosing sections by itself");
        }
      }
    }
  }

  private static void requireShallow(SourceFile file) {
    int depth = 0;
    for (int at = file.text().indexOf("{{"); at >= 0; at = file.text().indexOf("{{", at + 2)) {
      char kind = Text.at(file.text(), at + 2);
      depth += Text.isOneOf(kind, "#^") ? 1 : kind == '/' ? -1 : 0;
      if (depth > Limits.NESTING) {
        throw RefusedInput.tooDeep(file.path(), file.lineAt(at));
      }
    }
  }

  /** The first line that holds a text, spaces aside, or else the first of all. */
  private static int lineOf(SourceFile file, String text) {
    for (int line = 1; line <= file.lineCount(); line++) {
      if (file.line(line).replace(" ", "").contains(text)) {
        return line;
      }
    }
    return 1;
  }

  private static RefusedInput fault(SourceFile file, int line, String cause) {
    return new RefusedInput(file.path() + ":" + line + ": " + cause);
  }
}
