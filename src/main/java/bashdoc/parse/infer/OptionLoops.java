package bashdoc.parse.infer;

import bashdoc.model.Text;
import bashdoc.shell.Scope;
import bashdoc.shell.Statement;
import bashdoc.shell.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads options from {@code getopts}, and from loops that compare each argument with patterns. */
final class OptionLoops {
  private OptionLoops() {}

  static void readGetopts(ScriptCode code, Statement getopts, OptionSet options) {
    List<String> arguments = getopts.arguments();
    boolean ownArguments =
        arguments.size() == 2
            || (arguments.size() == 3 && "@".equals(Words.parameter(arguments.get(2))));
    String letters = ownArguments ? code.literal(arguments.get(0)) : null;
    Map<String, String> remarks = new HashMap<>();
    for (Scope inner :
        getopts.scope().kind() == Scope.Kind.LOOP ? getopts.scope().children() : List.<Scope>of()) {
      for (Scope arm : inner.kind() == Scope.Kind.CASE ? inner.children() : List.<Scope>of()) {
        for (String pattern : arm.words()) {
          remarks.put(Words.unquote(pattern), code.remarkOn(arm));
        }
      }
    }
    for (int i = 0; letters != null && i < letters.length(); i++) {
      String letter = letters.substring(i, i + 1);
      if (Text.isAlphanumeric(letters.charAt(i))) {
        options.add(
            List.of("-" + letter),
            Text.at(letters, i + 1) == ':',
            remarks.getOrDefault(letter, ""));
      }
    }
  }

  /** Reads a loop if it walks over the arguments, and returns the choices that it makes. */
  static List<Choice> readLoop(ScriptCode code, Scope loop, OptionSet options) {
    Set<String> current = new HashSet<>();
    List<String> header = loop.words();
    if (header.size() == 2 || (header.size() == 4 && ArgumentFlow.isAllArguments(header.get(3)))) {
      current.add(header.get(1));
    } else if (!header.isEmpty()) {
      return List.of();
    }
    int firstShift = Integer.MAX_VALUE;
    boolean shifts = false;
    for (Statement statement : code.outline.statementsIn(loop)) {
      if (ArgumentFlow.replacesArguments(code, statement) && statement.scope().equals(loop)) {
        return List.of();
      }
      boolean shift = statement.command().equals("shift");
      shifts |= shift;
      if (statement.scope().equals(loop) && header.isEmpty()) {
        firstShift = shift ? Math.min(firstShift, statement.offset()) : firstShift;
        if (firstShift == Integer.MAX_VALUE) {
          ArgumentFlow.bind(statement, Set.of("1"), current);
        }
      }
    }
    if (header.isEmpty() && !shifts) {
      return List.of();
    }
    List<Choice> choices = new ArrayList<>();
    for (Scope inner : loop.children()) {
      boolean shifted = firstShift < inner.offset();
      if (header.isEmpty() && !shifted) {
        current.add("1");
      } else {
        current.remove("1");
      }
      for (Choice choice : choicesIn(code, inner, current)) {
        if (!choice.refuses()) {
          options.add(choice, choice.takesValue(shifted), code.remarkOn(choice.scope()));
          choices.add(choice);
        }
      }
    }
    return choices;
  }

  /** The choices that a {@code case} or a branch makes on one of these parameters. */
  static List<Choice> choicesIn(ScriptCode code, Scope scope, Set<String> parameters) {
    List<Choice> choices = new ArrayList<>();
    if (scope.kind() == Scope.Kind.BRANCH) {
      Choice choice = Choice.ofBranch(code.outline, scope, parameters);
      if (!choice.patterns().isEmpty()) {
        choices.add(choice);
      }
    }
    String subject = scope.kind() == Scope.Kind.CASE ? Words.parameter(scope.words().get(0)) : null;
    if (subject != null && parameters.contains(subject)) {
      for (Scope arm : scope.children()) {
        choices.add(Choice.ofArm(code.outline, arm));
      }
    }
    return choices;
  }
}
