package bashdoc.lsp;

import bashdoc.index.Located;
import bashdoc.model.Diagnostic;
import bashdoc.model.Script;
import bashdoc.model.ShellFunction;
import bashdoc.model.Text;
import bashdoc.model.Use;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Gives a check's findings the protocol's form, and marks the calls of deprecated functions. */
final class Diagnostics {
  private static final int HINT = 4;

  private Diagnostics() {}

  static List<Object> of(Script script, List<Diagnostic> findings, Names names, Client client) {
    List<Object> all = new ArrayList<>();
    findings.stream()
        .filter(each -> each.file().equals(script.path()))
        .forEach(each -> all.add(of(each)));
    Set<String> deprecated = new HashSet<>();
    for (Script other : names.project.scripts()) {
      for (ShellFunction function : other.functions()) {
        if (function.doc().deprecated() != null) {
          deprecated.add(function.name());
        }
      }
    }
    for (Use call : deprecated.isEmpty() ? List.<Use>of() : script.allCalls()) {
      Located<ShellFunction> called =
          deprecated.contains(call.name())
              ? names.function(call.name(), script, call.range().line())
              : null;
      String advice = called == null ? null : called.item().doc().deprecated();
      if (advice != null) {
        all.add(
            Json.object(
                "range",
                Buffers.range(call.range()),
                "severity",
                HINT,
                "code",
                "deprecated",
                "source",
                "bashdoc",
                "tags",
                client.diagnosticTags(),
                "message",
                call.name()
                    + " is deprecated"
                    + (advice.isEmpty() ? "" : ": " + Text.oneLine(advice))));
      }
    }
    return all;
  }

  static Object of(Diagnostic finding) {
    int severity =
        switch (finding.rule().severity()) {
          case ERROR -> 1;
          case WARNING -> 2;
          case INFO -> 3;
        };
    return Json.object(
        "range",
        Buffers.range(finding.range()),
        "severity",
        severity,
        "code",
        finding.rule().id(),
        "source",
        "bashdoc",
        "message",
        finding.message());
  }
}
