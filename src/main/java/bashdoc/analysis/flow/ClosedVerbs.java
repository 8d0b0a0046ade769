package bashdoc.analysis.flow;

import bashdoc.analysis.Outline;
import bashdoc.analysis.Values;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Statement;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the places where a program refuses each verb that it does not name. */
final class ClosedVerbs {
  private final Set<String> paths = new HashSet<>();

  /**
   * The offsets of each {@code case} whose arms are all plain words, but for one that only fails.
   */
  private final Set<Integer> strict = new HashSet<>();

  private ClosedVerbs() {}

  static Set<String> in(Outline outline, Values values, Level program) {
    ClosedVerbs verbs = new ClosedVerbs();
    outline
        .root()
        .walk(
            node -> {
              if (node instanceof Statement.Case choice
                  && choice.arms().stream().allMatch(arm -> isPlain(arm, values))) {
                verbs.strict.add(choice.start());
              }
              return true;
            });
    if (!runsByName(outline.root())) {
      verbs.gather(program);
    }
    return verbs.paths;
  }

  private static boolean isPlain(Statement.Arm arm, Values values) {
    return arm.patterns().stream()
        .allMatch(
            word -> {
              List<Pattern> patterns = Pattern.of(word, values);
              return !patterns.isEmpty()
                  && patterns.stream()
                      .allMatch(
                          pattern ->
                              pattern.tail() == Pattern.Tail.NOTHING
                                  || pattern.name().startsWith("-")
                                  || (pattern.matchesAll() && onlyComplains(arm.body())));
            });
  }

  /** An arm that tests anything may find a plugin before it fails. */
  private static boolean onlyComplains(Statement body) {
    return body instanceof Statement.Sequence steps
        && steps.statements().stream().allMatch(step -> step instanceof SimpleCommand);
  }

  /** As by {@code "cmd_$1" "$@"}, which takes verbs that no arm has. */
  private static boolean runsByName(Statement code) {
    return code.has(
        node ->
            node instanceof SimpleCommand command
                && !command.assigns()
                && (command.name().isEmpty()
                    || command.name().equals("exec")
                    || command.name().equals("eval"))
                && command.words().stream().anyMatch(Intake::hasAllArguments),
        node -> !(node instanceof Statement.Arm));
  }

  private void gather(Level level) {
    if (level.sightings.stream()
        .anyMatch(
            each ->
                !each.verbs.isEmpty()
                    && each.exhaustive
                    && each.index == level.depth
                    && strict.contains(each.choice))) {
      paths.add(level.path);
    }
    level.below.values().forEach(this::gather);
  }
}
