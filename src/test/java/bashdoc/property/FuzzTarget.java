package bashdoc.property;

import bashdoc.analysis.Highlighter;
import bashdoc.check.Checker;
import bashdoc.host.Resources;
import bashdoc.model.Notation;
import bashdoc.model.Project;
import bashdoc.model.RefusedInput;
import bashdoc.model.SourceFile;
import bashdoc.parse.Depth;
import bashdoc.parse.ProjectParser;
import bashdoc.render.Format;
import bashdoc.render.markdown.Style;
import bashdoc.render.page.Backdrop;
import bashdoc.render.page.PageOptions;
import bashdoc.source.Decoder;
import bashdoc.syntax.Parser;
import bashdoc.syntax.TreeText;
import java.util.EnumSet;
import java.util.List;

/** The target of {@code mvn -Pfuzz test}: no input may throw, in any dialect or format. */
public final class FuzzTarget {
  private static final List<String> PATHS =
      List.of("a.sh", "a.zsh", "Runfile", "commands/db/up.sh", "action.d/a-add.sh", "Argcfile.sh");

  private FuzzTarget() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    String text = Decoder.decode(bytes, null).text().replace('\0', '\ufffd');
    List<SourceFile> sources =
        PATHS.stream().map(path -> new SourceFile(path, "/" + path, text)).toList();
    Project project;
    try {
      project =
          new ProjectParser(
                  null,
                  new Depth(true, true, true, true),
                  Notation.AUTO,
                  bashdoc.parse.Programs.NONE)
              .project(sources);
    } catch (RefusedInput pastALimit) {
      return;
    }
    Highlighter.tokens(text);
    TreeText.requireNesting(Parser.parseSnippet(text).root());
    Checker.check(project, rule -> true, path -> true);
    Format format = Format.values()[bytes.length % Format.values().length];
    PageOptions options =
        new PageOptions(
            null,
            EnumSet.complementOf(
                EnumSet.of(
                    PageOptions.Choice.RAW_HTML,
                    PageOptions.Choice.FOR_SITE,
                    PageOptions.Choice.COLOUR)),
            null,
            null,
            -1,
            new PageOptions.Outside(80, -1, Resources::text, Highlighter::tokens),
            Backdrop.of(project));
    format.document(project, options, Style.values()[bytes.length % Style.values().length]).text();
  }
}
