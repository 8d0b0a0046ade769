package bashdoc.render.page;

import bashdoc.model.Doc;
import bashdoc.model.Param;
import bashdoc.model.Positional;
import bashdoc.model.ShellFunction;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.List;

/** How a function is called, from its tags, and from its body where they say nothing. */
public final class Signature {
  private Signature() {}

  public static String of(ShellFunction function) {
    List<String> words = parametersOf(function);
    words.add(0, function.name());
    return String.join(" ", words);
  }

  /** The name alone, if neither tags nor code name each argument. */
  static String ifComplete(ShellFunction function) {
    boolean lacksName =
        parametersOf(function).stream()
            .map(word -> Text.strip(word, "<>[]."))
            .anyMatch(
                name -> name.startsWith("arg") && Text.number(name.substring("arg".length())) > 0);
    return lacksName ? function.name() : of(function);
  }

  /** Such as "[options]", {@code "<from>"} and "[to]". */
  public static List<String> parametersOf(ShellFunction function) {
    Doc doc = function.doc();
    List<Positional> taken = function.facts().arguments().positionals();
    boolean hasOptions =
        !doc.options().isEmpty() || !function.facts().arguments().options().isEmpty();
    List<String> words = new ArrayList<>(hasOptions ? List.of("[options]") : List.of());
    for (int i = 0; i < doc.args().size(); i++) {
      Param arg = doc.args().get(i);
      int index = arg.number() > 0 ? arg.number() - 1 : arg.multiple() ? taken.size() - 1 : i;
      Positional inBody =
          index >= 0 && index < taken.size() && taken.get(index).isRest() == arg.multiple()
              ? taken.get(index)
              : null;
      boolean isNamed = arg.label() != null || !arg.name().startsWith("$");
      if (arg.number() != 0) {
        boolean hasDefault = inBody != null && !inBody.fallback().isEmpty();
        String typed = CommandTopics.placeholder(arg);
        words.add(
            isNamed && hasDefault && typed.startsWith("<") && typed.endsWith(">")
                ? "[" + typed.substring(1, typed.length() - 1) + "]"
                : isNamed || inBody == null || inBody.name().isEmpty()
                    ? typed
                    : placeholder(
                        inBody.name(),
                        !arg.required() || !inBody.fallback().isEmpty(),
                        arg.multiple()));
      }
    }
    for (int i = 0; doc.args().isEmpty() && !doc.noArgs() && i < taken.size(); i++) {
      Positional each = taken.get(i);
      String unnamed = each.isRest() ? "args" : "arg" + (i + 1);
      words.add(
          placeholder(
              each.name().isEmpty() ? unnamed : each.name(), each.optional(), each.isRest()));
    }
    return words;
  }

  private static String placeholder(String name, boolean optional, boolean repeats) {
    return (optional ? "[" + name + "]" : "<" + name + ">") + (repeats ? "..." : "");
  }
}
