package bashdoc.parse.comment;

import bashdoc.model.Text;
import bashdoc.syntax.Layout;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/** Takes licence text and commented-out code out of the prose that no tag claims. */
final class ProseFilter {
  private static final Set<String> CLOSERS =
      Set.of("fi", "done", "esac", "else", "then", "do", "{", "}", ";;", ")");
  private static final Set<String> COMMANDS =
      Set.of(
          "echo",
          "printf",
          "local",
          "export",
          "declare",
          "set",
          "source",
          ".",
          "alias",
          "unset",
          "return",
          "exit",
          "cd",
          "rm",
          "eval",
          "shift",
          "readonly",
          "typeset",
          "autoload",
          "bindkey",
          "zstyle",
          "shopt",
          "trap");

  private static final List<String> PROSE_WORDS =
      List.of(" the ", " with ", " for ", " to ", " is ");

  private ProseFilter() {}

  static List<CommentLine> textOf(List<CommentLine> lines) {
    List<CommentLine> kept = new ArrayList<>();
    boolean inLicence = false;
    boolean introduced = false;
    boolean afterText = false;
    BitSet fenced = Fences.closedIn(lines);
    int start = 0;
    while (start < lines.size()) {
      int end = start + 1;
      while (end < lines.size() && (fenced.get(end) || !lines.get(end - 1).isBlank())) {
        end++;
      }
      List<CommentLine> paragraph = lines.subList(start, end);
      int licence =
          (inLicence && Licence.goesOnIn(paragraph))
                  || Licence.isAnnouncedBy(paragraph, lines.subList(end, lines.size()))
              ? 0
              : Licence.startIn(paragraph);
      // A paragraph of other text ends the notice.
      inLicence =
          licence < paragraph.size()
              || (inLicence && (paragraph.size() < 3 || paragraph.get(0).indent() > 1));
      if (introduced || fenced.get(start) || !isCode(paragraph)) {
        int text =
            fenced.get(start) ? paragraph.size() : Math.min(licence, definitionStart(paragraph));
        kept.addAll(paragraph.subList(0, text));
        if (text < paragraph.size()) {
          kept.addAll(afterNotice(paragraph, licence));
        }
        afterText |= text > 0 && !paragraph.get(0).isBlank();
      } else if (afterText && definitionStart(paragraph) == paragraph.size()) {
        // Code that follows a text is its example. Only code that nothing leads to is switched off.
        kept.addAll(Fences.around(paragraph));
      }
      introduced = paragraph.get(0).isBlank() ? introduced : endsWithColon(paragraph);
      start = end;
    }
    return kept;
  }

  /** One-line notices can stand right above a description. Longer terms fill their paragraph. */
  private static List<CommentLine> afterNotice(List<CommentLine> paragraph, int licence) {
    int next = licence;
    while (next < paragraph.size() && Licence.startIn(paragraph.subList(next, next + 1)) == 0) {
      next++;
    }
    List<CommentLine> rest = paragraph.subList(next, paragraph.size());
    boolean describes =
        next > licence
            && !rest.isEmpty()
            && Text.isUpper(Text.at(Text.trim(rest.get(0).text()), 0))
            && rest.get(0).indent() <= paragraph.get(licence).indent()
            && !Licence.goesOnIn(rest);
    return describes ? rest : List.of(new CommentLine("", 0, 0));
  }

  private static boolean endsWithColon(List<CommentLine> paragraph) {
    int last = paragraph.size() - (paragraph.size() > 1 && Text.last(paragraph).isBlank() ? 2 : 1);
    return Text.trimEnd(paragraph.get(last).text()).endsWith(":");
  }

  /** An indented definition is an example. One at the margin is code that was switched off. */
  private static int definitionStart(List<CommentLine> paragraph) {
    BitSet fenced = Fences.closedIn(paragraph);
    for (int i = 0; i < paragraph.size(); i++) {
      if (!fenced.get(i)
          && paragraph.get(i).indent() < 2
          && Layout.looksLikeDefinition(paragraph.get(i).text())) {
        return i;
      }
    }
    return paragraph.size();
  }

  private static boolean isCode(List<CommentLine> paragraph) {
    int code = 0;
    int text = 0;
    for (CommentLine line : paragraph) {
      text += line.isBlank() ? 0 : 1;
      code += isCode(Text.trim(line.text())) ? 1 : 0;
    }
    CommentLine first = paragraph.get(0);
    boolean example = first.indent() >= 3 && !Text.trim(Text.last(paragraph).text()).equals("}");
    return !example && isCode(Text.trim(first.text())) && code * 2 >= text;
  }

  private static boolean isCode(String line) {
    String first = Text.firstWord(line);
    String rest = Text.afterFirstWord(line);
    if (Text.containsAny(line, PROSE_WORDS) && !Text.hasAny(line, "\"';#")) {
      return false;
    }
    if (CLOSERS.contains(line)
        || line.endsWith("; then")
        || line.endsWith("; do")
        || line.endsWith(";;")
        || line.startsWith("[[ ")
        || Layout.looksLikeDefinition(line)) {
      return true;
    }
    if (Layout.looksLikeAssignment(first)) {
      return rest.isEmpty() || Text.hasAny(first, "\"'($");
    }
    boolean shellOperand =
        Text.isOneOf(Text.at(rest, 0), "-+\"'$/~")
            || Layout.looksLikeAssignment(Text.firstWord(rest));
    boolean terse = Text.count(rest, ' ') < 3 || Text.hasAny(rest, "\"'=");
    return (COMMANDS.contains(first) && shellOperand && terse)
        || (Text.isName(first, ":.-") && rest.startsWith("\"$") && rest.endsWith("\""));
  }
}
