package bashdoc.cli.report;

import bashdoc.model.Diagnostic;
import bashdoc.model.Range;
import bashdoc.model.Rule;
import bashdoc.model.Severity;
import bashdoc.render.json.JsonWriter;
import bashdoc.render.page.Urls;
import java.util.List;
import java.util.function.UnaryOperator;

/** Findings as a SARIF 2.1.0 log, which code-scanning services read. */
final class SarifMessages {
  private final JsonWriter json = new JsonWriter();

  private SarifMessages() {}

  static String of(
      List<Diagnostic> diagnostics, List<Verdict> verdicts, UnaryOperator<String> shownPath) {
    SarifMessages log = new SarifMessages();
    JsonWriter json = log.json;
    json.open('{')
        .put("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
        .put("version", "2.1.0")
        .name("runs")
        .open('[')
        .open('{');
    json.object("tool").object("driver").put("name", "bashdoc").name("rules").open('[');
    for (Rule rule : Rule.values()) {
      log.rule(rule.id(), rule.summary(), rule.severity());
    }
    Verdict.summaries()
        .forEach(
            (id, summary) ->
                log.rule(
                    id, summary, id.equals(Verdict.SKIPPED) ? Severity.WARNING : Severity.ERROR));
    json.close(']')
        .close('}')
        .close('}')
        .put("columnKind", "utf16CodeUnits")
        .name("results")
        .open('[');
    for (Diagnostic diagnostic : diagnostics) {
      log.result(
          diagnostic.rule().id(),
          diagnostic.rule().severity(),
          diagnostic.message(),
          shownPath.apply(diagnostic.file()),
          diagnostic.range());
    }
    for (Verdict verdict : verdicts) {
      log.result(verdict.id(), verdict.severity(), verdict.message(), verdict.file(), Range.START);
    }
    return String.join("", json.close(']').close('}').close(']').close('}').text());
  }

  private void rule(String id, String summary, Severity severity) {
    json.open('{').put("id", id).object("shortDescription").put("text", summary).close('}');
    json.object("defaultConfiguration").put("level", level(severity)).close('}').close('}');
  }

  private void result(String id, Severity severity, String message, String file, Range range) {
    json.open('{')
        .put("ruleId", id)
        .put("level", level(severity))
        .object("message")
        .put("text", message)
        .close('}');
    if (!file.isEmpty()) {
      json.name("locations").open('[').open('{').object("physicalLocation");
      json.object("artifactLocation")
          .put("uri", (file.startsWith("/") ? "file://" : "") + Urls.encodePath(file))
          .close('}');
      json.object("region")
          .put("startLine", range.line())
          .put("startColumn", range.column())
          .close('}');
      json.close('}').close('}').close(']');
    }
    json.close('}');
  }

  private static String level(Severity severity) {
    return severity == Severity.INFO ? "note" : severity.id();
  }
}
