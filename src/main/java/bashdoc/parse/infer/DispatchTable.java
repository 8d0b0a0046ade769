package bashdoc.parse.infer;

import bashdoc.model.Text;
import bashdoc.shell.Definition;
import bashdoc.shell.Statement;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Reads {@code "${COMMANDS[$1]}" "$@"}: an associative array from commands to functions. */
final class DispatchTable {
  private static final Set<String> FALLBACK_KEYS = Set.of("main", "default");

  private DispatchTable() {}

  /** The commands, each with its function, if the statement's lookup picks the code to run. */
  static Map<String, Definition> read(ScriptCode code, Statement lookup) {
    Map<String, Definition> commands = new LinkedHashMap<>();
    boolean assigns = lookup.command().isEmpty() || lookup.isDeclaration();
    String word =
        assigns
            ? Text.last(lookup.words())
            : lookup.command().equals("eval") ? lookup.word(1) : lookup.command();
    int start = word.indexOf("${") + 2;
    if (start < 2) {
      return commands;
    }
    for (Map.Entry<String, String> entry :
        code.table(word.substring(start, Text.skipWord(word, start))).entrySet()) {
      String key = entry.getKey();
      Definition function = code.function(entry.getValue());
      boolean fallback =
          FALLBACK_KEYS.contains(key)
              && (word.contains("-" + key + "}") || word.contains("[" + key + "]"));
      if (function != null && !fallback && Text.isName(key, "-:") && Text.isLetter(key.charAt(0))) {
        commands.put(key, function);
      }
    }
    return commands;
  }
}
