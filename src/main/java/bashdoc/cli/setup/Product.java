package bashdoc.cli.setup;

import bashdoc.index.CallGraph;
import bashdoc.index.Helpers;
import bashdoc.index.Unit;
import bashdoc.model.Command;
import bashdoc.model.Dialect;
import bashdoc.model.PathNames;
import bashdoc.model.Project;
import bashdoc.model.Script;
import bashdoc.model.ShellFunction;
import bashdoc.source.NamePatterns;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** The scripts of a project that its users care about, and the settings that leave out the rest. */
public final class Product {
  /** Where nearly all names look private, the underscore is the project's namespace. */
  private static final int MOST_PRIVATE_PERCENT = 75;

  /** Some patterns that leave scripts out, and how many documented functions go with them. */
  record Omission(Set<String> patterns, List<Script> scripts) {}

  final Map<Conventional.Role, Omission> exclusions = new EnumMap<>(Conventional.Role.class);
  final List<String> hidden = new ArrayList<>();
  final List<Script> scripts = new ArrayList<>();
  final CallGraph graph;
  private final Project project;

  /**
   * Chooses.
   *
   * @param submodules the paths of the folders that hold repositories of their own
   * @param exists tells whether the project has a file
   */
  public Product(Project project, List<String> submodules, Predicate<String> exists) {
    this.project = project;
    graph = new CallGraph(project);
    Scope scope = new Scope(project, graph, submodules, exists);
    Set<String> outside = new HashSet<>();
    scope.leftOut.values().forEach(some -> some.forEach(script -> outside.add(script.path())));
    project.scripts().stream()
        .filter(script -> !outside.contains(script.path()))
        .forEach(scripts::add);
    if (saysSomething(scripts)) {
      scope.leftOut.forEach(
          (exclusion, some) ->
              exclude(
                  exclusion.role(),
                  scope.tooWide.contains(exclusion)
                      ? patternsFor(some)
                      : Set.of(exclusion.pattern()),
                  some));
    } else {
      // The project is its tests or its examples.
      scripts.clear();
      scripts.addAll(project.scripts());
    }
    Set<String> paths = Copies.among(scripts);
    List<Script> copies = new ArrayList<>(scripts);
    // A program that a framework has generated is what users run.
    copies.removeIf(
        script ->
            !paths.contains(script.path())
                || project.commands().stream()
                    .anyMatch(
                        command ->
                            command.file().equals(script.path())
                                && !command.inferred()
                                && command.dialect() == Dialect.PLAIN));
    List<Script> originals = new ArrayList<>(scripts);
    originals.removeIf(
        script -> copies.stream().anyMatch(copy -> copy.path().equals(script.path())));
    if (saysSomething(originals)) {
      scripts.clear();
      scripts.addAll(originals);
      exclude(Conventional.Role.GENERATED, patternsFor(copies), copies);
    }
    choosePrivateNames();
  }

  private void exclude(Conventional.Role role, Set<String> patterns, List<Script> some) {
    if (!some.isEmpty()) {
      Omission omission =
          exclusions.computeIfAbsent(
              role, unused -> new Omission(new TreeSet<>(), new ArrayList<>()));
      omission.patterns.addAll(patterns);
      omission.scripts.addAll(some);
    }
  }

  private boolean saysSomething(List<Script> some) {
    return some.stream().anyMatch(Product::hasDocs) || !commandsOf(some).isEmpty();
  }

  /** A folder that holds nothing else stands for its files. */
  private Set<String> patternsFor(List<Script> some) {
    Set<String> patterns = new TreeSet<>();
    for (Script script : some) {
      String pattern = script.path();
      for (String folder = PathNames.parent(pattern);
          folder.length() > 1 && !holdsProduct(folder);
          folder = PathNames.parent(folder)) {
        pattern = folder + "/";
      }
      patterns.add("/" + Conventional.literal(pattern));
    }
    return patterns;
  }

  private boolean holdsProduct(String folder) {
    return scripts.stream().anyMatch(script -> script.path().startsWith(folder + "/"));
  }

  /** Tags say that a function is for others, and so do many calls from other files. */
  private void choosePrivateNames() {
    List<Unit> units = documentedUnits();
    for (String pattern : Conventional.PRIVATE_NAMES) {
      NamePatterns names = new NamePatterns(List.of(pattern));
      List<Unit> met = units.stream().filter(unit -> names.matches(unit.name())).toList();
      long shared =
          met.stream()
              .filter(
                  unit ->
                      unit.callers.stream()
                          .anyMatch(caller -> !caller.script.path().equals(unit.script.path())))
              .count();
      boolean isTagged =
          met.stream()
              .anyMatch(
                  unit -> Helpers.hasTags(unit.script, Objects.requireNonNull(unit.function)));
      if (!met.isEmpty()
          && !isTagged
          && 2 * shared <= met.size()
          && met.size() * 100L <= (long) units.size() * MOST_PRIVATE_PERCENT) {
        hidden.add(pattern);
      }
    }
  }

  private List<Unit> documentedUnits() {
    return scripts.stream()
        .flatMap(script -> graph.unitsOf(script.path()).stream())
        .filter(unit -> unit.function != null && isListed(unit.function))
        .toList();
  }

  long hiddenCount() {
    NamePatterns names = new NamePatterns(hidden);
    return documentedUnits().stream().filter(unit -> names.matches(unit.name())).count();
  }

  private static boolean isListed(ShellFunction function) {
    return function.documented()
        && !function.internal()
        && !function.handler()
        && !function.hidden();
  }

  static int documentedIn(List<Script> some) {
    return some.stream()
        .mapToInt(script -> (int) script.functions().stream().filter(Product::isListed).count())
        .sum();
  }

  private static boolean hasDocs(Script script) {
    return !script.doc().isEmpty()
        || script.functions().stream().anyMatch(ShellFunction::documented);
  }

  /** The project without what is left out. */
  public Project kept() {
    return new NamePatterns(hidden).hideIn(new Project(scripts, commandsOf(scripts), List.of()));
  }

  /** A program that is a folder has the folder as its file. */
  private List<Command> commandsOf(List<Script> some) {
    Set<String> others = new HashSet<>();
    project.scripts().forEach(script -> others.add(script.path()));
    some.forEach(script -> others.remove(script.path()));
    List<Command> commands = new ArrayList<>(project.commands());
    commands.removeIf(command -> others.contains(command.file()));
    return commands;
  }
}
