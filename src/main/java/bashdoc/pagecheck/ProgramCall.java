package bashdoc.pagecheck;

import bashdoc.model.Acceptance;
import bashdoc.model.Command;
import bashdoc.model.Dialect;
import bashdoc.model.Param;
import bashdoc.model.Script;
import bashdoc.model.Spelling;
import bashdoc.model.Text;
import bashdoc.syntax.Word;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows the words of one call through a program, as long as it is sure what each of them is. */
final class ProgramCall {
  /** A word that the program does not take. */
  record Refusal(Word word, String subject, String message) {}

  /** These often fall to the arm for unknown words, which prints the help. */
  private static final Set<String> ALWAYS_FINE = Text.wordSet("-h -? --help -help --usage help");

  /** What pages write in the place of real words. */
  private static final Set<String> PLACEHOLDERS =
      Text.wordSet("option options flag flags command commands subcommand cmd action");

  private final Command program;
  private final Acceptance code;
  private final Map<String, Param> options = new LinkedHashMap<>();
  private Command command;
  private String path = "";

  ProgramCall(Command program, Script script) {
    this.program = program;
    code = script.acceptance();
    command = program;
    addOptions(program);
  }

  /** Which level takes an option is not always known, so any will do. */
  private void addOptions(Command owner) {
    owner
        .doc()
        .options()
        .forEach(option -> option.names().forEach(name -> options.putIfAbsent(name, option)));
    owner.subcommands().forEach(this::addOptions);
  }

  /** The first word that is refused, or null. */
  @Nullable Refusal follow(List<Word> words) {
    int next = 0;
    while (next < words.size()) {
      Word word = words.get(next++);
      String text = Text.before(word.written(), "=");
      String bare = Text.strip(text, "-");
      if (!Text.isName(bare, "-:")
          || !Text.isLetter(bare.charAt(0))
          || ALWAYS_FINE.contains(text)
          || !command.file().equals(program.file())) {
        return null;
      }
      Param option = options.get(text);
      Command below = subcommand(text);
      if (below != null) {
        command = below;
        path += " " + below.name();
      } else if (option != null && !option.hasOpenCount()) {
        next += word.written().contains("=") || option.mayOmitValue() ? 0 : option.valueCount();
      } else if (option != null
          || PLACEHOLDERS.contains(bare)
          || (bare.length() > 1 && !bare.equals(Text.lower(bare)))) {
        return null;
      } else if (text.startsWith("-")) {
        return refusesOption(text) ? refusal(word, text, "option", options.keySet()) : null;
      } else {
        return word.is(text) && refusesVerb(text)
            ? refusal(
                word, text, "command", command.subcommands().stream().map(Command::name).toList())
            : null;
      }
    }
    return null;
  }

  private @Nullable Command subcommand(String name) {
    return command.subcommands().stream()
        .filter(below -> below.name().equals(name) || below.aliases().contains(name))
        .findFirst()
        .orElse(null);
  }

  /** argc refuses what is not declared, unless a default command or an argument takes the rest. */
  private boolean isClosedByArgc() {
    return command.dialect() == Dialect.ARGC
        && command.subcommands().stream().noneMatch(Command::isDefault)
        && command.doc().args().stream().noneMatch(Param::multiple);
  }

  private boolean refusesOption(String option) {
    boolean mayBeCluster = !option.startsWith("--") && options.containsKey(option.substring(0, 2));
    return !mayBeCluster
        && (isClosedByArgc()
            ? !option.equals("--version") && !option.equals("-V") && !options.isEmpty()
            : code.knowsOptions() && !code.mayTake(option));
  }

  private boolean refusesVerb(String verb) {
    return !command.subcommands().isEmpty()
        && (isClosedByArgc()
            ? command.doc().args().isEmpty()
            : code.closedVerbs().contains(path) && !code.names(verb));
  }

  private Refusal refusal(Word word, String text, String kind, Collection<String> others) {
    String caller = program.invokedAs() + path;
    // Any single letter is one edit from any other.
    return new Refusal(
        word,
        caller + " " + text,
        caller
            + " has no "
            + kind
            + " "
            + Text.abbreviate(text)
            + (text.length() > 2 ? Spelling.hint(text, others) : ""));
  }
}
