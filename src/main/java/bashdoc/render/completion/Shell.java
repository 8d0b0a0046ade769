package bashdoc.render.completion;

import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A shell that completions are written for, and how it spells the tables in them. */
public enum Shell {
  BASH,
  ZSH,
  FISH;

  String id() {
    return Text.lower(name());
  }

  /** One word that the shell takes as it is, whatever it holds. */
  String quoted(String text) {
    if (Text.isName(text, "-./:")) {
      return text;
    }
    return "'"
        + (this == FISH
            ? text.replace("\\", "\\\\").replace("'", "\\'")
            : text.replace("'", "'\\''"))
        + "'";
  }

  String words(List<String> texts) {
    List<String> words = new ArrayList<>(texts);
    words.replaceAll(this::quoted);
    return String.join(" ", words);
  }

  /** A function that sets its caller's lists from the row that its argument numbers. */
  String table(String name, List<Map<String, List<String>>> rows) {
    StringBuilder text = new StringBuilder();
    text.append(
        this == FISH
            ? "function " + name + " --no-scope-shadowing\n    switch $argv[1]\n"
            : name + "() {\n  case $1 in\n");
    for (int number = 0; number < rows.size(); number++) {
      text.append(this == FISH ? "        case " + number + "\n" : "    " + number + ")\n");
      rows.get(number)
          .forEach((list, items) -> text.append(items.isEmpty() ? "" : assignment(list, items)));
      text.append(this == FISH ? "" : "      ;;\n");
    }
    return text.append(this == FISH ? "    end\nend\n" : "  esac\n}\n").toString();
  }

  private String assignment(String list, List<String> items) {
    return this == FISH
        ? "            set " + list + " " + words(items) + "\n"
        : "      " + list + "=(" + words(items) + ")\n";
  }
}
