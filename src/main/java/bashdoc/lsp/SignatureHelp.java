package bashdoc.lsp;

import bashdoc.analysis.Words;
import bashdoc.model.Param;
import bashdoc.model.ShellFunction;
import bashdoc.model.Text;
import bashdoc.render.page.Signature;
import bashdoc.syntax.Word;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows how the function of the current command is called, and which argument the cursor is at. */
final class SignatureHelp {
  private static final String OPTIONS = "[options]";

  private SignatureHelp() {}

  static @Nullable Object at(Spot spot, Names names) {
    List<Word> before = spot.argumentsBefore();
    ShellFunction function = names.calledAt(spot);
    if (before == null || function == null) {
      return null;
    }
    List<String> labels = Signature.parametersOf(function);
    int first = !labels.isEmpty() && labels.get(0).equals(OPTIONS) ? 1 : 0;
    List<Param> documented = new ArrayList<>(function.doc().args());
    documented.removeIf(arg -> arg.number() == 0);
    List<Object> parameters = new ArrayList<>();
    for (int i = 0; i < labels.size(); i++) {
      boolean described = i >= first && i - first < documented.size();
      parameters.add(
          Json.object(
              "label",
              labels.get(i),
              "documentation",
              described ? documented.get(i - first).description() : null));
    }
    int active = first == 0 ? before.size() : amongOptions(function, before, spot.typed());
    boolean repeats = !labels.isEmpty() && Text.last(labels).endsWith("...");
    return Json.object(
        "signatures",
        List.of(
            Json.object(
                "label",
                Signature.of(function),
                "documentation",
                function.doc().description(),
                "parameters",
                parameters)),
        "activeSignature",
        0,
        "activeParameter",
        repeats ? Math.min(active, labels.size() - 1) : active);
  }

  /** 0 at an option or its value, and else the number of the operand. */
  private static int amongOptions(ShellFunction function, List<Word> before, String typed) {
    int operands = 0;
    boolean awaitsValue = false;
    boolean ended = false;
    for (Word word : before) {
      String text = Words.leadingText(word);
      boolean isOption = !ended && !awaitsValue && text.startsWith("-");
      operands += isOption || awaitsValue ? 0 : 1;
      ended |= isOption && text.equals("--");
      awaitsValue = isOption && takesValue(function, text);
    }
    return awaitsValue || (!ended && typed.startsWith("-")) ? 0 : operands + 1;
  }

  private static boolean takesValue(ShellFunction function, String option) {
    return function.doc().options().stream()
            .anyMatch(each -> !each.flag() && each.names().contains(option))
        || function.facts().arguments().options().stream()
            .anyMatch(each -> each.takesValue() && each.names().contains(option));
  }
}
