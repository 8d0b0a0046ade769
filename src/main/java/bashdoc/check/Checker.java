package bashdoc.check;

import bashdoc.index.Index;
import bashdoc.model.Diagnostic;
import bashdoc.model.Project;
import bashdoc.model.Rule;
import bashdoc.model.Script;
import bashdoc.model.ShellFunction;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Runs the lint rules that need the whole project or a function's body. */
public final class Checker {
  private static final Map<Rule, FunctionRule> RULES = new EnumMap<>(Rule.class);

  static {
    RULES.put(Rule.UNDOCUMENTED_ARG, new UndocumentedArg());
    RULES.put(Rule.UNUSED_ARG, new UnusedArg());
    RULES.put(Rule.UNDOCUMENTED_EXIT_CODE, new UndocumentedExitCode());
    RULES.put(Rule.UNDOCUMENTED_OPTION, new UndocumentedOption());
    RULES.put(Rule.UNASSIGNED_VARIABLE, new UnassignedVariable());
    RULES.put(Rule.MISSING_DOC, new MissingDoc());
    RULES.put(Rule.WRONG_NAME, new WrongName());
    RULES.put(Rule.ARG_GAP, new ArgGap());
    RULES.put(Rule.OPTIONAL_ARG, new OptionalArg());
  }

  private Checker() {}

  /** The findings of the rules that are switched on, in the scripts whose paths are judged. */
  public static List<Diagnostic> check(
      Project project, Predicate<Rule> enabled, Predicate<String> judged) {
    Index index = new Index(project);
    ProjectAssignments assignments = new ProjectAssignments(project, index);
    List<Diagnostic> findings = new ArrayList<>();
    BrokenSee see = new BrokenSee(project, index, assignments, findings);
    for (Script script : project.scripts()) {
      if (!judged.test(script.path())) {
        continue;
      }
      for (ShellFunction function : script.functions()) {
        CheckedFunction checked =
            new CheckedFunction(script, function, index, assignments, findings);
        RULES.forEach(
            (rule, check) -> {
              if (enabled.test(rule) && (function.documented() || rule == Rule.MISSING_DOC)) {
                check.check(checked);
              }
            });
      }
      DriftedOptions.check(script, enabled, findings);
      if (enabled.test(Rule.DEPRECATED_CALL)) {
        DeprecatedCalls.check(script, index, findings);
      }
      if (enabled.test(Rule.BROKEN_SEE)) {
        see.check(script);
      }
    }
    return findings;
  }
}
