package bashdoc.cli.setup;

import bashdoc.model.Command;
import bashdoc.model.PathNames;
import bashdoc.model.Project;
import bashdoc.model.Script;
import bashdoc.model.ShellFunction;
import bashdoc.source.NamePatterns;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The scripts of a project that its users care about, and the settings that leave out the rest. */
public final class Product {
  /** Where nearly all names look private, the underscore is the project's namespace. */
  private static final int MOST_PRIVATE_PERCENT = 75;

  final Map<Conventional.Role, Set<String>> exclusions = new EnumMap<>(Conventional.Role.class);
  final List<String> hidden = new ArrayList<>();
  final List<Script> scripts = new ArrayList<>();
  private final Project project;

  /** Takes the paths of the folders that hold repositories of their own. */
  public Product(Project project, List<String> submodules) {
    this.project = project;
    for (Script script : project.scripts()) {
      Conventional.Exclusion exclusion = exclusionOf(script.path(), submodules);
      if (exclusion == null) {
        scripts.add(script);
      } else {
        exclude(exclusion.role(), exclusion.pattern());
      }
    }
    if (!saysSomething(scripts)) {
      // The project is its tests or its examples.
      scripts.clear();
      scripts.addAll(project.scripts());
      exclusions.clear();
    }
    Set<String> copies = Copies.among(scripts);
    List<Script> originals = new ArrayList<>(scripts);
    originals.removeIf(script -> copies.contains(script.path()));
    if (saysSomething(originals)) {
      scripts.retainAll(originals);
      patternsFor(copies).forEach(pattern -> exclude(Conventional.Role.GENERATED, pattern));
    }
    choosePrivateNames();
  }

  private static Conventional.@Nullable Exclusion exclusionOf(
      String path, List<String> submodules) {
    Conventional.Exclusion exclusion = Conventional.roleOf(path);
    for (String folder : exclusion == null ? submodules : List.<String>of()) {
      if (path.startsWith(folder + "/")) {
        return new Conventional.Exclusion(
            Conventional.Role.VENDORED, "/" + Conventional.literal(folder) + "/");
      }
    }
    return exclusion;
  }

  private void exclude(Conventional.Role role, String pattern) {
    exclusions.computeIfAbsent(role, unused -> new TreeSet<>()).add(pattern);
  }

  private boolean saysSomething(List<Script> some) {
    return some.stream().anyMatch(Product::hasDocs) || !commandsOf(some).isEmpty();
  }

  /** A folder that holds nothing else stands for its files. */
  private Set<String> patternsFor(Set<String> paths) {
    Set<String> patterns = new TreeSet<>();
    for (String path : paths) {
      String pattern = path;
      for (String folder = PathNames.parent(path);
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

  private void choosePrivateNames() {
    List<String> names = documentedNames();
    for (String pattern : Conventional.PRIVATE_NAMES) {
      long count = names.stream().filter(new NamePatterns(List.of(pattern))::matches).count();
      if (count > 0 && count * 100 <= (long) names.size() * MOST_PRIVATE_PERCENT) {
        hidden.add(pattern);
      }
    }
  }

  private List<String> documentedNames() {
    List<String> names = new ArrayList<>();
    for (Script script : scripts) {
      for (ShellFunction function : script.functions()) {
        if (function.documented() && !function.internal() && !function.handler()) {
          names.add(function.name());
        }
      }
    }
    return names;
  }

  /** How many of the scripts have something to show. */
  int pageCount() {
    Set<String> paths = new HashSet<>();
    commandsOf(scripts).forEach(command -> paths.add(command.file()));
    scripts.stream().filter(Product::hasDocs).forEach(script -> paths.add(script.path()));
    return paths.size();
  }

  private static boolean hasDocs(Script script) {
    return !script.doc().isEmpty()
        || script.functions().stream().anyMatch(ShellFunction::documented);
  }

  public boolean hasFunctions() {
    return functionCount() > 0;
  }

  int functionCount() {
    List<String> names = documentedNames();
    names.removeIf(new NamePatterns(hidden)::matches);
    return names.size();
  }

  int undocumentedCount() {
    NamePatterns hiddenNames = new NamePatterns(hidden);
    int count = 0;
    for (Script script : scripts) {
      for (ShellFunction function : script.functions()) {
        count +=
            function.isPublic() && !function.documented() && !hiddenNames.matches(function.name())
                ? 1
                : 0;
      }
    }
    return count;
  }

  /** With their subcommands. */
  int commandCount() {
    Deque<Command> pending = new ArrayDeque<>(commandsOf(scripts));
    int count = 0;
    for (; !pending.isEmpty(); count++) {
      pending.addAll(pending.remove().subcommands());
    }
    return count;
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
