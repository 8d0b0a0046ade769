package bashdoc.cli.report;

import bashdoc.cli.Failure;
import bashdoc.host.Resources;
import bashdoc.model.Rule;
import bashdoc.model.Spelling;
import bashdoc.model.Text;
import java.util.LinkedHashMap;
import java.util.Map;

/** The text of {@code --explain}. It is docs/rules.md, which the build packs. */
public final class RuleText {
  private static final String HEADING = "\n### ";

  private RuleText() {}

  public static String explain(String name) {
    Map<String, String> summaries = new LinkedHashMap<>();
    for (Rule rule : Rule.values()) {
      summaries.put(rule.id(), rule.summary());
    }
    summaries.putAll(Verdict.summaries());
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
    String page = Resources.text("rules.md") + "\n## ";
    int start = page.indexOf(HEADING + name + "\n") + HEADING.length() + name.length();
    return name
        + ": "
        + summaries.get(name)
        + "\n"
        + forTerminal(Text.trimEnd(page.substring(start + 1, page.indexOf("\n##", start))));
  }

  /** Of a rule's two examples, the wrong one comes first. */
  private static String forTerminal(String markdown) {
    StringBuilder text = new StringBuilder();
    int fences = 0;
    for (String line : Text.split(markdown, '\n')) {
      if (line.startsWith("```")) {
        text.append(fences == 0 ? "Wrong:\n\n" : fences == 2 ? "Right:\n\n" : "");
        fences++;
      } else {
        text.append(fences % 2 == 1 && !line.isEmpty() ? "    " : "").append(line).append('\n');
      }
    }
    return text.toString();
  }
}
