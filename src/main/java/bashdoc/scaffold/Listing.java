package bashdoc.scaffold;

import bashdoc.index.Unit;
import bashdoc.model.ArgumentFacts;
import bashdoc.model.CodeFacts;
import bashdoc.model.Positional;
import bashdoc.model.TakenOption;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * What a skeleton lists of one function, as its code shows it.
 *
 * @param takesNothing whether it is sure to read no argument
 */
record Listing(
    String name,
    List<Argument> arguments,
    boolean takesNothing,
    List<TakenOption> options,
    List<String> exitCodes,
    List<String> reads,
    List<String> assigns) {
  private static final int LONGEST_DEFAULT = 40;

  /**
   * One argument.
   *
   * @param place such as "$1" or "$@"
   * @param name that of its variable, or ""
   * @param remark " (optional)", " (default: x)" or ""
   */
  record Argument(String place, String name, String remark) {
    String nameOrPlace() {
      return name.isEmpty() ? place : name;
    }
  }

  static Listing of(Unit unit) {
    CodeFacts facts = unit.facts();
    ArgumentFacts taken = facts.arguments();
    List<Argument> arguments = new ArrayList<>();
    for (Positional each : taken.positionals()) {
      arguments.add(
          new Argument(
              each.isRest() ? "$@" : "$" + (arguments.size() + 1), each.name(), remarkOn(each)));
    }
    Set<Integer> numbers = new TreeSet<>();
    facts.exits().forEach(exit -> numbers.add(Text.number(exit.name())));
    List<String> codes = new ArrayList<>();
    numbers.forEach(number -> codes.add(String.valueOf(number)));
    boolean takesNothing =
        taken.equals(ArgumentFacts.NONE)
            && !facts.doubts().contains(CodeFacts.Doubt.READS_ANY_ARGUMENT)
            && !facts.doubts().contains(CodeFacts.Doubt.RUNS_UNSEEN_CODE)
            && !facts.doubts().contains(CodeFacts.Doubt.MOVES_ARGUMENTS);
    return new Listing(
        unit.name(),
        arguments,
        takesNothing,
        taken.options(),
        codes,
        new ArrayList<>(unit.reads()),
        new ArrayList<>(unit.assigns()));
  }

  /**
   * Only a plain default is shown, since old shells misread quotes in a substitution's comments.
   */
  private static String remarkOn(Positional argument) {
    String fallback = argument.fallback();
    boolean plain = !fallback.isEmpty() && fallback.length() <= LONGEST_DEFAULT;
    for (int i = 0; plain && i < fallback.length(); i++) {
      plain =
          Text.isWordChar(fallback.charAt(i)) || Text.isOneOf(fallback.charAt(i), "-+./:,=${}~");
    }
    return !argument.optional() || argument.isRest()
        ? ""
        : plain ? " (default: " + fallback + ")" : " (optional)";
  }

  /** Each option with all of its spellings, and its value. */
  List<String> optionTerms(String separator) {
    List<String> terms = new ArrayList<>();
    for (TakenOption option : options) {
      terms.add(
          String.join(separator, option.names())
              + (!option.takesValue() ? "" : option.joined() ? "=<value>" : " <value>"));
    }
    return terms;
  }

  List<String> globals() {
    Set<String> names = new TreeSet<>(reads);
    names.addAll(assigns);
    return new ArrayList<>(names);
  }
}
