package bashdoc.lsp;

import bashdoc.analysis.Words;
import bashdoc.index.Located;
import bashdoc.index.Selection;
import bashdoc.model.Doc;
import bashdoc.model.Param;
import bashdoc.model.Project;
import bashdoc.model.Range;
import bashdoc.model.Reference;
import bashdoc.model.Script;
import bashdoc.model.ShellFunction;
import bashdoc.model.Text;
import bashdoc.model.Use;
import bashdoc.model.Variable;
import bashdoc.render.markdown.MarkdownPages;
import bashdoc.render.page.Signature;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers what the name at the cursor is: its entry, its definition, and its uses. */
record Lookup(Names names, Buffers buffers, Spot spot) {
  /** A name in code or after {@code @see}. */
  private @Nullable Use name() {
    Word word = spot.word;
    if (spot.variable != null) {
      return spot.variable;
    }
    if (word != null) {
      WordPart.Target target = word.target();
      String name =
          target != null
              ? target.name()
              : isCalled(word) ? Words.fixedText(word) : calledInText(word);
      return new Use(name, spot.rangeOf(word));
    }
    for (ShellFunction function : spot.script.functions()) {
      if (spot.isIn(function.nameRange())) {
        return new Use(function.name(), function.nameRange());
      }
    }
    for (Doc doc : spot.comment == null ? List.<Doc>of() : Names.docsOf(spot.script)) {
      for (Reference reference : doc.see()) {
        Range range = Names.rangeOfName(reference, spot.source);
        if (spot.isIn(range)) {
          return new Use(reference.name(), range);
        }
      }
    }
    return null;
  }

  /** In "git log", the second word is no call, whatever functions there are. */
  private boolean isCalled(Word word) {
    return spot.command == null || word.equals(spot.command.nameWord());
  }

  /** The function that a word such as the code of a trap calls, or "". */
  private String calledInText(Word word) {
    Range range = spot.rangeOf(word);
    return spot.script.allCalls().stream()
        .filter(call -> call.range().equals(range))
        .map(Use::name)
        .filter(name -> names.function(name, spot.script, spot.line) != null)
        .findFirst()
        .orElse("");
  }

  private @Nullable Located<ShellFunction> function(@Nullable Use name) {
    for (ShellFunction function : spot.script.functions()) {
      if (spot.isIn(function.nameRange())) {
        return new Located<>(spot.script, function);
      }
    }
    return name == null || isVariable()
        ? null
        : names.function(name.name(), spot.script, spot.line);
  }

  private boolean isVariable() {
    return spot.variable != null || (spot.word != null && spot.word.target() != null);
  }

  private @Nullable Located<Variable> variable(@Nullable Use name) {
    Located<Variable> found =
        name == null || spot.script.factsAt(spot.line).locals().contains(name.name())
            ? null
            : names.index().variable(name.name(), spot.script.path(), spot.line);
    return found != null
            && (spot.comment != null
                || isVariable() != (found.item().kind() == Variable.Kind.ALIAS))
        ? found
        : null;
  }

  @Nullable Object hover(Workspace workspace) {
    Use name = name();
    Located<ShellFunction> function = function(name);
    Located<Variable> variable = variable(name);
    String text =
        function != null
            ? entryOf(function, workspace)
            : variable != null ? describe(variable.item()) : describeOption();
    if (name == null || text.isEmpty()) {
      return null;
    }
    Object contents =
        Json.object("kind", function != null ? "markdown" : "plaintext", "value", text);
    return Json.object("contents", contents, "range", Buffers.range(name.range()));
  }

  /** What the called function says of the option at the cursor, or "". */
  private String describeOption() {
    ShellFunction called = names.calledAt(spot);
    if (called == null || spot.word == null || spot.variable != null) {
      return "";
    }
    String typed = Text.before(Words.leadingText(spot.word), "=");
    for (Param option : called.doc().options()) {
      if (option.names().contains(typed)) {
        return Text.paragraphs(option.synopsis(), option.description());
      }
    }
    return "";
  }

  /** The entry as a page has it, with the signature in the place of its heading. */
  private String entryOf(Located<ShellFunction> function, Workspace workspace) {
    Selection command =
        function.item().handler() ? Selection.ofHandler(names.project, function) : null;
    if (command != null) {
      return MarkdownPages.one(command.project(), workspace.pageOptions(command), null).text();
    }
    Project alone =
        new Project(
            List.of(Selection.only(function.script(), List.of(function.item()))),
            List.of(),
            List.of());
    String entry =
        MarkdownPages.one(alone, workspace.pageOptions(new Selection(alone, 0)), null).text();
    String signature = Text.printable(Text.oneLine(Signature.of(function.item())));
    return "```sh\n"
        + signature
        + "\n```\n"
        + Text.from(entry, entry.indexOf('\n', entry.indexOf("# ")) + 1);
  }

  private static String describe(Variable variable) {
    Variable.Setting setting = variable.setting();
    return Text.paragraphs(
        variable.name()
            + (variable.type() == null ? "" : ": " + variable.type())
            + (setting == null || setting.defaultValue().isEmpty()
                ? ""
                : " (default: " + setting.defaultValue() + ")"),
        variable.doc().description());
  }

  List<Object> definition() {
    Use name = name();
    Located<ShellFunction> function = function(name);
    Located<Variable> variable = variable(name);
    List<Object> places = new ArrayList<>();
    if (function != null) {
      places.add(buffers.location(function.script(), function.item().nameRange()));
    } else if (variable != null) {
      places.add(
          buffers.location(variable.script(), Symbols.rangeOf(variable.item(), variable.script())));
    } else if (name != null) {
      scriptsNamed(name.name())
          .forEach(script -> places.add(buffers.location(script, Range.START)));
    }
    return places;
  }

  private List<Script> scriptsNamed(String name) {
    if (spot.comment != null) {
      Script script = names.index().script(name, spot.script.path());
      return script == null ? List.of() : List.of(script);
    }
    List<Script> scripts = new ArrayList<>();
    for (Use source : spot.script.factsAt(spot.line).sources()) {
      scripts.addAll(
          source.range().line() == spot.line
              ? names.graph().sourcedBy(source, spot.script)
              : List.of());
    }
    return scripts;
  }

  List<Object> references(boolean withDefinition) {
    Located<ShellFunction> target = function(name());
    if (target == null) {
      return referencesOfVariable(withDefinition);
    }
    List<Object> places = new ArrayList<>();
    if (withDefinition) {
      places.add(buffers.location(target.script(), target.item().nameRange()));
    }
    for (Script script : names.project.scripts()) {
      for (Range use : usesOf(target.item().name(), script)) {
        if (Names.areOne(names.function(target.item().name(), script, use.line()), target)) {
          places.add(buffers.location(script, use));
        }
      }
    }
    return places;
  }

  private List<Object> referencesOfVariable(boolean withDefinition) {
    Located<Variable> target = variable(name());
    List<Object> places = new ArrayList<>();
    if (target == null) {
      return places;
    }
    String name = target.item().name();
    int definedAt = Symbols.rangeOf(target.item(), target.script()).line();
    for (Script script : names.project.scripts()) {
      List<Range> uses = usesOf(name, script);
      uses.addAll(VariableUses.of(name, script));
      uses.removeIf(
          use ->
              !withDefinition
                  && use.line() == definedAt
                  && script.path().equals(target.script().path()));
      uses.forEach(use -> places.add(buffers.location(script, use)));
    }
    return places;
  }

  private static List<Range> usesOf(String name, Script script) {
    List<Range> uses = new ArrayList<>();
    for (Use call : script.allCalls()) {
      if (call.name().equals(name)) {
        uses.add(call.range());
      }
    }
    for (Doc doc : Names.docsOf(script)) {
      for (Reference reference : doc.see()) {
        if (reference.name().equals(name)) {
          uses.add(Names.rangeOfName(reference, script.source()));
        }
      }
    }
    uses.sort(Comparator.comparingInt(Range::line).thenComparingInt(Range::column));
    return uses;
  }
}
