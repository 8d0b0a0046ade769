package bashdoc.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Everything read from one file.
 *
 * @param headerIsCommand whether the header documents a command, and is shown with it
 * @param facts what its top-level code does; gathered only if the run needs it
 * @param drift where its options and their docs disagree; likewise
 * @param acceptance the words that it takes as a program; likewise
 * @param sourcePaths the folders in which ShellCheck is told to look for what it sources
 */
public record Script(
    SourceFile source,
    Dialect dialect,
    @Nullable String title,
    @Nullable String brief,
    Doc doc,
    boolean headerIsCommand,
    List<Section> sections,
    List<ShellFunction> functions,
    List<Variable> variables,
    CodeFacts facts,
    List<OptionDrift> drift,
    Acceptance acceptance,
    List<Silence> silences,
    Ledger comments,
    List<String> sourcePaths) {
  public Script {
    sections = Frozen.list(sections);
    functions = Frozen.list(functions);
    variables = Frozen.list(variables);
    drift = Frozen.list(drift);
    silences = Frozen.list(silences);
  }

  public String path() {
    return source.path();
  }

  /** The section that a line stands in, or null. */
  public @Nullable Section sectionAt(int line) {
    Section around = null;
    for (Section section : sections) {
      around = section.line() < line ? section : around;
    }
    return around == null || around.endLine() < line ? null : around;
  }

  public Script withFunctions(List<ShellFunction> others) {
    return new Script(
        source,
        dialect,
        title,
        brief,
        doc,
        headerIsCommand,
        sections,
        others,
        variables,
        facts,
        drift,
        acceptance,
        silences,
        comments,
        sourcePaths);
  }

  public Script withSourcePaths(List<String> folders) {
    return new Script(
        source,
        dialect,
        title,
        brief,
        doc,
        headerIsCommand,
        sections,
        functions,
        variables,
        facts,
        drift,
        acceptance,
        silences,
        comments,
        folders);
  }

  /** The operands of its source commands, at its top level and in its functions. */
  public List<Use> allSources() {
    List<Use> sources = new ArrayList<>(facts.sources());
    functions.forEach(function -> sources.addAll(function.facts().sources()));
    return sources;
  }

  public boolean silences(Rule rule, int line) {
    for (Silence silence : silences) {
      if (silence.rule() == rule && line >= silence.firstLine() && line <= silence.lastLine()) {
        return true;
      }
    }
    return false;
  }

  /** Whether its top level calls one of its functions, as a program's does. It needs the facts. */
  public boolean callsItsOwn() {
    Set<String> called = new HashSet<>();
    facts.calls().forEach(call -> called.add(call.name()));
    return functions.stream().anyMatch(function -> called.contains(function.name()));
  }

  /**
   * A library only defines things. A program has a shebang, and calls its functions or has none.
   */
  public boolean looksLikeProgram() {
    return source.text().startsWith("#!") && (functions.isEmpty() || callsItsOwn());
  }

  /** The innermost function that has a line in its definition, or null. */
  public @Nullable ShellFunction functionAt(int line) {
    ShellFunction around = null;
    for (ShellFunction function : functions) {
      around = function.line() <= line && line <= function.endLine() ? function : around;
    }
    return around;
  }

  /** What the code around a line does: the innermost function's, or the top level's. */
  public CodeFacts factsAt(int line) {
    ShellFunction around = functionAt(line);
    return around == null ? facts : around.facts();
  }

  /** The commands with literal names, at its top level and in its functions. */
  public List<Use> allCalls() {
    List<Use> calls = new ArrayList<>(facts.calls());
    functions.forEach(function -> calls.addAll(function.facts().calls()));
    return calls;
  }
}
