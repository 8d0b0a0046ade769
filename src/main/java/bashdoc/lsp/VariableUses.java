package bashdoc.lsp;

import bashdoc.model.Range;
import bashdoc.model.Script;
import bashdoc.model.SourceFile;
import bashdoc.syntax.Node;
import bashdoc.syntax.Parser;
import bashdoc.syntax.WordPart;
import java.util.ArrayList;
import java.util.List;

/** Finds every place where a script reads or sets a global. The model holds only the first. */
final class VariableUses {
  private VariableUses() {}

  static List<Range> of(String name, Script script) {
    SourceFile source = script.source();
    List<Range> uses = new ArrayList<>();
    if (!source.text().contains(name)) {
      return uses;
    }
    Parser.parse(source)
        .root()
        .walk(
            node -> {
              if (nameOf(node).equals(name)) {
                int start = source.text().indexOf(name, node.start());
                uses.add(source.range(start, start + name.length()));
              }
              return true;
            });
    uses.removeIf(use -> script.factsAt(use.line()).locals().contains(name));
    return uses;
  }

  private static String nameOf(Node node) {
    if (node instanceof WordPart.Parameter expansion) {
      return expansion.name();
    }
    if (node instanceof WordPart.Target target) {
      return target.name();
    }
    return node instanceof WordPart.Name inArithmetic ? inArithmetic.name() : "";
  }
}
