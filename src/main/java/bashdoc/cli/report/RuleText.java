package bashdoc.cli.report;

import bashdoc.cli.Failure;
import bashdoc.host.Resources;
import bashdoc.model.Rule;
import bashdoc.model.Spelling;
import bashdoc.model.Text;
import java.util.LinkedHashMap;
import java.util.Map;

/** What the manual says about a rule. It is a section of docs/rules.md, which the build packs. */
public final class RuleText {
  private static final String HEADING = "\n### ";

  private final String summary;
  private final String section;

  RuleText(String id) {
    summary = summaries().getOrDefault(id, "");
    String page = Resources.text("rules.md") + "\n## ";
    int start = page.indexOf(HEADING + id + "\n") + HEADING.length() + id.length();
    section = Text.trim(page.substring(start + 1, page.indexOf("\n##", start)));
  }

  /** Each id that a finding can have, with its summary. */
  public static Map<String, String> summaries() {
    Map<String, String> summaries = new LinkedHashMap<>();
    for (Rule rule : Rule.values()) {
      summaries.put(rule.id(), rule.summary());
    }
    summaries.putAll(Verdict.summaries());
    return summaries;
  }

  /** The text of {@code --explain}. */
  public static String explain(String name) {
    Map<String, String> summaries = summaries();
    if (name.equals("all")) {
      StringBuilder list = new StringBuilder();
      summaries.forEach(
          (id, summary) ->
              list.append(id).append(" ".repeat(24 - id.length())).append(summary).append('\n'));
      return list.toString();
    }
    if (!summaries.containsKey(name)) {
      String hint = Spelling.hint(name, summaries.keySet());
      throw new Failure(
          "--explain: unknown rule '"
              + Text.abbreviate(name)
              + "'"
              + (hint.isEmpty() ? "; '--explain all' lists the rules" : hint));
    }
    return name + ": " + summaries.get(name) + "\n\n" + new RuleText(name).plain();
  }

  String summary() {
    return summary;
  }

  /** The summary and the first paragraph. */
  String opening() {
    String first = section.substring(0, (section + "\n\n").indexOf("\n\n"));
    return first.startsWith("```")
        ? summary
        : (first.startsWith(summary) ? "" : summary + " ") + Text.oneLine(first);
  }

  String markdown() {
    return withLabels(true);
  }

  String plain() {
    return withLabels(false);
  }

  /** Of a rule's two examples, the wrong one comes first. */
  private String withLabels(boolean fenced) {
    StringBuilder text = new StringBuilder();
    int fences = 0;
    for (String line : Text.split(section, '\n')) {
      if (line.startsWith("```")) {
        text.append(fences == 0 ? "Wrong:\n\n" : fences == 2 ? "Right:\n\n" : "");
        text.append(fenced ? line + "\n" : "");
        fences++;
      } else {
        boolean indented = !fenced && fences % 2 == 1 && !line.isEmpty();
        text.append(indented ? "    " : "").append(line).append('\n');
      }
    }
    return text.toString();
  }
}
