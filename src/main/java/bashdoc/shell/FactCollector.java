package bashdoc.shell;

import bashdoc.model.BodyFacts;
import bashdoc.model.BodyFacts.Doubt;
import bashdoc.model.Script;
import bashdoc.model.Text;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Works out what the body of each function does, for the checks of docs against code. */
public final class FactCollector {
  private final Outline outline;
  private final Map<Scope, BodyFacts> facts = new HashMap<>();
  private final Set<String> writtenNames = new HashSet<>();

  /** The offsets of each {@code "$@"} that is the whole argument list of a call. */
  private final BitSet forwarded = new BitSet();

  public FactCollector(Outline outline) {
    this.outline = outline;
    for (Statement statement : outline.statements) {
      noteWrittenNames(statement);
      if (statement.scope().function != null) {
        noteStatement(statement, factsOf(statement.scope().function));
      }
    }
    for (Expansion expansion : outline.expansions) {
      noteExpansion(expansion);
    }
  }

  public BodyFacts factsOf(Scope function) {
    return facts.computeIfAbsent(
        function,
        unused ->
            new BodyFacts(
                new TreeMap<>(),
                new TreeMap<>(),
                new LinkedHashMap<>(2),
                new HashSet<>(2),
                new HashSet<>(2),
                new HashSet<>(2),
                new HashSet<>(2)));
  }

  /**
   * Every name that the code spells without expanding it. That covers assignments, and also {@code
   * read NAME}, arithmetic, and a name handed to a function that assigns through a nameref.
   */
  public Set<String> writtenNames() {
    return writtenNames;
  }

  private void noteWrittenNames(Statement statement) {
    boolean prints = statement.command().equals("echo");
    for (String word :
        statement.command().equals("alias") ? statement.arguments() : List.<String>of()) {
      writtenNames.add(Script.ALIAS_MARK + Text.before(Words.unquote(word), "="));
    }
    for (String word : statement.words()) {
      int start = 0;
      while (start < word.length()) {
        int end = Text.skipWord(word, start);
        boolean expanded =
            Text.at(word, start - 1) == '$' || (start > 1 && word.startsWith("${", start - 2));
        if (end > start && !expanded && (!prints || Text.at(word, end) == '=')) {
          writtenNames.add(word.substring(start, end));
        }
        start = end + 1;
      }
    }
  }

  private void noteExpansion(Expansion expansion) {
    int number = Text.number(expansion.name());
    Scope function = expansion.scope().function;
    int counted =
        expansion.name().equals(Expansion.COUNT)
            ? ArgumentUses.counted(outline.source.text(), expansion.offset())
            : -1;
    if (Text.isIdentifier(expansion.name())) {
      writtenNames.add(expansion.name());
    } else if (function != null && counted >= 0) {
      factsOf(function).counted().add(counted);
    } else if (function != null && number < 0 && !forwarded.get(expansion.offset())) {
      factsOf(function).doubts().add(Doubt.READS_ANY_ARGUMENT);
    } else if (function != null && number > 0) {
      factsOf(function).reads().putIfAbsent(number, outline.source.positionAt(expansion.offset()));
    }
  }

  private void noteStatement(Statement statement, BodyFacts body) {
    String command = statement.command();
    List<String> arguments = statement.arguments();
    body.calls().add(command);
    if (arguments.size() == 1
        && "@".equals(Words.parameter(arguments.get(0)))
        && outline.source.text().startsWith(command + " \"$", statement.offset())) {
      body.forwards().add(command);
      forwarded.set(statement.offset() + command.length() + 2);
    }
    switch (command) {
      case "shift" -> body.doubts().add(Doubt.MOVES_ARGUMENTS);
      case "set" -> noteIf(setsArguments(arguments), Doubt.MOVES_ARGUMENTS, body);
      case "eval", "source", "." -> body.doubts().add(Doubt.RUNS_UNSEEN_CODE);
      case "trap" ->
          noteIf(
              statement.word(1).startsWith("'") && statement.word(1).contains("$"),
              Doubt.READS_ANY_ARGUMENT,
              body);
      case "zparseopts" -> body.doubts().add(Doubt.MOVES_ARGUMENTS);
      case "for", "select" ->
          noteIf(
              arguments.size() == 1 && !arguments.contains("in"), Doubt.READS_ANY_ARGUMENT, body);
      case "return", "exit" -> noteExit(statement, body);
      case "[[", "[", "test" -> body.counted().addAll(testedWithV(arguments));
      case "getopts" -> noteOptions(statement, body);
      default -> noteIf(assignsByName(statement), Doubt.ASSIGNS_BY_NAME, body);
    }
    for (String word : statement.words()) {
      noteIf(word.contains("BASH_ARGV") || word.contains("$argv"), Doubt.READS_ANY_ARGUMENT, body);
    }
  }

  private static void noteIf(boolean holds, Doubt doubt, BodyFacts body) {
    if (holds) {
      body.doubts().add(doubt);
    }
  }

  private static List<Integer> testedWithV(List<String> words) {
    int number =
        words.contains("-v") && words.indexOf("-v") + 1 < words.size()
            ? Text.number(words.get(words.indexOf("-v") + 1))
            : -1;
    return number < 0 ? List.of() : List.of(number);
  }

  private static boolean setsArguments(List<String> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      String word = arguments.get(i);
      if (word.equals("--") || word.equals("-") || !Text.isOneOf(word.charAt(0), "-+")) {
        return true;
      }
      i += word.endsWith("o") ? 1 : 0;
    }
    return false;
  }

  private static boolean assignsByName(Statement statement) {
    String command = statement.command();
    String previous = "";
    for (String word : statement.arguments()) {
      boolean computed = Text.before(word, "=").contains("$");
      boolean found =
          switch (command) {
            case "printf" -> computed && previous.equals("-v");
            case "read", "mapfile", "readarray" ->
                computed && !Text.isOneOf(Text.lastChar(previous), "pdtnNu");
            default ->
                statement.isDeclaration()
                    && (computed || (word.startsWith("-") && word.contains("n")));
          };
      if (found) {
        return true;
      }
      previous = word;
    }
    return false;
  }

  private void noteExit(Statement statement, BodyFacts body) {
    int code = Text.number(Words.unquote(statement.word(statement.commandIndex() + 1)));
    if (code >= 0
        && code <= 255
        && !statement.scope().inSubshell
        && !runsApart(statement.scope())) {
      body.exits().putIfAbsent(code, outline.source.positionAt(statement.offset()));
    }
  }

  /** Whether a scope, or one around it, is part of a pipeline or runs in the background. */
  private boolean runsApart(Scope inner) {
    String text = outline.source.text();
    for (Scope scope = inner;
        scope != null && scope.kind != Scope.Kind.FUNCTION;
        scope = scope.parent) {
      int before = scope.offset - 1;
      while (Text.isOneOf(Text.at(text, before), " \t\n\\")) {
        before--;
      }
      int after = Text.skip(text, scope.endOffset, " \t");
      boolean piped = Text.at(text, before) == '|' && Text.at(text, before - 1) != '|';
      if (piped
          || (Text.isOneOf(Text.at(text, after), "|&")
              && !Text.isOneOf(Text.at(text, after + 1), "|&>"))) {
        return true;
      }
    }
    return false;
  }

  private void noteOptions(Statement statement, BodyFacts body) {
    body.doubts().add(Doubt.READS_ANY_ARGUMENT);
    List<String> arguments = statement.arguments();
    String letters = arguments.isEmpty() ? null : Words.literal(arguments.get(0));
    boolean ownArguments = arguments.size() < 3 || "@".equals(Words.parameter(arguments.get(2)));
    for (int i = 0; letters != null && ownArguments && i < letters.length(); i++) {
      if (Text.isAlphanumeric(letters.charAt(i))) {
        body.options()
            .putIfAbsent("-" + letters.charAt(i), outline.source.positionAt(statement.offset()));
      }
    }
  }
}
