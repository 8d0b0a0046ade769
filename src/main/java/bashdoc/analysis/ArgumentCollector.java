package bashdoc.analysis;

import bashdoc.model.ArgumentFacts;
import bashdoc.model.Positional;
import bashdoc.model.Range;
import bashdoc.model.TakenOption;
import bashdoc.model.Text;
import bashdoc.model.Use;
import bashdoc.syntax.Arithmetic;
import bashdoc.syntax.Node;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gathers what one function does with its positional parameters. */
final class ArgumentCollector {
  boolean readsAny;

  private final Function<Node, Range> rangeOf;
  private final Map<Integer, Use> reads = new TreeMap<>();
  private final Set<String> forwards = new HashSet<>();
  private int lastCounted = -1;
  private int exactCount = -1;

  /** The offsets of the {@code $#} and {@code $@} whose use is understood. */
  private final Set<Integer> understood = new HashSet<>();

  ArgumentCollector(Function<Node, Range> rangeOf) {
    this.rangeOf = rangeOf;
  }

  static boolean isCount(@Nullable WordPart part) {
    return part instanceof WordPart.Parameter parameter
        && (parameter.prefix() == '#'
            ? parameter.name().equals("@") || parameter.name().equals("*")
            : parameter.prefix() == 0 && parameter.name().equals("#"));
  }

  void note(WordPart.Parameter parameter) {
    String name = parameter.name();
    Word subscript = parameter.subscript();
    if (parameter.number() > 0) {
      reads.computeIfAbsent(parameter.number(), unused -> new Use(name, rangeOf.apply(parameter)));
    } else if (!understood.contains(parameter.start())) {
      boolean listsNames =
          subscript != null
              || parameter.operator().equals("@")
              || (parameter.operand() != null && parameter.operand().is("*"));
      readsAny |=
          Text.isOneOf(Text.at(name, 0), "@*#")
              || name.equals("BASH_ARGV")
              || name.equals("argv")
              || (parameter.prefix() == '!' && !listsNames);
    }
  }

  void note(SimpleCommand command) {
    List<Word> arguments = command.arguments();
    WordPart.Parameter only = arguments.size() == 1 ? arguments.get(0).parameter() : null;
    if (only != null
        && only.isAllArguments()
        && only.operand() == null
        && !command.name().isEmpty()) {
      forwards.add(command.name());
      understood.add(only.start());
    }
    for (Word argument : arguments) {
      for (WordPart part :
          argument.onlyPart() == null ? argument.unquotedParts() : List.<WordPart>of()) {
        if (isCount(part) && argument.target() == null && Words.isMessage(argument)) {
          count(part, 0);
        }
      }
    }
  }

  void noteTest(List<Word> words) {
    for (int i = 0; i + 1 < words.size(); i++) {
      if (words.get(i).is("-v") && Words.number(words.get(i + 1)) >= 0) {
        lastCounted = Math.max(lastCounted, Words.number(words.get(i + 1)));
      } else if (i + 2 < words.size()) {
        compare(
            words.get(i).onlyPart(), words.get(i + 1).written(), Words.number(words.get(i + 2)));
      }
    }
  }

  void note(Arithmetic arithmetic) {
    List<WordPart> tokens = arithmetic.tokens();
    for (int i = 0; i + 2 < tokens.size(); i++) {
      WordPart left =
          tokens.get(i) instanceof WordPart.DoubleQuoted quoted && quoted.parts().size() == 1
              ? quoted.parts().get(0)
              : tokens.get(i);
      if (tokens.get(i + 1) instanceof WordPart.Literal operator
          && tokens.get(i + 2) instanceof WordPart.Literal number) {
        compare(left, operator.text(), Text.number(number.text()));
      }
    }
  }

  private void compare(@Nullable WordPart left, String operator, int number) {
    if (left != null && isCount(left) && number >= 0) {
      boolean exact = List.of("-eq", "==", "=", "-ne", "!=").contains(operator);
      exactCount = exact ? Math.max(exactCount, number) : exactCount;
      if (List.of("-gt", ">", "-le", "<=").contains(operator)) {
        count(left, number + 1);
      } else if (exact || List.of("-lt", "<", "-ge", ">=").contains(operator)) {
        count(left, Math.max(1, number));
      }
    }
  }

  private void count(WordPart place, int last) {
    understood.add(place.start());
    lastCounted = Math.max(lastCounted, last);
  }

  ArgumentFacts facts(List<TakenOption> options, List<Positional> positionals) {
    return new ArgumentFacts(
        new ArrayList<>(reads.values()), lastCounted, exactCount, forwards, options, positionals);
  }

  boolean takesSome() {
    return readsAny || !reads.isEmpty() || !forwards.isEmpty();
  }
}
