package bashdoc.check;

import bashdoc.model.Doc;
import bashdoc.model.Label;
import bashdoc.model.Param;
import bashdoc.model.Positional;
import bashdoc.model.Rule;
import bashdoc.model.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The docs show an argument as required, and the code has a default for it. */
final class OptionalArg implements FunctionRule {
  private static final List<String> OF_ABSENCE =
      List.of(
          "option",
          "opcion",
          "opzion",
          "standard",
          "default",
          "omit",
          "fall",
          "unless",
          "otherwise",
          "if not",
          "if no",
          "if none",
          "if any",
          "if empty",
          "if given",
          "if provided",
          "if specified",
          "if set",
          "when not",
          "not given",
          "not provided",
          "not specified",
          "not set",
          "not passed",
          "unspecified",
          "absent",
          "missing",
          "stdin",
          "standard input");

  /** Such a default only marks that the argument is absent. */
  private static final List<String> STAND_INS =
      List.of("missing", "null", "none", "undef", "unknown", "unset", "empty", "required");

  @Override
  public void check(CheckedFunction checked) {
    Doc doc = checked.doc();
    List<Positional> taken = checked.facts().arguments().positionals();
    String usage = String.valueOf(doc.label(Label.USAGE));
    if (!doc.options().isEmpty()
        || !checked.facts().arguments().options().isEmpty()
        || usage.contains("[")
        || Text.containsAny(Text.lower(doc.description()), OF_ABSENCE)) {
      return;
    }
    // Where a number stands twice, the others are likely off too.
    if (doc.args().stream().map(Param::name).distinct().count() < doc.args().size()) {
      return;
    }
    for (int i = 0; i < doc.args().size(); i++) {
      Param arg = doc.args().get(i);
      int number = arg.number() < 0 ? i + 1 : arg.number();
      Positional code = number > 0 && number <= taken.size() ? taken.get(number - 1) : null;
      String fallback = code == null ? "" : Text.strip(code.fallback(), "\"' ");
      String words = Text.lower(arg.written() + " " + arg.description());
      if (!fallback.isEmpty()
          && (arg.number() > 0 || isNamed(code, arg))
          && !(fallback.length() > 1
              ? words.contains(Text.lower(fallback))
              : Text.tokens(words, " ,()`'\"").contains(fallback))
          && !Text.containsAny(Text.lower(fallback), STAND_INS)
          && arg.required()
          && !arg.multiple()
          && !arg.synopsis().isEmpty()
          && !Text.containsAny(words, OF_ABSENCE)
          && !mayTellInOtherWords(words + doc.description())) {
        checked.report(
            arg.range(),
            Rule.OPTIONAL_ARG,
            arg.name(),
            checked.name()
                + " has a default for "
                + Text.abbreviate(arg.name())
                + ", "
                + Text.abbreviate(Text.oneLine(fallback))
                + ", which its docs lack; mark the argument as optional");
      }
    }
  }

  /** An argument with no number is matched by its place, which only its name can confirm. */
  private static boolean isNamed(@Nullable Positional code, Param arg) {
    return code != null
        && code.name().equals(Text.strip(Text.lower(arg.name()), "_<>").replace('-', '_'));
  }

  /** The words for a default are only known in English, and brackets often hold one. */
  private static boolean mayTellInOtherWords(String docs) {
    return Text.hasAny(docs, "[(?") || docs.chars().anyMatch(c -> c > 127 && Character.isLetter(c));
  }
}
