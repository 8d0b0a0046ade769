package bashdoc.analysis.flow;

import bashdoc.analysis.Values;
import bashdoc.analysis.Words;
import bashdoc.model.Text;
import bashdoc.syntax.Arithmetic;
import bashdoc.syntax.Node;
import bashdoc.syntax.Statement;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a condition asks about the user's words. */
final class Condition {
  private static final Set<String> OPERATORS =
      Set.of("=", "==", "!=", "=~", "-lt", "-le", "-gt", "-ge", "-eq", "-ne");

  /** One word against one or more patterns. */
  record Comparison(Word subject, List<Pattern> patterns, boolean equal) {}

  /** Whether a word is empty, or with {@code whenEmpty} false, whether it is not. */
  record Emptiness(Word subject, boolean whenEmpty) {}

  final List<Comparison> comparisons = new ArrayList<>();
  final List<Emptiness> emptiness = new ArrayList<>();

  /** If it holds when there are too few arguments, how many are enough. Else 0. */
  int enoughArguments;

  /** The most that it names as enough, as in {@code [ $# -ne 1 ] && [ $# -ne 2 ]}. */
  int allowedArguments;

  private boolean counted;
  private final Values values;
  private final Predicate<Word> matters;

  /** With {@code negated}, it is the opposite of the statement that counts. */
  Condition(List<Statement> statements, boolean negated, Values values, Predicate<Word> matters) {
    this.values = values;
    this.matters = matters;
    statements.forEach(statement -> read(statement, negated));
  }

  static boolean isTest(Statement statement) {
    if (statement instanceof Statement.Pipeline pipeline && pipeline.stages().size() == 1) {
      return isTest(pipeline.stages().get(0));
    }
    return statement instanceof Arithmetic || !Words.ofTest(statement).isEmpty();
  }

  private void read(Node node, boolean negated) {
    if (node instanceof Statement.Pipeline pipeline) {
      pipeline.stages().forEach(stage -> read(stage, negated ^ pipeline.negated()));
    } else if (node instanceof Statement.AndOr
        || node instanceof Statement.Sequence
        || node instanceof Statement.Group
        || node instanceof Statement.Subshell) {
      node.forEachChild(child -> read(child, negated));
    } else if (node instanceof Arithmetic arithmetic) {
      List<WordPart> tokens = arithmetic.tokens();
      if (tokens.size() == 3
          && tokens.get(1) instanceof WordPart.Literal operator
          && tokens.get(2) instanceof WordPart.Literal number) {
        count(tokens.get(0), operator.text(), Text.number(number.text()), negated);
      }
    } else if (node instanceof Statement statement) {
      readTest(Words.ofTest(statement), negated, statement instanceof Statement.Test);
    }
  }

  private void readTest(List<Word> words, boolean outerNegated, boolean globs) {
    boolean negated = outerNegated;
    int i = 0;
    while (i < words.size()) {
      Word word = words.get(i);
      String operator = i + 2 < words.size() ? words.get(i + 1).literal() : null;
      int used = 1;
      if (operator != null && OPERATORS.contains(operator)) {
        compare(word, operator, words.get(i + 2), negated, globs);
        used = 3;
      } else if ((word.is("-z") || word.is("-n")) && i + 1 < words.size()) {
        emptiness.add(new Emptiness(words.get(i + 1), word.is("-z") ^ negated));
        used = 2;
      } else if (words.size() == 1) {
        emptiness.add(new Emptiness(word, negated));
      }
      negated = word.is("!") ? !negated : used > 1 ? outerNegated : negated;
      i += used;
    }
  }

  private void compare(Word left, String operator, Word right, boolean negated, boolean globs) {
    count(left.onlyPart(), operator, Words.number(right), negated);
    boolean swapped = left.literal() != null;
    Word subject = swapped ? right : left;
    Word other = swapped ? left : right;
    boolean equal = !operator.equals("!=") ^ negated;
    if (operator.startsWith("-") || !matters.test(subject)) {
      return;
    }
    String text = values.of(other);
    if (Words.fixedText(subject).equals(text)) {
      emptiness.add(new Emptiness(subject, equal));
    } else if (operator.equals("=~")) {
      comparisons.add(
          new Comparison(subject, text == null ? List.of() : Pattern.ofRegex(text), equal));
    } else if (globs && searchesAll(subject, other)) {
      String sought = Text.strip(Words.fixedText(other), "* ");
      String padding = Words.fixedText(subject).isEmpty() ? "" : " ";
      Pattern option = new Pattern(padding + sought + padding, Pattern.Tail.NOTHING, 0);
      comparisons.add(new Comparison(subject, List.of(option), equal));
    } else if (globs || text != null) {
      comparisons.add(new Comparison(subject, Pattern.of(other, values), equal));
    }
  }

  /** As in {@code [[ " $* " == *" --quiet "* ]]}. */
  private static boolean searchesAll(Word subject, Word pattern) {
    String text = Words.fixedText(pattern);
    return text.startsWith("*")
        && Text.strip(text, "* ").startsWith("-")
        && subject.unquotedParts().stream()
            .anyMatch(part -> part instanceof WordPart.Parameter all && all.isAllArguments());
  }

  private void count(@Nullable WordPart left, String operator, int number, boolean negated) {
    if (left instanceof WordPart.Parameter parameter
        && parameter.name().equals("#")
        && number >= 0) {
      boolean tooFew =
          (negated ? List.of("-ge", ">=", "-eq", "==") : List.of("-lt", "<", "-ne", "!="))
              .contains(operator);
      boolean atMost =
          (negated ? List.of("-gt", ">") : List.of("-le", "<=")).contains(operator)
              || (number == 0 && !negated && List.of("-eq", "==", "=").contains(operator));
      int enough = atMost ? number + 1 : tooFew ? number : -1;
      if (enough >= 0) {
        enoughArguments = counted ? Math.min(enoughArguments, enough) : enough;
        allowedArguments = Math.max(allowedArguments, enough);
        counted = true;
      }
    }
  }
}
