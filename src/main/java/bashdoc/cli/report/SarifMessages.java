package bashdoc.cli.report;

import bashdoc.cli.option.Usage;
import bashdoc.host.Utf8;
import bashdoc.model.Range;
import bashdoc.model.Rule;
import bashdoc.model.Severity;
import bashdoc.render.json.JsonWriter;
import bashdoc.render.page.Urls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Findings as a SARIF 2.1.0 log, with the fields that GitHub's code scanning needs. */
final class SarifMessages {
  private static final long FNV_OFFSET = 0xcbf29ce484222325L;
  private static final long FNV_PRIME = 0x100000001b3L;

  private final JsonWriter json = new JsonWriter();
  private final Map<String, Integer> repeats = new HashMap<>();

  private final LineHashes lines;

  private SarifMessages(LineHashes lines) {
    this.lines = lines;
  }

  /** Takes as notices what the run had to say on the log's own stream. */
  static String of(List<Annotation> annotations, List<String> notices, LineHashes lines) {
    SarifMessages log = new SarifMessages(lines);
    JsonWriter json = log.json;
    json.open('{').put("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
    json.put("version", "2.1.0").name("runs").open('[').open('{');
    log.tool();
    if (!notices.isEmpty()) {
      json.name("invocations").open('[').open('{').put("executionSuccessful", true);
      json.objects(
          "toolExecutionNotifications",
          notices,
          notice -> json.put("level", "note").object("message").put("text", notice).close('}'));
      json.close('}').close(']');
    }
    json.put("columnKind", "utf16CodeUnits").objects("results", annotations, log::result);
    return json.close('}').close(']').close('}').document().text();
  }

  private void tool() {
    json.object("tool").object("driver").put("name", "bashdoc");
    json.put("version", Usage.version()).put("semanticVersion", Usage.version());
    json.objects("rules", new ArrayList<>(RuleText.summaries().keySet()), this::rule);
    json.close('}').close('}');
  }

  private void rule(String id) {
    Rule rule = Rule.withId(id);
    Severity severity =
        rule != null
            ? rule.severity()
            : id.equals(Verdict.SKIPPED) || id.equals(Verdict.FLAWED)
                ? Severity.WARNING
                : Severity.ERROR;
    RuleText text = new RuleText(id);
    json.put("id", id).object("shortDescription").put("text", text.summary()).close('}');
    json.object("fullDescription").put("text", text.opening()).close('}');
    json.object("help").put("text", text.plain()).put("markdown", text.markdown()).close('}');
    json.object("defaultConfiguration").put("level", level(severity)).close('}');
  }

  private void result(Annotation found) {
    json.put("ruleId", found.id()).put("level", level(found.severity()));
    json.object("message").put("text", found.message()).close('}');
    json.name("locations").open('[').open('{').object("physicalLocation");
    String uri = (found.path().startsWith("/") ? "file://" : "") + Urls.encodePath(found.path());
    json.object("artifactLocation").put("uri", uri).close('}');
    Range range = found.range();
    json.object("region").put("startLine", range.line()).put("startColumn", range.column());
    json.put("endLine", range.endLine()).put("endColumn", range.endColumn()).close('}');
    json.close('}').close('}').close(']');
    String own = fingerprint(found);
    String ofLine = lines.of(found.location(), range.line());
    json.object("partialFingerprints")
        .put("primaryLocationLineHash", ofLine == null ? own : ofLine)
        .put("bashdocSubject/v1", own)
        .close('}');
  }

  /** It holds no line number, so an alert outlives moved code. Equal findings are counted. */
  private String fingerprint(Annotation found) {
    long hash = FNV_OFFSET;
    for (byte value : Utf8.encode(found.id() + "\t" + found.path() + "\t" + found.subject())) {
      hash = (hash ^ (value & 0xff)) * FNV_PRIME;
    }
    String digits = Long.toHexString(hash >>> 1);
    return digits + ":" + repeats.merge(digits, 1, Integer::sum);
  }

  private static String level(Severity severity) {
    return severity == Severity.INFO ? "note" : severity.id();
  }
}
