package bashdoc.parse.framework;

import bashdoc.analysis.Outline;
import bashdoc.analysis.help.HelpPage;
import bashdoc.analysis.help.HelpTexts;
import bashdoc.model.PathNames;
import bashdoc.syntax.Comment;
import java.util.List;

/** docopt.sh and docopts, for which the help text is the parser. */
final class Docopt {
  private Docopt() {}

  static void read(Outline outline, String program, Declarations into) {
    boolean isCalled =
        Declarations.commandsIn(outline.root()).stream()
            .anyMatch(
                command ->
                    List.of("docopt", "docopts", "docopt_auto_parse")
                        .contains(PathNames.fileName(command.name())));
    HelpPage page =
        !isCalled
            ? null
            : HelpTexts.pages(outline, program, "").stream()
                .filter(each -> each.source() != HelpPage.Source.HINT && !each.synopses().isEmpty())
                .findFirst()
                .orElse(null);
    if (page == null) {
      return;
    }
    into.part(List.of()).help.append(page.text());
    into.isComplete = true;
    into.usageNamesCommands = true;
    for (Comment comment : outline.comments()) {
      if (comment.text().startsWith("# docopt parser ")) {
        into.generatedLines.set(comment.line());
      }
    }
  }
}
