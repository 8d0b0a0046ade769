package bashdoc.lsp;

import bashdoc.index.Located;
import bashdoc.model.CodeFacts;
import bashdoc.model.Doc;
import bashdoc.model.Range;
import bashdoc.model.Reference;
import bashdoc.model.Script;
import bashdoc.model.ShellFunction;
import bashdoc.model.Use;
import bashdoc.model.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;

/** Finds where the name at the cursor is defined, and where it is used. */
record Places(Lookup lookup, Buffers buffers) {
  List<Object> definitions() {
    List<Object> places = new ArrayList<>();
    lookup
        .functions()
        .forEach(
            function ->
                places.add(buffers.location(function.script(), function.item().nameRange())));
    Use name = lookup.name();
    if (!places.isEmpty() || name == null) {
      return places;
    }
    Located<Variable> variable = lookup.variable();

    if (variable != null) {
      places.add(
          buffers.location(variable.script(), Symbols.rangeOf(variable.item(), variable.script())));
    } else {
      scriptsNamed(name.name())
          .forEach(script -> places.add(buffers.location(script, Range.START)));
    }
    return places;
  }

  private List<Script> scriptsNamed(String name) {
    Spot spot = lookup.spot();
    Names names = lookup.names();
    if (spot.comment != null) {
      Script script = names.index().script(name, spot.script.path());
      return script == null ? List.of() : List.of(script);
    }
    List<Script> scripts = new ArrayList<>();
    CodeFacts facts = spot.script.factsAt(spot.line);
    for (Use source : facts.sources()) {
      scripts.addAll(
          source.range().line() == spot.line
              ? names.graph().sourcedBy(source, spot.script)
              : List.of());
    }
    for (Use run : facts.runs()) {
      scripts.addAll(
          spot.isIn(run.range())
              ? names.graph().runBy(run, names.graph().unitsOf(spot.script.path()).get(0))
              : List.of());
    }
    return scripts;
  }

  /** A call that may mean either of two definitions is a use of both. */
  List<Object> references(boolean withDefinition) {
    List<Located<ShellFunction>> targets = lookup.functions();
    if (targets.isEmpty()) {
      return referencesOfVariable(withDefinition);
    }
    Names names = lookup.names();
    List<Object> places = new ArrayList<>(withDefinition ? definitions() : List.of());
    String name = targets.get(0).item().name();
    for (Script script : names.project.scripts()) {
      List<Range> uses = usesOf(name, script);
      uses.addAll(PassedNames.of(name, script, names));
      uses.sort(Comparator.comparingInt(Range::line).thenComparingInt(Range::column));
      for (Range use : new LinkedHashSet<>(uses)) {
        if (names.functions(name, script, use.line()).stream()
            .anyMatch(meant -> targets.stream().anyMatch(target -> Names.areOne(meant, target)))) {
          places.add(buffers.location(script, use));
        }
      }
    }
    return places;
  }

  private List<Object> referencesOfVariable(boolean withDefinition) {
    Located<Variable> target = lookup.variable();
    List<Object> places = new ArrayList<>();
    if (target == null) {
      return places;
    }
    String name = target.item().name();
    int definedAt = Symbols.rangeOf(target.item(), target.script()).line();
    for (Script script : lookup.names().project.scripts()) {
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
