package bashdoc.lsp;

import bashdoc.model.Doc;
import bashdoc.model.Range;
import bashdoc.model.Script;
import bashdoc.model.Section;
import bashdoc.model.ShellFunction;
import bashdoc.model.Text;
import bashdoc.model.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lists functions and documented variables. */
record Symbols(Buffers buffers, Client client) {
  private static final int MOST_IN_PROJECT = 2000;
  private static final int NAMESPACE = 3;
  private static final int FUNCTION = 12;
  private static final int VARIABLE = 13;

  private record Symbol(String name, int kind, Doc doc, Range range, Range nameRange) {}

  /** Those whose names hold a text, in any letter case. */
  List<Object> inProject(List<Script> scripts, String query) {
    List<Object> symbols = new ArrayList<>();
    String wanted = Text.lower(query);
    for (int i = 0; i < scripts.size() && symbols.size() < MOST_IN_PROJECT; i++) {
      for (Symbol symbol : membersOf(scripts.get(i))) {
        if (Text.lower(symbol.name).contains(wanted)) {
          symbols.add(flat(symbol, scripts.get(i), true));
        }
      }
    }
    return symbols;
  }

  /** Sections hold their members, and functions those that they define. */
  List<Object> outline(Script script) {
    List<Symbol> all = membersOf(script);
    List<Object> top = new ArrayList<>();
    if (!client.nestsSymbols()) {
      all.forEach(symbol -> top.add(flat(symbol, script, false)));
      return top;
    }
    all.addAll(0, sectionsOf(script, all));
    all.sort(
        Comparator.comparingInt((Symbol symbol) -> symbol.range.line())
            .thenComparingInt(symbol -> symbol.range.column()));
    List<Symbol> open = new ArrayList<>();
    List<List<Object>> levels = new ArrayList<>(List.of(top));
    for (Symbol symbol : all) {
      while (!open.isEmpty() && !holds(Text.last(open), symbol)) {
        open.remove(open.size() - 1);
        levels.remove(levels.size() - 1);
      }
      List<Object> children = new ArrayList<>(0);
      Text.last(levels).add(nested(symbol, children));
      open.add(symbol);
      levels.add(children);
    }
    return top;
  }

  /** Names that share a body have one range, and neither holds the other. */
  private static boolean holds(Symbol outer, Symbol inner) {
    Range around = outer.range;
    return !around.equals(inner.range)
        && (inner.range.endLine() < around.endLine()
            || (inner.range.endLine() == around.endLine()
                && inner.range.endColumn() <= around.endColumn()));
  }

  private static List<Symbol> membersOf(Script script) {
    List<Symbol> members = new ArrayList<>();
    for (Variable variable : script.variables()) {
      Range range = rangeOf(variable, script);
      members.add(new Symbol(variable.name(), VARIABLE, variable.doc(), range, range));
    }
    for (ShellFunction function : script.functions()) {
      members.add(
          new Symbol(
              function.name(), FUNCTION, function.doc(), function.range(), function.nameRange()));
    }
    return members;
  }

  /** Each reaches to the end of its last member. */
  private static List<Symbol> sectionsOf(Script script, List<Symbol> members) {
    Map<Integer, Integer> lastLines = new HashMap<>();
    for (Symbol member : members) {
      Section section = script.sectionAt(member.range.line());
      lastLines.merge(section == null ? 0 : section.line(), member.range.endLine(), Math::max);
    }
    List<Symbol> sections = new ArrayList<>();
    for (Section section : script.sections()) {
      int first = section.line();
      String title = Text.isBlank(section.title()) ? "section" : section.title();
      sections.add(
          new Symbol(
              title,
              NAMESPACE,
              section.doc(),
              lines(script, first, lastLines.getOrDefault(first, first)),
              lines(script, first, first)));
    }
    return sections;
  }

  private static Range lines(Script script, int first, int last) {
    return new Range(first, 1, last, script.source().line(last).length() + 1);
  }

  private Object nested(Symbol symbol, List<Object> children) {
    return Json.object(
        "name",
        symbol.name,
        "kind",
        symbol.kind,
        "range",
        Buffers.range(symbol.range),
        "selectionRange",
        Buffers.range(symbol.nameRange),
        "tags",
        symbol.doc.deprecated() == null ? null : client.symbolTags(false),
        "children",
        children);
  }

  private Object flat(Symbol symbol, Script script, boolean ofProject) {
    Section section = script.sectionAt(symbol.range.line());
    return Json.object(
        "name",
        symbol.name,
        "kind",
        symbol.kind,
        "location",
        buffers.location(script, symbol.range),
        "containerName",
        section == null ? null : section.title(),
        "tags",
        symbol.doc.deprecated() == null ? null : client.symbolTags(ofProject));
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
