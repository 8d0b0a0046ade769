package bashdoc.check;

import bashdoc.index.Index;
import bashdoc.index.Located;
import bashdoc.model.Diagnostic;
import bashdoc.model.Range;
import bashdoc.model.Rule;
import bashdoc.model.Script;
import bashdoc.model.ShellFunction;
import bashdoc.model.Text;
import bashdoc.model.Use;
import java.util.List;
import java.util.Objects;

/** Finds the calls of deprecated functions. One such function may call another. */
public final class DeprecatedCalls {
  private DeprecatedCalls() {}

  static void check(Script script, Index index, List<Diagnostic> findings) {
    for (Use call : script.allCalls()) {
      Located<ShellFunction> called =
          index.function(call.name(), script.path(), call.range().line());
      if (called != null && called.item().doc().deprecated() != null) {
        ShellFunction caller = script.functionAt(call.range().line());
        if (caller == null || caller.doc().deprecated() == null) {
          findings.add(
              finding(
                  script.path(),
                  call.range(),
                  called.item(),
                  caller == null ? "" : caller.name() + " "));
        }
      }
    }
  }

  /** The finding for one call. A baseline tells calls apart by {@code owner}. */
  public static Diagnostic finding(String path, Range range, ShellFunction called, String owner) {
    String advice = Text.oneLine(Objects.requireNonNull(called.doc().deprecated()));
    return new Diagnostic(
        path,
        range,
        Rule.DEPRECATED_CALL,
        called.name() + " is deprecated" + (advice.isEmpty() ? "" : ": " + advice),
        owner + called.name());
  }
}
