package bashdoc.index;

import bashdoc.model.CodeFacts;
import bashdoc.model.Script;
import bashdoc.model.Text;
import bashdoc.model.Use;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Works out what scripts need to run: programs and environment variables. Sets of them are bits, so
 * that a large project's can be joined at little cost.
 */
public final class Needs {
  private final CallGraph graph;
  private final List<Script> scripts;
  private final List<String> programs;
  private final List<String> variables;
  private final Map<String, Integer> programBits = new HashMap<>();
  private final Map<String, Integer> variableBits = new HashMap<>();
  private final List<BitSet> definedByFile = new ArrayList<>();
  private final BitSet definedByLibraries = new BitSet();
  private final BitSet definedAnywhere = new BitSet();

  /** After the names come two bits for each script: it is run; it computes a command's name. */
  private final int firstScriptBit;

  private final int loadsUnseenBit;
  private final Closure throughCalls;
  private final Closure definedInFamily;
  private final Closure throughRuns;

  /** The first few in order, and how many there are. */
  public record Names(List<String> first, int count) {}

  public Needs(CallGraph graph) {
    this.graph = graph;
    scripts = graph.scripts();
    Set<String> allPrograms = new HashSet<>();
    Set<String> allVariables = new HashSet<>();
    for (Unit unit : graph.units) {
      allPrograms.addAll(unit.outsidePrograms());
      allVariables.addAll(variablesOf(unit));
    }
    allPrograms.removeIf(name -> graph.isFunctionName(name) || graph.isAliasEverywhere(name));
    programs = new ArrayList<>(new TreeSet<>(allPrograms));
    variables = new ArrayList<>(new TreeSet<>(allVariables));
    programs.forEach(name -> programBits.put(name, programBits.size()));
    variables.forEach(name -> variableBits.put(name, programs.size() + variableBits.size()));
    loadsUnseenBit = programs.size() + variables.size();
    firstScriptBit = loadsUnseenBit + 1;
    for (Script script : scripts) {
      BitSet defined = new BitSet();
      graph.unitsOf(script.path()).forEach(unit -> addDefined(unit.facts(), defined));
      definedByFile.add(defined);
      definedAnywhere.or(defined);
      if (!graph.isStandalone(script)) {
        definedByLibraries.or(defined);
      }
    }
    throughCalls = new Closure(graph.units.size(), this::unitsUsedBy, this::bitsOfUnit);
    definedInFamily = graph.files.overFamilies(definedByFile::get);
    throughRuns =
        new Closure(scripts.size(), this::scriptsRunBy, this::bitsOfScript, this::providedBy);
  }

  /** Through everything that the script sources, calls and runs. */
  public Names programsOf(Script script, int most) {
    return namesOf(script, programs, 0, most);
  }

  public Names variablesOf(Script script, int most) {
    return namesOf(script, variables, programs.size(), most);
  }

  /** Names in lower case are the script's own by custom, but for those of proxies. */
  private static List<String> variablesOf(Unit unit) {
    List<String> names = new ArrayList<>();
    for (Use read : unit.facts().reads()) {
      String name = read.name();
      if ((name.equals(Text.upper(name)) || name.endsWith("_proxy")) && !unit.isOwnVariable(name)) {
        names.add(name);
      }
    }
    return names;
  }

  private Names namesOf(Script script, List<String> names, int start, int most) {
    BitSet bits = new BitSet();
    bits.set(start, start + names.size());
    bits.and(throughRuns.of(graph.files.numberOf(script.path())));
    List<String> first = new ArrayList<>();
    for (int bit = bits.nextSetBit(0);
        bit >= 0 && first.size() < most;
        bit = bits.nextSetBit(bit + 1)) {
      first.add(names.get(bit - start));
    }
    return new Names(first, bits.cardinality());
  }

  private static void set(Collection<String> names, Map<String, Integer> numbers, BitSet bits) {
    for (String name : names) {
      Integer bit = numbers.get(name);
      if (bit != null) {
        bits.set(bit);
      }
    }
  }

  /** In X=${X:-1} the environment has its say, so that does not define X. */
  private void addDefined(CodeFacts facts, BitSet defined) {
    Map<String, Integer> firstReads = new HashMap<>();
    facts.reads().forEach(read -> firstReads.put(read.name(), read.range().line()));
    for (Use assigned : facts.assigns()) {
      int distance =
          assigned.range().line() - firstReads.getOrDefault(assigned.name(), Integer.MAX_VALUE);
      // A test for an empty value may stand on the line before.
      if (distance != 0 && distance != 1) {
        set(List.of(assigned.name()), variableBits, defined);
      }
    }
    set(facts.locals(), variableBits, defined);
  }

  private int[] unitsUsedBy(int number) {
    Unit unit = graph.units.get(number);
    List<Unit> used = new ArrayList<>();
    unit.calls.values().forEach(used::addAll);
    unit.sources.forEach(path -> used.add(graph.unitsOf(path).get(0)));
    int[] numbers = new int[used.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = used.get(i).number;
    }
    return numbers;
  }

  private int runBit(String path) {
    return firstScriptBit + graph.files.numberOf(path);
  }

  private int callsByNameBit(Script script) {
    return runBit(script.path()) + scripts.size();
  }

  private BitSet bitsOfUnit(int number) {
    Unit unit = graph.units.get(number);
    BitSet bits = new BitSet();
    set(unit.outsidePrograms(), programBits, bits);
    set(variablesOf(unit), variableBits, bits);
    unit.runs.forEach(path -> bits.set(runBit(path)));
    if (unit.facts().doubts().contains(CodeFacts.Doubt.CALLS_BY_NAME)) {
      bits.set(callsByNameBit(unit.script));
    }
    for (Use call : unit.sources.isEmpty() ? unit.facts().calls() : List.<Use>of()) {
      if (call.name().equals("source") || call.name().equals(".")) {
        bits.set(loadsUnseenBit);
      }
    }
    return bits;
  }

  /** Any function of a library may be called, and so may any of a program that computes a name. */
  private BitSet reachedFrom(Script script) {
    List<Unit> own = graph.unitsOf(script.path());
    BitSet bits = new BitSet();
    bits.or(throughCalls.of(own.get(0).number));
    if (script.dialect().isForPrograms()
        || bits.get(callsByNameBit(script))
        || !graph.isStandalone(script)) {
      own.forEach(unit -> bits.or(throughCalls.of(unit.number)));
    }
    return bits;
  }

  private int[] scriptsRunBy(int number) {
    BitSet bits = new BitSet();
    bits.set(firstScriptBit, firstScriptBit + scripts.size());
    bits.and(reachedFrom(scripts.get(number)));
    int[] numbers = new int[bits.cardinality()];
    for (int i = 0, bit = -1; i < numbers.length; i++) {
      bit = bits.nextSetBit(bit + 1);
      numbers[i] = bit - firstScriptBit;
    }
    return numbers;
  }

  private BitSet bitsOfScript(int number) {
    Script script = scripts.get(number);
    BitSet bits = reachedFrom(script);
    if (!graph.isStandalone(script) || bits.get(loadsUnseenBit)) {
      bits.andNot(graph.isStandalone(script) ? definedByLibraries : definedAnywhere);
    }
    BitSet aliases = new BitSet();
    set(script.facts().aliases(), programBits, aliases);
    bits.andNot(aliases);
    return bits;
  }

  /** The variables that it sets, for itself or in front of a script that it runs. */
  private BitSet providedBy(int number) {
    BitSet handed = new BitSet();
    for (Unit unit : graph.unitsOf(scripts.get(number).path())) {
      set(unit.runs.isEmpty() ? Set.of() : unit.facts().mayAssign(), variableBits, handed);
    }
    if (!handed.isEmpty()) {
      handed.andNot(reachedFrom(scripts.get(number)));
    }
    handed.or(definedInFamily.of(number));
    return handed;
  }
}
