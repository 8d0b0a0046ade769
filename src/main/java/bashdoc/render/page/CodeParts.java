package bashdoc.render.page;

import bashdoc.index.CallGraph;
import bashdoc.index.Needs;
import bashdoc.index.Unit;
import bashdoc.model.Command;
import bashdoc.model.Dialect;
import bashdoc.model.Doc;
import bashdoc.model.Script;
import bashdoc.model.ShellFunction;
import bashdoc.model.Text;
import bashdoc.render.page.PageOptions.Choice;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Decides what an entry says of its code: all of it with {@code --from-code}, else little. */
public final class CodeParts {
  private static final String TITLE = "From the code";
  private static final int MOST_NAMES = 12;
  private static final int MOST_NAMES_ON_SITE = 200;

  private final PageOptions options;
  private final CallGraph graph;
  private final List<List<Block>> lines = new ArrayList<>();

  private CodeParts(PageOptions options) {
    this.options = options;
    graph = options.graph();
  }

  /** A site has the signature in the heading, and tells who uses a function in any case. */
  public static List<Part> of(Script script, ShellFunction function, PageOptions options) {
    if (!options.has(Choice.FROM_CODE) && !options.has(Choice.FOR_SITE)) {
      return List.of();
    }
    CodeParts parts = new CodeParts(options);
    Unit unit = parts.graph.unitOf(script, function);
    String signature = Signature.ifComplete(function);
    if (!options.has(Choice.FOR_SITE)
        && !signature.equals(function.name())
        && !showsCall(function)) {
      parts.add("Usage", List.of(Inline.code(signature)));
    }
    if (options.has(Choice.FROM_CODE)) {
      parts.addExits(unit, function.doc());
      parts.addCalls(unit);
    }
    parts.add("Used by", parts.links(unit.callers, unit));
    if (options.has(Choice.FROM_CODE)) {
      parts.add("Sources", parts.fileLinks(unit.sources));
      parts.addEffects(unit);
    }
    return parts.finish();
  }

  /** Whether the author has written how to call it, under a label or as code that opens a line. */
  private static boolean showsCall(ShellFunction function) {
    return !DocParts.usage(function.doc()).isEmpty()
        || Text.split(function.doc().description(), '\n').stream()
            .anyMatch(
                line -> line.startsWith("`" + function.name() + " ", Text.skip(line, 0, "*- ")));
  }

  /** For a script, or the program that it is. */
  public static List<Part> ofScript(String path, PageOptions options) {
    List<Unit> units = options.has(Choice.FROM_CODE) ? options.graph().unitsOf(path) : List.of();
    if (units.isEmpty()) {
      return List.of();
    }
    CodeParts parts = new CodeParts(options);
    Needs needs = options.backdrop().needs();
    Script script = units.get(0).script;
    Set<String> runs = new TreeSet<>();
    Set<String> runBy = new TreeSet<>();
    units.forEach(unit -> runs.addAll(unit.runs));
    units.get(0).callers.forEach(unit -> runBy.add(unit.script.path()));
    parts.add("Sources", parts.fileLinks(pathsOf(parts.graph.sourcedBy(path))));
    parts.add("Sourced by", parts.fileLinks(pathsOf(parts.graph.sourcing(path))));
    parts.add("Runs scripts", parts.fileLinks(runs));
    parts.add("Run by", parts.fileLinks(runBy));
    parts.add("Needs programs", needs.programsOf(script, MOST_NAMES_ON_SITE + 1));
    parts.add("Reads from the environment", needs.variablesOf(script, MOST_NAMES_ON_SITE + 1));
    return parts.finish();
  }

  /** For a subcommand, whose function is not listed by itself. */
  static List<Part> ofHandler(Command command, PageOptions options) {
    Unit unit =
        options.has(Choice.FROM_CODE)
            ? options.graph().unitAt(command.file(), command.line())
            : null;
    if (unit == null) {
      return List.of();
    }
    CodeParts parts = new CodeParts(options);
    parts.addExits(unit, command.doc());
    parts.addCalls(unit);
    parts.addEffects(unit);
    return parts.finish();
  }

  private static Set<String> pathsOf(List<Script> scripts) {
    Set<String> paths = new TreeSet<>();
    scripts.forEach(script -> paths.add(script.path()));
    return paths;
  }

  private void addExits(Unit unit, Doc doc) {
    List<String> codes = new ArrayList<>();
    unit.facts().exits().forEach(exit -> codes.add(exit.name()));
    boolean told =
        doc.exitCodes().stream().filter(exit -> codes.contains(exit.code())).count()
            >= codes.size();
    boolean isPartial = unit.facts().hasOtherStatus();
    add("Exit codes", told || isPartial || codes.equals(List.of("0")) ? List.of() : codes(codes));
  }

  private void addCalls(Unit unit) {
    List<Inline> names = new ArrayList<>();
    unit.calls.forEach(
        (name, meant) ->
            names.add(Inline.name(name, meant.isEmpty() ? null : Keys.of(meant.get(0)))));
    unit.outsidePrograms().stream()
        .filter(graph::isFunctionName)
        .forEach(name -> names.add(Inline.code(name)));
    add("Calls", names);
  }

  private void addEffects(Unit unit) {
    List<Inline> started = fileLinks(unit.runs);
    started.addAll(programs(unit.outsidePrograms(), unit.script));
    add("Runs", started);
    Set<String> reads = unit.reads();
    // argc hands a command its parameters in these.
    reads.removeIf(name -> name.startsWith("argc_") && unit.script.dialect() == Dialect.ARGC);
    add("Reads", codes(reads));
    add("Sets", codes(unit.assigns()));
  }

  private List<Inline> programs(List<String> names, Script script) {
    List<String> programs = new ArrayList<>(names);
    programs.removeIf(name -> graph.isFunctionName(name) || graph.isAlias(name, script));
    return codes(programs);
  }

  private List<Inline> links(List<Unit> users, Unit used) {
    List<Unit> sorted = new ArrayList<>(users);
    sorted.removeIf(user -> user.equals(used) || (user.function != null && user.function.hidden()));
    sorted.sort((one, other) -> Text.compareNames(one.name(), other.name()));
    List<Inline> links = new ArrayList<>();
    // A script may define one function in two branches.
    Set<String> seen = new HashSet<>();
    sorted.removeIf(user -> !seen.add(user.script.path() + "\n" + user.name()));
    sorted.forEach(user -> links.add(Inline.name(user.name(), Keys.of(user))));
    return links;
  }

  private List<Inline> fileLinks(Set<String> paths) {
    List<Inline> links = new ArrayList<>();
    paths.forEach(path -> links.add(Inline.name(path, Keys.of(graph.unitsOf(path).get(0)))));
    return links;
  }

  private static List<Inline> codes(Collection<String> names) {
    List<Inline> codes = new ArrayList<>();
    names.forEach(name -> codes.add(Inline.code(name)));
    return codes;
  }

  private void add(String label, Needs.Names names) {
    add(label, codes(names.first()), names.count(), MOST_NAMES_ON_SITE);
  }

  private void add(String label, List<Inline> names) {
    add(label, names, names.size(), options.has(Choice.FOR_SITE) ? MOST_NAMES_ON_SITE : MOST_NAMES);
  }

  private void add(String label, List<Inline> first, int count, int most) {
    if (count > 0) {
      int shown = count > most + 1 ? most : count;
      List<Inline> line = new ArrayList<>(List.of(Inline.plain(label + ": ")));
      line.addAll(Inline.joined(first.subList(0, shown), ", "));
      line.addAll(
          shown < count ? List.of(Inline.plain(" and " + (count - shown) + " more")) : List.of());
      lines.add(Block.line(line));
    }
  }

  private List<Part> finish() {
    return lines.isEmpty()
        ? List.of()
        : List.of(new Part(Part.Role.CODE, TITLE, List.of(new Block.Items(-1, true, lines))));
  }
}
