package bashdoc.lsp;

import bashdoc.model.Doc;
import bashdoc.model.Range;
import bashdoc.model.Script;
import bashdoc.model.Section;
import bashdoc.model.ShellFunction;
import bashdoc.model.Text;
import bashdoc.model.Variable;
import java.util.ArrayList;
import java.util.List;

/** Lists functions and documented variables. */
record Symbols(Buffers buffers) {
  private static final int MOST_IN_PROJECT = 2000;
  private static final int FUNCTION = 12;
  private static final int VARIABLE = 13;

  /** Those whose names hold a text, in any letter case. */
  List<Object> of(List<Script> scripts, String query) {
    List<Object> symbols = new ArrayList<>();
    String wanted = Text.lower(query);
    for (int i = 0; i < scripts.size() && symbols.size() < MOST_IN_PROJECT; i++) {
      Script script = scripts.get(i);
      for (Variable variable : script.variables()) {
        if (Text.lower(variable.name()).contains(wanted)) {
          symbols.add(
              symbol(variable.name(), VARIABLE, variable.doc(), script, rangeOf(variable, script)));
        }
      }
      for (ShellFunction function : script.functions()) {
        if (Text.lower(function.name()).contains(wanted)) {
          symbols.add(symbol(function.name(), FUNCTION, function.doc(), script, function.range()));
        }
      }
    }
    return symbols;
  }

  private Object symbol(String name, int kind, Doc doc, Script script, Range range) {
    Section section = script.sectionAt(range.line());
    return Json.object(
        "name",
        name,
        "kind",
        kind,
        "location",
        buffers.location(script, range),
        "containerName",
        section == null ? null : section.title(),
        "tags",
        doc.deprecated() == null ? null : List.of(1));
  }

  static Range rangeOf(Variable variable, Script script) {
    int at = script.source().line(variable.line()).indexOf(variable.name());
    return new Range(
        variable.line(),
        Math.max(0, at) + 1,
        variable.line(),
        at < 0 ? 1 : at + 1 + variable.name().length());
  }
}
