package bashdoc.analysis.flow;

import bashdoc.analysis.Definition;
import bashdoc.analysis.Outline;
import bashdoc.analysis.Values;
import bashdoc.analysis.Words;
import bashdoc.model.Text;
import bashdoc.syntax.Node;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The options that a call of {@code getopts}, {@code getopt} or {@code zparseopts} declares. */
final class OptionSpec {
  /** Each option, with whether it takes a value. */
  final Map<String, Boolean> options = new LinkedHashMap<>();

  /** Whether nothing in the call is computed, so that it refuses every other option. */
  boolean complete = true;

  /** Those whose value may be left out, as getopt's "::" says. */
  final Set<String> optionalValues = new HashSet<>();

  /** Whether getopt reads them, and not getopts. */
  boolean byGetopt;

  /** Whether they may also follow other words. */
  boolean permutes;

  final Node place;

  private OptionSpec(Node place) {
    this.place = place;
  }

  /**
   * Also {@code /usr/bin/getopt}, {@code gnu_getopt} and {@code "$GETOPT"}. A function of the
   * script counts only if it stands in for that program, or runs it.
   */
  static boolean isGetopt(SimpleCommand command, Outline outline) {
    if (!isNamedGetopt(command)) {
      return false;
    }
    Definition own = outline.function(command.name());
    boolean[] runs = {own == null || own.name().equals("getopt")};
    if (own != null) {
      own.node()
          .body()
          .walk(
              node -> {
                runs[0] |=
                    node instanceof SimpleCommand inner
                        && isNamedGetopt(inner)
                        && outline.function(inner.name()) == null;
                return !runs[0];
              });
    }
    return runs[0];
  }

  private static boolean isNamedGetopt(SimpleCommand command) {
    Word name = command.nameWord();
    WordPart.Parameter variable = name == null ? null : name.parameter();
    return variable != null
        ? Text.lower(variable.name()).contains("getopt")
        : command.name().endsWith("getopt");
  }

  static OptionSpec of(Node place, List<String> names, boolean takesValue) {
    OptionSpec spec = new OptionSpec(place);
    names.forEach(name -> spec.options.put(name, takesValue));
    return spec;
  }

  static OptionSpec ofGetopts(Node place, @Nullable String letters) {
    OptionSpec spec = new OptionSpec(place);
    spec.addLetters(letters);
    spec.complete &= letters != null && !letters.contains("-");
    return spec;
  }

  static OptionSpec ofGetopt(SimpleCommand place, Values values) {
    List<Word> arguments = place.arguments();
    OptionSpec spec = new OptionSpec(place);
    spec.byGetopt = true;
    spec.permutes = true;
    boolean hasLetters = false;
    for (int i = 0; i < arguments.size(); i++) {
      String word = Words.leadingText(arguments.get(i));
      boolean isLong = word.startsWith("--");
      if (!word.startsWith("-") || word.equals("--")) {
        int letters = word.equals("--") ? i + 1 : i;
        if (!hasLetters && letters < arguments.size()) {
          spec.addLetters(values.of(arguments.get(letters)));
        }
        break;
      }
      int at = isLong ? 2 : Text.find(word, 1, "olns");
      char key = Text.at(word, at);
      spec.complete &=
          !word.equals("--alternative") && (isLong || !word.substring(0, at).contains("a"));
      if (Text.isOneOf(key, "olns")) {
        int valueStart = isLong ? word.indexOf('=') + 1 : at + 1;
        boolean attached =
            isLong
                ? valueStart > 0
                : valueStart < word.length() || arguments.get(i).literal() == null;
        String value = attached || ++i < arguments.size() ? values.of(arguments.get(i)) : null;
        value = attached && value != null ? value.substring(valueStart) : value;
        hasLetters |= key == 'o';
        spec.add(key, value);
      }
    }
    return spec;
  }

  private void add(char key, @Nullable String value) {
    if (key == 'o') {
      addLetters(value);
    } else if (key == 'l') {
      complete &= value != null;
      for (String name : Text.tokens(value == null ? "" : value, ", \t\n")) {
        options.put("--" + Text.stripEnd(name, ":"), name.endsWith(":"));
        if (name.endsWith("::")) {
          optionalValues.add("--" + Text.stripEnd(name, ":"));
        }
      }
    }
  }

  /** Each word is such as {@code h=flags}, {@code -help} or {@code {o,-out}:=file}. */
  static List<Sighting> ofZparseopts(List<Word> arguments, int index) {
    List<Sighting> options = new ArrayList<>();
    Map<String, Sighting> byName = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      String word = Words.fixedText(arguments.get(i));
      String names = Text.before(word, "=");
      // With -M, "-help=h" is another name for the option "h".
      Sighting mapped = byName.get(Text.from(word, names.length() + 1));
      Sighting option =
          mapped == null ? new Sighting(arguments.get(i), arguments.get(i).start(), index) : mapped;
      byName.put(Text.before(names, ":+"), option);
      for (String name :
          word.length() == 2 && word.startsWith("-")
              ? List.<String>of()
              : Text.tokens(Text.before(names, ":"), "{},+")) {
        option.add(
            new Pattern("-" + name, Pattern.Tail.NOTHING, 0), Value.of(Value.Kind.WORD, index));
      }
      option.takesValue = names.contains(":");
      option.trusted = true;
      option.inLoop = true;
      options.addAll(mapped == null ? List.of(option) : List.of());
      i += word.equals("-a") || word.equals("-A") ? 1 : 0;
    }
    return options;
  }

  private void addLetters(@Nullable String letters) {
    complete &= letters != null;
    permutes &= letters != null && !letters.startsWith("+");
    for (int i = 0; letters != null && i < letters.length(); i++) {
      if (Text.isAlphanumeric(letters.charAt(i))
          || Text.isOneOf(letters.charAt(i), i == 0 ? "@#%" : "@#%+")) {
        options.putIfAbsent("-" + letters.charAt(i), Text.at(letters, i + 1) == ':');
        if (byGetopt && letters.startsWith("::", i + 1)) {
          optionalValues.add("-" + letters.charAt(i));
        }
      }
    }
  }
}
