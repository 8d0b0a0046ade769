package bashdoc.parse;

import bashdoc.analysis.Definition;
import bashdoc.analysis.Outline;
import bashdoc.model.Dialect;
import bashdoc.model.Shebang;
import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import bashdoc.parse.command.CowDialect;
import bashdoc.parse.command.RadpDialect;
import bashdoc.syntax.Comment;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells which convention a file follows, since {@code @arg} means something else in each. */
final class DialectDetector {
  private DialectDetector() {}

  static boolean isRunfile(SourceFile source) {
    // Self-extracting installers are named *.run too, and start with a shebang.
    return (source.fileName().equals("Runfile") || source.fileName().endsWith(".run"))
        && !Shebang.program(source.part(1, 0, 200)).endsWith("sh");
  }

  /** Null if only the comments can tell: they either have doc tags or are plain. */
  static @Nullable Dialect detect(Outline outline) {
    SourceFile source = outline.source();
    Set<String> tags = new HashSet<>();
    for (Comment comment : outline.comments()) {
      String text = comment.typed() == null ? comment.text() : comment.typed();
      int at = Text.skipSpaces(text, Text.skip(text, 0, "#"));
      if (comment.column() == 1 && Text.at(text, at) == '@') {
        tags.add(text.substring(at + 1, Text.skipNonSpaces(text, at)));
      }
    }
    if (source.fileName().equalsIgnoreCase("Argcfile.sh")
        || (!tags.isEmpty() && outline.handsItselfTo("argc"))) {
      return Dialect.ARGC;
    }
    if (tags.contains("global") && RadpDialect.holdsGlobals(source)) {
      return Dialect.RADP;
    }
    if (tags.contains("cmd")) {
      boolean radp =
          tags.contains("desc")
              ? RadpDialect.inCommandsFolder(source) || defines(outline, "cmd_")
              : RadpDialect.inCommandsFolder(source) && defines(outline, "cmd_");
      if (radp || !tags.contains("description")) {
        return radp ? Dialect.RADP : Dialect.ARGC;
      }
    }
    if (tags.contains("describe") && !tags.contains("description")) {
      return Dialect.ARGC;
    }
    return source.location().contains("/action.d/") && defines(outline, CowDialect.PREFIX)
        ? Dialect.COW
        : null;
  }

  private static boolean defines(Outline outline, String prefix) {
    for (Definition function : outline.definitions()) {
      if (function.name().startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }
}
