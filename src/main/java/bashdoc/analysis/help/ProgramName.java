package bashdoc.analysis.help;

import bashdoc.model.PathNames;
import bashdoc.model.Text;
import java.util.List;

/** Finds a program's name at the start of a line of its help. */
record ProgramName(String program) {
  private static final List<String> RUNNERS = List.of("sudo ", "bash ", "sh ", "zsh ");

  /** Where the name ends, if a text starts with it. Else 0. An expansion passes for it. */
  int endIn(String text) {
    int prompt = text.startsWith("$ ") ? 2 : 0;
    int start =
        Text.startsWithAny(Text.from(text, prompt), RUNNERS)
            ? Text.skipSpaces(text, Text.skipNonSpaces(text, prompt))
            : prompt;
    String rest = Text.from(text, start);
    String stem = PathNames.withoutExtension(program);
    String word = PathNames.fileName(Text.firstWord(rest));
    if (word.equals(program) || word.equals(stem) || word.equals(stem + ".sh")) {
      return Text.skipNonSpaces(text, start);
    }
    // "git subtree" runs git-subtree.
    if (stem.contains("-")
        && (rest + " ")
            .startsWith(
                Text.before(stem, "-") + " " + stem.substring(stem.indexOf('-') + 1) + " ")) {
      return start + stem.length();
    }
    int unknownEnd =
        rest.startsWith("$(")
            ? rest.indexOf(')') + 1
            : rest.startsWith("`")
                ? (rest.contains("$") ? rest.indexOf('`', 1) + 1 : 0)
                : rest.startsWith("$") ? Text.skipNonSpaces(rest, 0) : 0;
    return unknownEnd == 0 ? 0 : start + unknownEnd;
  }
}
