package bashdoc.lsp;

import bashdoc.index.CallGraph;
import bashdoc.index.Index;
import bashdoc.index.Located;
import bashdoc.index.Unit;
import bashdoc.model.Doc;
import bashdoc.model.Project;
import bashdoc.model.Range;
import bashdoc.model.Reference;
import bashdoc.model.Script;
import bashdoc.model.ShellFunction;
import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What names mean in one state of the project. Each part is made when it is first needed. */
final class Names {
  final Project project;
  private @Nullable Index index;
  private @Nullable CallGraph graph;

  Names(Project project) {
    this.project = project;
  }

  Index index() {
    index = index == null ? new Index(project) : index;
    return index;
  }

  CallGraph graph() {
    graph = graph == null ? new CallGraph(project) : graph;
    return graph;
  }

  /** The function that the command at the cursor calls, or null. */
  @Nullable ShellFunction calledAt(Spot spot) {
    Located<ShellFunction> called =
        spot.command == null ? null : function(spot.command.name(), spot.script, spot.line);
    return called == null ? null : called.item();
  }

  /** The definition that the script has or sources, or else the nearest. */
  @Nullable Located<ShellFunction> function(String name, Script script, int line) {
    Located<ShellFunction> nearest = index().function(name, script.path(), line);
    if (nearest == null || nearest.script().path().equals(script.path())) {
      return nearest;
    }
    Located<ShellFunction> loaded = null;
    for (String path : graph().loadedBy(script.path())) {
      Located<ShellFunction> there = index().function(name, path, Integer.MAX_VALUE);
      loaded = there != null && there.script().path().equals(path) ? there : loaded;
    }
    return loaded == null ? nearest : loaded;
  }

  /** That one, and then the others that the call may mean just as well. */
  List<Located<ShellFunction>> functions(String name, Script script, int line) {
    Located<ShellFunction> first = function(name, script, line);
    List<Located<ShellFunction>> all = new ArrayList<>();
    for (Unit unit : first == null ? List.<Unit>of() : graph().definitionsOf(name, script)) {
      all.add(new Located<>(unit.script, Objects.requireNonNull(unit.function)));
    }
    if (first != null && (all.isEmpty() || all.removeIf(each -> areOne(each, first)))) {
      all.add(0, first);
    }
    return all;
  }

  static boolean areOne(Located<ShellFunction> first, Located<ShellFunction> second) {
    return first.script().path().equals(second.script().path())
        && first.item().nameRange().equals(second.item().nameRange());
  }

  /** Every doc of a script, since each may have a {@code @see}. */
  static List<Doc> docsOf(Script script) {
    List<Doc> docs = new ArrayList<>(List.of(script.doc()));
    script.sections().forEach(section -> docs.add(section.doc()));
    script.functions().forEach(function -> docs.add(function.doc()));
    script.variables().forEach(variable -> docs.add(variable.doc()));
    return docs;
  }

  /** Where a reference has the name itself, and not its tag or its remark. */
  static Range rangeOfName(Reference reference, SourceFile source) {
    String name = reference.name();
    Range whole = reference.range();
    for (int line = whole.line(); line <= whole.endLine(); line++) {
      String text = source.line(line);
      int at =
          text.indexOf(
              name,
              Text.at(text, Text.skip(text, 0, "# \t")) == '@'
                  ? Text.skipWord(text, text.indexOf('@') + 1)
                  : 0);
      if (at >= 0) {
        return new Range(line, at + 1, line, at + 1 + name.length());
      }
    }
    return whole;
  }
}
