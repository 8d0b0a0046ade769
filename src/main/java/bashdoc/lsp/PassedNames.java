package bashdoc.lsp;

import bashdoc.analysis.Words;
import bashdoc.index.Located;
import bashdoc.model.CodeFacts;
import bashdoc.model.Range;
import bashdoc.model.Script;
import bashdoc.model.ShellFunction;
import bashdoc.model.Text;
import bashdoc.syntax.Parser;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds the words that hand a function on by its name, as in {@code export -f greet}. */
final class PassedNames {
  /** The builtins of bash and zsh that take a function's name. */
  private static final Set<String> TAKERS =
      Text.wordSet("type command complete compgen eval autoload unfunction functions compdef zle");

  private PassedNames() {}

  static List<Range> of(String name, Script script, Names names) {
    List<Range> uses = new ArrayList<>();
    if (script.source().text().contains(name)) {
      Parser.parse(script.source())
          .root()
          .walk(
              node -> {
                for (Word word :
                    node instanceof SimpleCommand command ? command.words() : List.<Word>of()) {
                  Word value = word.target() == null ? word : word.value();
                  if (name.equals(value.literal())
                      && isPassed(word, (SimpleCommand) node, script, names)) {
                    uses.add(script.source().range(value.start(), value.end()));
                  }
                }
                return true;
              });
    }
    return uses;
  }

  /**
   * A name with a mark in it, such as log_info, is the function's wherever it is not just printed.
   * A plain word is only for a command that can run it: "git log" calls no function log.
   */
  static boolean isPassed(Word word, SimpleCommand command, Script script, Names names) {
    String name = (word.target() == null ? word : word.value()).literal();
    int line = script.source().lineAt(word.start());
    if (name == null
        || word.equals(command.nameWord())
        || names.function(name, script, line) == null) {
      return false;
    }
    String taker = command.name();
    if (word.target() != null) {
      return Text.hasAny(name, "_:.");
    }
    if (command.isDeclaration() || taker.equals("unset")) {
      return Words.hasOption(command, 'f') || Words.hasOption(command, 'F');
    }
    Located<ShellFunction> function = names.function(taker, script, line);
    boolean runsWords =
        function == null
            ? TAKERS.contains(taker)
            : function.item().facts().doubts().contains(CodeFacts.Doubt.CALLS_BY_NAME)
                || function.item().facts().doubts().contains(CodeFacts.Doubt.RUNS_UNSEEN_CODE);
    return runsWords
        || (Text.hasAny(name, "_:.") && !taker.equals("echo") && !taker.equals("printf"));
  }
}
