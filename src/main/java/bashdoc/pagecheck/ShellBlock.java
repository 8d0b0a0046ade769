package bashdoc.pagecheck;

import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import bashdoc.render.markdown.Injection;
import bashdoc.render.markdown.Marker;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/**
 * A block of a page that may hold commands.
 *
 * @param code its lines, each at the column that it has on the page; output and prompts are blank
 * @param text all of its text
 * @param isSure whether a label or a prompt says that it is shell
 * @param silenced the rules that a comment above it switches off
 */
record ShellBlock(int firstLine, String code, String text, boolean isSure, List<String> silenced) {
  private static final Set<String> LABELS =
      Text.wordSet(
          "sh bash zsh ksh shell console terminal shell-session shellsession sh-session shell-script");
  private static final int DEEPEST = 100;

  /** Those outside the regions that bashdoc fills. */
  static List<ShellBlock> in(SourceFile page) {
    List<ShellBlock> blocks = new ArrayList<>();
    gather(
        Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS)
            .maxOpenBlockParsers(DEEPEST)
            .maxInlineNesting(DEEPEST)
            .build()
            .parse(page.text()),
        page,
        blocks);
    Injection regions = new Injection(page.text());
    for (Marker begin : regions.markers) {
      Marker end = begin.opens() ? regions.find(false, begin.region()) : null;
      blocks.removeIf(
          block -> end != null && block.firstLine > begin.line() && block.firstLine <= end.line());
    }
    return blocks;
  }

  private static void gather(Node parent, SourceFile page, List<ShellBlock> blocks) {
    for (Node node = parent.getFirstChild();
        node instanceof org.commonmark.node.Block;
        node = node.getNext()) {
      if (node instanceof FencedCodeBlock fence) {
        String label =
            Text.lower(Text.before(fence.getInfo() == null ? "" : fence.getInfo(), " {,"));
        if (label.isEmpty() || LABELS.contains(label)) {
          blocks.add(of(page, node, 1, fence.getLiteral(), !label.isEmpty()));
        }
      } else if (node instanceof IndentedCodeBlock indented) {
        blocks.add(of(page, node, 0, indented.getLiteral(), false));
      } else {
        gather(node, page, blocks);
      }
    }
  }

  private static ShellBlock of(
      SourceFile page, Node node, int fenceLines, String text, boolean isLabelled) {
    int first = node.getSourceSpans().get(0).getLineIndex() + 1 + fenceLines;
    List<String> lines = Text.split(Text.stripEnd(text, "\n"), '\n');
    boolean isTranscript = lines.stream().anyMatch(ShellBlock::hasPrompt);
    StringBuilder code = new StringBuilder();
    boolean goesOn = false;
    for (int i = 0; i < lines.size() && first + i <= page.lineCount(); i++) {
      String line = lines.get(i);
      if (!isTranscript || goesOn || hasPrompt(line)) {
        boolean isPrompted =
            hasPrompt(line) || (isTranscript && Text.firstWord(Text.trim(line)).equals(">"));
        String command =
            Text.from(
                line,
                Text.indent(line) + (isPrompted ? Text.firstWord(Text.trim(line)).length() : 0));
        code.append(" ".repeat(Math.max(0, page.line(first + i).length() - command.length())))
            .append(command);
        goesOn = line.endsWith("\\");
      }
      code.append('\n');
    }
    String above = node.getPrevious() instanceof HtmlBlock html ? html.getLiteral() : "";
    int directive = above.indexOf("bashdoc disable=");
    return new ShellBlock(
        first,
        code.toString(),
        text,
        isLabelled || isTranscript,
        directive < 0
            ? List.of()
            : Text.tokens(above.substring(directive).replace("-->", " "), "=, \n"));
  }

  private static boolean hasPrompt(String line) {
    String first = Text.firstWord(Text.trim(line));
    return line.startsWith("$ ", Text.indent(line)) || (first.endsWith("$") && first.contains("@"));
  }
}
