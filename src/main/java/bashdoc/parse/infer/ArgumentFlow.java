package bashdoc.parse.infer;

import bashdoc.model.Text;
import bashdoc.shell.Definition;
import bashdoc.shell.Scope;
import bashdoc.shell.Statement;
import bashdoc.shell.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Follows a command's arguments through the code that gets them: the top level, and the functions
 * that are called with {@code "$@"}. Code that they never reach says nothing about the command.
 */
final class ArgumentFlow {
  private static final int MOST_CALLS_DEEP = 8;

  final OptionSet options = new OptionSet();

  /** The choices that are made on the first argument. */
  final List<Choice> dispatch = new ArrayList<>();

  /** The choices that an option loop makes, among which commands sometimes stand. */
  final List<Choice> looped = new ArrayList<>();

  /** The statements that look the first argument up in an array. */
  final List<Statement> lookups = new ArrayList<>();

  /** The parameters that have held the first argument. */
  final Set<String> everFirst = new HashSet<>(Set.of("1"));

  private final ScriptCode code;
  private final Set<Scope> visited;

  ArgumentFlow(ScriptCode code) {
    this(code, new HashSet<>());
  }

  private ArgumentFlow(ScriptCode code, Set<Scope> visited) {
    this.code = code;
    this.visited = visited;
  }

  /** The options of the subcommand that a choice leads to. Each function is followed only once. */
  OptionSet optionsBelow(Choice choice) {
    ArgumentFlow below = new ArgumentFlow(code, visited);
    below.walk(choice.scope(), new HashSet<>(Set.of("@")), 0);
    return below.options;
  }

  void follow(Scope scope) {
    walk(scope, new HashSet<>(Set.of("1", "@")), 0);
  }

  /**
   * Walks a scope in source order.
   *
   * @param first the parameters that hold the first argument, and "@" while the rest are intact
   */
  private void walk(Scope scope, Set<String> first, int depth) {
    List<Statement> statements = code.outline.statementsIn(scope);
    int next = 0;
    for (Scope inner : scope.children()) {
      for (; next < statements.size() && statements.get(next).offset() < inner.offset(); next++) {
        if (statements.get(next).scope().equals(scope)) {
          step(statements.get(next), first, depth);
        }
      }
      enter(inner, first, depth);
    }
    for (; next < statements.size(); next++) {
      if (statements.get(next).scope().equals(scope)) {
        step(statements.get(next), first, depth);
      }
    }
  }

  private void enter(Scope scope, Set<String> first, int depth) {
    List<Choice> choices = OptionLoops.choicesIn(code, scope, first);
    if (!choices.isEmpty()) {
      readChoices(choices, first, depth);
    } else if (scope.kind() == Scope.Kind.LOOP && first.contains("@")) {
      for (Statement condition : code.outline.conditionOf(scope)) {
        if (condition.command().equals("getopts")) {
          OptionLoops.readGetopts(code, condition, options);
        }
      }
      looped.addAll(OptionLoops.readLoop(code, scope, options));
    } else if (scope.kind() == Scope.Kind.GROUP || scope.kind() == Scope.Kind.BRANCH) {
      Set<String> inner = new HashSet<>(first);
      walk(scope, inner, depth);
      // A branch may not run, so only what it adds is kept.
      first.addAll(inner);
      if (scope.parent() != null && scope.parent().kind() == Scope.Kind.FUNCTION) {
        first.retainAll(inner);
      }
    }
  }

  private void readChoices(List<Choice> choices, Set<String> first, int depth) {
    boolean values = false;
    for (Choice choice : choices) {
      values |= choice.testsValue();
    }
    for (Choice choice : choices) {
      if (choice.patterns().contains("*")) {
        walk(choice.scope(), new HashSet<>(first), depth);
      } else if (!choice.refuses() && !(values && choice.options().isEmpty())) {
        if (!choice.spellsCommandAsOption()) {
          options.add(
              choice,
              choice.words().isEmpty() && choice.takesValue(!first.contains("1")),
              code.remarkOn(choice.scope()));
        }
        dispatch.add(choice);
      }
    }
  }

  private void step(Statement statement, Set<String> first, int depth) {
    String command = statement.command();
    Definition called = code.function(command);
    for (String parameter : first) {
      if (looksUp(statement, parameter)) {
        lookups.add(statement);
      }
    }
    if (command.equals("shift")
        && !statement.word(1).contains("OPTIND")
        && !isConditional(statement)) {
      first.remove("1");
    } else if (replacesArguments(code, statement)) {
      first.remove("1");
      first.remove("@");
    } else if (called != null && !statement.arguments().isEmpty() && depth < MOST_CALLS_DEEP) {
      String argument = statement.arguments().get(0);
      Set<String> passed = new HashSet<>(first);
      boolean all = isAllArguments(argument) && first.contains("@");
      if (!all) {
        passed.remove("@");
      }
      boolean named =
          command.equals("main") && first.contains(String.valueOf(Words.parameter(argument)));
      if (!all && named) {
        passed.add("1");
      }
      if ((all || named) && visited.add(called.scope())) {
        walk(called.scope(), passed, depth + 1);
      }
    } else if (called != null && command.equals("main") && visited.add(called.scope())) {
      Set<String> globals = new HashSet<>(first);
      globals.removeAll(Set.of("1", "@"));
      walk(called.scope(), globals, depth + 1);
    } else if (first.size() < 50) {
      bind(statement, first, first);
      everFirst.addAll(first);
    }
  }

  private static boolean looksUp(Statement statement, String parameter) {
    for (String word : statement.words()) {
      if (!parameter.equals("@")
          && word.contains("[")
          && (word.contains("[$" + parameter)
              || word.contains("[${" + parameter)
              || word.contains("[\"$" + parameter)
              || word.contains("[\"${" + parameter))) {
        return true;
      }
    }
    return false;
  }

  private boolean isConditional(Statement statement) {
    String text = code.outline.source().text();
    int before = statement.offset() - 1;
    while (Text.isSpace(Text.at(text, before))) {
      before--;
    }
    return Text.isOneOf(Text.at(text, before), "&|");
  }

  /** Adds the variables that a statement fills from one of the sources, and drops the others. */
  static void bind(Statement statement, Set<String> sources, Set<String> holders) {
    if (statement.command().equals("read")) {
      statement.arguments().forEach(holders::remove);
    }
    if (!statement.command().isEmpty() && !statement.isDeclaration()) {
      return;
    }
    for (String word : statement.words()) {
      String name = Words.assignedName(word);
      String source = name == null ? null : Words.parameter(Words.assignedValue(word));
      if (name != null && source != null && !source.equals("@") && sources.contains(source)) {
        holders.add(name);
      } else if (name != null && word.contains("$")) {
        holders.remove(name);
      }
    }
  }

  static boolean isAllArguments(String word) {
    String parameter = Words.parameter(word);
    return "@".equals(parameter) || "*".equals(parameter) || word.equals("${1+\"$@\"}");
  }

  /** After {@code set -- other words}, {@code $1} is not what the user typed. */
  static boolean replacesArguments(ScriptCode code, Statement statement) {
    if (!statement.command().equals("set")
        || code.usesGetopt()
        || Choice.mentions(statement, "@")) {
      return false;
    }
    String first = statement.word(statement.commandIndex() + 1);
    boolean fromArguments = Text.lower(Text.last(statement.words())).contains("[@]");
    return !fromArguments
        && (first.equals("--")
            || first.equals("-")
            || (!first.isEmpty() && !Text.isOneOf(first.charAt(0), "-+")));
  }
}
