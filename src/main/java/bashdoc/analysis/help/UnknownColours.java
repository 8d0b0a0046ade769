package bashdoc.analysis.help;

import bashdoc.model.Shape;
import bashdoc.model.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Colours that a sourced file defines show in a help text as variables that cling to its words. */
final class UnknownColours {
  private static final Shape BARE_EXPANSION = new Shape("\\s*\\$(\\w+|\\{[^ ]*\\})\\s*");

  private UnknownColours() {}

  /** Also drops the lines that hold nothing but an expansion, since they have no words. */
  static String removeFrom(String text) {
    if (!text.contains("$")) {
      return text;
    }
    Map<String, Integer> clinging = new HashMap<>();
    for (int at = text.indexOf("${"); at >= 0; at = text.indexOf("${", at + 1)) {
      int end = Text.skipWord(text, at + 2) + 1;
      boolean opens = Text.isLetter(Text.at(text, end)) || Text.isOneOf(Text.at(text, end), "-#<[");
      boolean closes =
          Text.isLetter(Text.at(text, at - 1))
              && Text.at(text, at - 1) != 'v'
              && Text.at(text, end) != '/';
      if (Text.at(text, end - 1) == '}' && (opens || closes || text.startsWith(":$", at - 1))) {
        clinging.merge(text.substring(at, end), 1, Integer::sum);
      }
    }
    String plain = text;
    for (String variable :
        clinging.values().stream().anyMatch(count -> count > 2)
            ? clinging.keySet()
            : Set.<String>of()) {
      plain = plain.replace(variable, "");
    }
    List<String> lines = Text.split(plain, '\n');
    lines.removeIf(line -> line.startsWith("$") && BARE_EXPANSION.matches(line));
    return String.join("\n", lines);
  }
}
