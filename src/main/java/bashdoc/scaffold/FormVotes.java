package bashdoc.scaffold;

import bashdoc.model.Ledger;
import bashdoc.model.Script;
import bashdoc.model.ShellFunction;
import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells which form a script's comments have, by counting the lines that only one form has. */
final class FormVotes {
  private final Map<Form, Integer> votes = new LinkedHashMap<>();

  /** Counts the comments above the documented functions of a script. */
  FormVotes add(Script script) {
    SourceFile source = script.source();
    boolean hasVar = source.text().contains("@var[");
    for (ShellFunction function : script.functions()) {
      List<String> lines = new ArrayList<>();
      for (Ledger.Fate fate :
          function.documented()
              ? script.comments().ofFunction(function.range())
              : List.<Ledger.Fate>of()) {
        if (fate.line() < function.line()) {
          lines.add(0, Text.trim(source.line(fate.line())));
        }
      }
      Form form = formOf(lines, hasVar);
      if (form != null) {
        votes.merge(form, 1, Integer::sum);
      }
    }
    return this;
  }

  Form winnerOr(Form other) {
    Form best = other;
    int most = 0;
    for (Map.Entry<Form, Integer> each : votes.entrySet()) {
      if (each.getValue() > most) {
        best = each.getKey();
        most = each.getValue();
      }
    }
    return best;
  }

  /** Takes the lines from the last to the first. */
  private static @Nullable Form formOf(List<String> lines, boolean hasVar) {
    Map<String, String> leads = new HashMap<>();
    for (String line : lines) {
      int start = Text.skip(line, 0, "# \t");
      leads.put(Text.before(line.substring(start), " \t["), Text.trimEnd(line.substring(0, start)));
    }
    if (leads.containsKey("@FUNCTION:")) {
      return new Form.Eclass();
    }
    for (String command : List.of("@param", "\\param", "@retval", "@fn", "\\brief", "@brief")) {
      if (leads.containsKey(command)
          && !leads.containsKey("@arg")
          && !(command.equals("@brief") && leads.containsKey("@description"))) {
        return new Form.Doxygen(leads.get(command) + " " + command.charAt(0), hasVar);
      }
    }
    for (String tag : List.of("@description", "@arg", "@exitcode")) {
      String lead = leads.get(tag);
      if (lead != null) {
        return new Form.Tags(lead);
      }
    }
    if (leads.containsKey("Public:") || leads.containsKey("Internal:")) {
      return new Form.TomDoc();
    }
    if (leads.containsKey("Arguments:") || leads.containsKey("Globals:")) {
      String last = lines.get(0);
      return new Form.Labels(
          last.length() > 3 && Text.skip(last, 0, "#") == last.length() ? last : "");
    }
    return null;
  }
}
