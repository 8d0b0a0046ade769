package bashdoc.index;

import bashdoc.model.CodeFacts;
import bashdoc.model.Range;
import bashdoc.model.Script;
import bashdoc.model.ShellFunction;
import bashdoc.model.ShellNames;
import bashdoc.model.Text;
import bashdoc.model.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A function's code, or a script's top-level code, with its names resolved over the whole run. */
public final class Unit {
  public final Script script;

  /** Null for the top level. */
  public final @Nullable ShellFunction function;

  /** The names of the run's functions that it calls, each with the definitions that it may mean. */
  public final Map<String, List<Unit>> calls;

  /** The units that call it or, for a top level, run its script. */
  public final List<Unit> callers = new ArrayList<>(0);

  /** The other literal command names, builtins aside. */
  public final Set<String> programs;

  /** The paths of the run's scripts that it sources. */
  public final Set<String> sources;

  /** The paths of the run's scripts that it starts as programs. */
  public final Set<String> runs;

  final int number;
  private final String shell;

  /** Those of its programs that are scripts of the run. */
  private final Set<String> scriptNames;

  /** Takes the names of all of the run's functions. */
  Unit(
      int number,
      Script script,
      @Nullable ShellFunction function,
      String shell,
      Set<String> functions) {
    this.number = number;
    this.script = script;
    this.function = function;
    this.shell = shell;
    // Most stay empty, and a large project has many units.
    boolean callsFunction = false;
    boolean callsOther = !facts().launches().isEmpty();
    for (Use call : facts().calls()) {
      callsFunction |= functions.contains(call.name());
      callsOther = callsOther || !isBuiltin(call.name());
    }
    calls = callsFunction ? new TreeMap<>() : Map.of();
    programs = callsOther ? new TreeSet<>() : Set.of();
    sources = facts().sources().isEmpty() ? Set.of() : new TreeSet<>();
    runs = facts().runs().isEmpty() ? Set.of() : new TreeSet<>();
    scriptNames = facts().runs().isEmpty() ? Set.of() : new TreeSet<>();
  }

  void noteScriptAt(Range range) {
    String written =
        script
            .source()
            .part(
                range.line(), range.column() - 1, Math.max(0, range.endColumn() - range.column()));
    scriptNames.add(Text.strip(written, "\"'"));
  }

  /** Its programs, without the scripts of the run. */
  public List<String> outsidePrograms() {
    List<String> names = new ArrayList<>(programs);
    names.removeIf(scriptNames::contains);
    return names;
  }

  public CodeFacts facts() {
    return function == null ? script.facts() : function.facts();
  }

  int line() {
    return function == null ? 0 : function.line();
  }

  public String name() {
    return function == null ? script.path() : function.name();
  }

  boolean isBuiltin(String command) {
    return ShellNames.isBuiltin(command, shell);
  }

  boolean isOwnVariable(String name) {
    return ShellNames.isOwnVariable(name, shell);
  }

  /** The globals that it reads and does not assign, the shell's own aside. */
  public Set<String> reads() {
    Set<String> names = namesOf(facts().reads());
    names.removeAll(assigns());
    names.removeIf(this::isOwnVariable);
    return names;
  }

  public Set<String> assigns() {
    return namesOf(facts().assigns());
  }

  private static Set<String> namesOf(List<Use> uses) {
    Set<String> names = new TreeSet<>();
    uses.forEach(use -> names.add(use.name()));
    return names;
  }
}
