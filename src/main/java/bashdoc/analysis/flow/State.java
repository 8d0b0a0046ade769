package bashdoc.analysis.flow;

import bashdoc.analysis.Definition;
import bashdoc.analysis.Outline;
import bashdoc.analysis.Words;
import bashdoc.model.Text;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Statement;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the positional parameters and the variables hold on one path through the code. Code that may
 * not run gets a fork, which is joined afterwards. The fork of a subshell is dropped.
 */
final class State {
  private static final int MOST_VARIABLES = 100;
  private static final int MOST_SINGLE_WORDS = 9;

  private final Outline outline;

  Arguments arguments = Arguments.from(0);
  Map<String, Value> variables = new HashMap<>();

  /** The variables that the running function has made its own. */
  Set<String> locals = new HashSet<>();

  /** The innermost option loop, or null. */
  @Nullable OptionLoop loop;

  /** Whether this path is in an arm that takes the words which are no options. */
  boolean collecting;

  /** The call of getopts that the letters come from, or null. */
  @Nullable OptionSpec getopts;

  /** The call of getopt whose output the running function goes through, or null. */
  @Nullable OptionSpec getopt;

  State(Outline outline) {
    this.outline = outline;
  }

  State fork() {
    State fork = new State(outline);
    fork.arguments = arguments;
    fork.variables.putAll(variables);
    fork.locals = locals;
    fork.loop = loop;
    fork.collecting = collecting;
    fork.getopts = getopts;
    fork.getopt = getopt;
    return fork;
  }

  /** A variable that the fork has overwritten may still hold its word. The arguments stay. */
  void join(State fork) {
    variables.putAll(fork.variables);
    getopts = fork.getopts;
    getopt = fork.getopt;
  }

  /** The state in which a function starts. */
  State call(Arguments handed) {
    State callee = fork();
    callee.arguments = handed;
    callee.locals = new HashSet<>();
    callee.getopt = null;
    return callee;
  }

  /** Takes over what a function has done to the variables that were not its own. */
  void returnFrom(State callee) {
    callee.locals.forEach(local -> callee.set(local, variables.get(local)));
    variables = callee.variables;
    getopts = callee.getopts;
  }

  /** The index of the word that the option loop has at hand, or -1 outside one. */
  int loopIndex() {
    return loop == null ? -1 : loop.index;
  }

  boolean onlyLooks() {
    return loop != null && loop.onlyLooks;
  }

  void set(String name, @Nullable Value value) {
    if (value == null) {
      variables.remove(name);
    } else if (variables.size() < MOST_VARIABLES || variables.containsKey(name)) {
      variables.put(name, value);
    }
  }

  /** Null unless the word is one of the user's, perhaps with fixed text around it. */
  @Nullable Value valueOf(Word word) {
    if (word.literal() != null) {
      return null;
    }
    Value found = null;
    StringBuilder lead = new StringBuilder();
    StringBuilder trail = new StringBuilder();
    for (WordPart part : word.unquotedParts()) {
      String text =
          part instanceof WordPart.Literal plain
              ? plain.text()
              : part instanceof WordPart.Quoted quoted ? quoted.text() : null;
      Value value = text == null ? valueOf(part) : null;
      if (text != null) {
        (found == null ? lead : trail).append(text);
      } else if (value == null || found != null) {
        return null;
      } else {
        found = value;
      }
    }
    return found == null || (lead.length() == 0 && trail.length() == 0)
        ? found
        : found.between(lead.toString(), trail.toString());
  }

  @Nullable Value valueOf(WordPart part) {
    if (part instanceof WordPart.Parameter parameter) {
      Value whole = named(parameter);
      return whole == null ? null : modified(whole, parameter);
    }
    if (part instanceof WordPart.ArrayValue array) {
      for (Word element : array.elements()) {
        Value value = valueOf(element);
        if (value != null
            && (value.kind() == Value.Kind.REST
                || value.isWholeWord()
                || value.stripped().equals("--"))) {
          return value.as(Value.Kind.REST).without(value.stripped());
        }
      }
    }
    return part instanceof WordPart.Substitution substitution
        ? outputOf(substitution.body())
        : null;
  }

  /** What a parameter holds before its operator works on it. */
  @Nullable Value named(WordPart.Parameter parameter) {
    if (parameter.prefix() != 0) {
      // A counting loop reaches the word at hand as ${!i}.
      return parameter.prefix() == '!' && parameter.subscript() == null && loopIndex() >= 0
          ? Value.of(Value.Kind.WORD, loopIndex())
          : null;
    }
    Value value =
        parameter.number() >= 0
            ? arguments.get(parameter.number())
            : parameter.isAllArguments() ? arguments.all() : variables.get(parameter.name());
    Word subscript = parameter.subscript();
    if (value == null || subscript == null || subscript.is("@") || subscript.is("*")) {
      return value;
    }
    if (value.kind() != Value.Kind.REST) {
      return null;
    }
    int fixed = Words.number(subscript);
    if (fixed < 0 && loopIndex() < 0) {
      return null;
    }
    return Value.of(
        Value.Kind.WORD,
        fixed >= 0
            ? value.index() + fixed
            : loopIndex() + (subscript.written().contains("+") ? 1 : 0));
  }

  private @Nullable Value modified(Value value, WordPart.Parameter parameter) {
    Word operand = parameter.operand();
    String text = operand == null ? "" : Words.fixedText(operand);
    return switch (parameter.operator()) {
      case "+", ":+" -> operand == null ? null : valueOf(operand);
      case "#", "##" ->
          text.equals("-") || text.equals("--")
              ? value.without(text)
              : text.endsWith("=") || text.startsWith("-")
                  ? value.as(Value.Kind.OPTION_VALUE)
                  : null;
      case "%", "%%" -> text.startsWith("=") ? value : null;
      case "/", "//" ->
          List.of("-/_", "_/-", "=*/", "=*").contains(text)
              ? value
              : text.startsWith("*=") ? value.as(Value.Kind.OPTION_VALUE) : null;
      case ":" -> sliced(value, parameter, operand == null ? "" : operand.written());
      default -> value;
    };
  }

  /** {@code ${@:2}}, {@code ${1:2}} for a long option's name, or {@code ${1:i:1}} for a letter. */
  private @Nullable Value sliced(Value value, WordPart.Parameter parameter, String range) {
    int from = Text.number(Text.before(range, ":"));
    if (value.kind() == Value.Kind.REST) {
      int index =
          from < 0 ? loopIndex() : value.index() + from - (parameter.isAllArguments() ? 1 : 0);
      if (loopIndex() < 0 && range.contains("OPTIND")) {
        // OPTIND points at the first word after the options.
        List<String> terms = Text.tokens(Text.before(range, ":"), "$(){}+ ");
        index = value.index() + Math.max(0, Text.number(Text.last(terms)));
      }
      return index < 0
          ? null
          : Value.of(range.endsWith(":1") ? Value.Kind.WORD : Value.Kind.REST, index);
    }
    if (range.equals("l")) {
      return value;
    }
    if (loopIndex() < 0 || (from == 0 && !value.stripped().equals("-"))) {
      return null;
    }
    return range.endsWith(":1")
        ? value.as(Value.Kind.LETTER)
        : from == 1 || from == 2 ? value.without("-".repeat(from)) : null;
  }

  /** Follows getopt, and a word that is echoed through a filter which keeps its name. */
  private @Nullable Value outputOf(Statement.Sequence body) {
    Statement only = body.statements().isEmpty() ? null : body.statements().get(0);
    only = only instanceof Statement.AndOr chain ? chain.parts().get(0) : only;
    List<Statement> stages =
        only instanceof Statement.Pipeline pipeline
            ? pipeline.stages()
            : only == null ? List.of() : List.of(only);
    if (stages.isEmpty()
        || stages.size() > 2
        || !(stages.get(0) instanceof SimpleCommand first)
        || !(Text.last(stages) instanceof SimpleCommand filter)) {
      return null;
    }
    boolean herestring =
        !first.redirections().isEmpty() && first.redirections().get(0).operator().equals("<<<");
    Word input =
        herestring
            ? first.redirections().get(0).target()
            : first.arguments().isEmpty() ? null : Text.last(first.arguments());
    Value value = input == null ? null : valueOf(input);
    if (value == null || OptionSpec.isGetopt(first, outline)) {
      return value;
    }
    Definition helper = outline.function(first.name());
    if (helper != null
        && stages.size() == 1
        && first.arguments().size() == 1
        && onlyTranslates(helper.node().body())) {
      return value;
    }
    if (!herestring && !first.name().equals("echo") && !first.name().equals("printf")) {
      return null;
    }
    StringBuilder script = new StringBuilder();
    filter.arguments().forEach(word -> script.append(Words.fixedText(word)));
    boolean splitsAtEquals =
        script.indexOf("=") >= 0 && List.of("cut", "awk", "sed").contains(filter.name());
    boolean keepsName = Text.containsAny(script.toString(), List.of("-f1", "$1", "/=.*"));
    if (splitsAtEquals && !keepsName) {
      return value.as(Value.Kind.OPTION_VALUE);
    }
    return splitsAtEquals
            || List.of("tr", "echo", "printf").contains(filter.name())
            || Text.containsAny(script.toString(), List.of("tolower", "s/-/_/"))
        ? value
        : null;
  }

  /** Whether a function does nothing but print another spelling of its argument. */
  private static boolean onlyTranslates(Statement body) {
    List<String> others = new ArrayList<>();
    body.walk(
        node -> {
          if (node instanceof SimpleCommand command && !command.assigns()) {
            others.add(command.name());
          }
          return true;
        });
    return List.of("echo", "printf", "tr", "sed", "[", "test", "return").containsAll(others);
  }

  /** The positional parameters that these words give a function. */
  Arguments argumentsOf(List<Word> words) {
    List<@Nullable Value> first = new ArrayList<>();
    for (Word word : words.subList(0, Math.min(words.size(), MOST_SINGLE_WORDS))) {
      Value value = valueOf(word);
      if (value != null && value.kind() == Value.Kind.REST && value.lead().isEmpty()) {
        return new Arguments(first, value.index());
      }
      first.add(value);
    }
    return new Arguments(first, -1);
  }
}
