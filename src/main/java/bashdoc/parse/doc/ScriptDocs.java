package bashdoc.parse.doc;

import bashdoc.analysis.Definition;
import bashdoc.analysis.FactCollector;
import bashdoc.analysis.Outline;
import bashdoc.analysis.Values;
import bashdoc.model.CodeFacts;
import bashdoc.model.Dialect;
import bashdoc.model.Doc;
import bashdoc.model.Script;
import bashdoc.model.Section;
import bashdoc.model.ShellFunction;
import bashdoc.model.Silence;
import bashdoc.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The documentation of one script, as its comment blocks are handed to their owners. */
public final class ScriptDocs {
  final DocDraft file = new DocDraft();
  final Map<Integer, DocDraft> functions = new HashMap<>();
  final List<Variable> variables = new ArrayList<>();
  final List<SectionDraft> sections = new ArrayList<>();
  final List<Silence> silences = new ArrayList<>(0);
  @Nullable String title;
  @Nullable String brief;
  boolean tagged;
  boolean taggedHeader;

  record SectionDraft(String title, DocDraft doc, int line) {}

  /** Whether the file has doc tags, so that plain comments do not count. */
  public boolean isTagged() {
    return tagged;
  }

  /** Whether the header's tags describe how to run the script. */
  public boolean headerDescribesCommand() {
    return taggedHeader
        && !(file.args.isEmpty() && file.options.isEmpty() && file.exitCodes.isEmpty());
  }

  /** The header as a command's doc, which has no separate brief. */
  public Doc headerWithBrief() {
    DocDraft header = new DocDraft();
    header.describe(brief == null ? "" : brief);
    header.addAll(file.build());
    return header.build();
  }

  public Doc docOf(Definition definition) {
    DocDraft draft = functions.get(definition.key());
    return draft == null ? Doc.EMPTY : draft.build();
  }

  /**
   * Builds the script.
   *
   * @param handlers the functions that implement commands, each with its command's description
   * @param values null unless the run needs to know what the code does
   */
  public Script toScript(
      Outline outline,
      Dialect dialect,
      boolean headerIsCommand,
      Map<Integer, String> handlers,
      @Nullable Values values) {
    List<Section> built = new ArrayList<>();
    for (SectionDraft section : sections) {
      built.add(new Section(section.title(), section.doc().build(), section.line()));
    }
    List<ShellFunction> all = new ArrayList<>();
    int passed = 0;
    for (Definition definition : outline.definitions()) {
      while (passed < built.size() && built.get(passed).line() < definition.line()) {
        passed++;
      }
      DocDraft draft = functions.get(definition.key());
      String handled = handlers.get(definition.key());
      if (draft == null && handled != null) {
        draft = new DocDraft();
        draft.describe(handled);
      }
      all.add(
          new ShellFunction(
              definition.name(),
              definition.range(),
              definition.nameRange(),
              passed == 0 ? null : built.get(passed - 1),
              draft != null && (draft.counts || (handled != null && !handled.isEmpty())),
              draft != null && draft.internal,
              definition.nested(),
              handled != null,
              draft == null ? Doc.EMPTY : draft.build(),
              values == null ? CodeFacts.NONE : FactCollector.of(outline, values, definition)));
    }
    return new Script(
        outline.source(),
        dialect,
        title,
        brief,
        file.build(),
        headerIsCommand,
        built,
        all,
        variables,
        values == null ? CodeFacts.NONE : FactCollector.ofTopLevel(outline, values),
        silences);
  }
}
