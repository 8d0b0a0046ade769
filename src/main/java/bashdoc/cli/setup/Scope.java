package bashdoc.cli.setup;

import bashdoc.index.CallGraph;
import bashdoc.index.Helpers;
import bashdoc.model.PathNames;
import bashdoc.model.Project;
import bashdoc.model.Script;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Which scripts are not the product. A usual name raises the doubt, and the docs and the code
 * settle it.
 */
final class Scope {
  private static final List<String> LICENCES =
      List.of("LICENSE", "LICENSE.md", "LICENSE.txt", "LICENCE", "COPYING");

  /** By the exclusion that they fall under. */
  final Map<Conventional.Exclusion, List<Script>> leftOut = new LinkedHashMap<>();

  /** The exclusions that would also meet a script which stays. */
  final Set<Conventional.Exclusion> tooWide = new HashSet<>();

  private final CallGraph graph;
  private final Set<String> doubted = new HashSet<>();

  Scope(Project project, CallGraph graph, List<String> submodules, Predicate<String> exists) {
    this.graph = graph;
    for (Script script : project.scripts()) {
      Conventional.Exclusion exclusion = exclusionOf(script, submodules, exists);
      if (exclusion != null) {
        leftOut.computeIfAbsent(exclusion, unused -> new ArrayList<>()).add(script);
        doubted.add(script.path());
      }
    }
    long all = project.scripts().stream().mapToLong(Scope::libraryDocs).sum();
    boolean hasProgram =
        project.commands().stream().anyMatch(command -> !doubted.contains(command.file()));
    leftOut.forEach(
        (exclusion, scripts) -> {
          boolean isOthers = exclusion.role() == Conventional.Role.VENDORED;
          boolean holdsMostDocs =
              !hasProgram && 2 * scripts.stream().mapToLong(Scope::libraryDocs).sum() > all;
          if (!isOthers
              && scripts.removeIf(
                  script ->
                      isUsedByProduct(script)
                          || (libraryDocs(script) > 0
                              && (holdsMostDocs || isLibrary(script, exclusion))))) {
            tooWide.add(exclusion);
          }
        });
  }

  private Conventional.@Nullable Exclusion exclusionOf(
      Script script, List<String> submodules, Predicate<String> exists) {
    String path = script.path();
    for (String folder = PathNames.parent(path);
        folder.length() > 1 && !folder.startsWith(".");
        folder = PathNames.parent(folder)) {
      String inside = folder + "/";
      // A folder with a licence of its own, which the rest sources by name, is a dependency.
      boolean isDependency =
          LICENCES.stream().anyMatch(name -> exists.test(inside + name))
              && LICENCES.stream().anyMatch(exists)
              && graph.scripts().stream()
                  .anyMatch(
                      each -> each.path().startsWith(inside) && isSourcedByName(each, inside));
      if (submodules.contains(folder) || isDependency) {
        return new Conventional.Exclusion(
            Conventional.Role.VENDORED, "/" + Conventional.literal(folder) + "/");
      }
    }
    return Conventional.roleOf(path);
  }

  private boolean isSourcedByName(Script script, String folder) {
    return graph.sourcing(script.path()).stream()
        .anyMatch(
            user ->
                !user.path().startsWith(folder)
                    && user.source().text().contains(script.source().fileName()));
  }

  private boolean isUsedByProduct(Script script) {
    return graph.sourcing(script.path()).stream()
        .anyMatch(
            user ->
                !doubted.contains(user.path())
                    && user.source().text().contains(script.source().fileName()));
  }

  /**
   * Beside the product, a library counts by any docs. In a folder such as lib/test, it needs tags.
   */
  private static boolean isLibrary(Script script, Conventional.Exclusion exclusion) {
    String pattern = exclusion.pattern();
    return !pattern.endsWith("/")
        || (!("/" + script.path()).startsWith(pattern.startsWith("/") ? pattern : "/" + pattern)
            && script.functions().stream().anyMatch(function -> Helpers.hasTags(script, function)));
  }

  /**
   * How many functions it documents for others to call. A script that holds tests or runs them has
   * none.
   */
  private static long libraryDocs(Script script) {
    boolean runs = script.callsItsOwn() || script.source().text().contains("shunit2");
    return runs
            || script.functions().stream()
                .anyMatch(function -> function.name().startsWith("test") && !function.documented())
        ? 0
        : Product.documentedIn(List.of(script));
  }
}
