package bashdoc.lsp;

import bashdoc.analysis.Words;
import bashdoc.index.Located;
import bashdoc.index.Selection;
import bashdoc.model.Command;
import bashdoc.model.Dialect;
import bashdoc.model.Doc;
import bashdoc.model.Param;
import bashdoc.model.Range;
import bashdoc.model.Reference;
import bashdoc.model.ShellFunction;
import bashdoc.model.Text;
import bashdoc.model.Use;
import bashdoc.model.Variable;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out what the name at the cursor means. */
record Lookup(Names names, Spot spot) {
  private static final String ARGC_PREFIX = "argc_";

  /** A name in code or after {@code @see}. */
  @Nullable Use name() {
    Word word = spot.word;
    if (spot.variable != null) {
      return spot.variable;
    }
    if (word != null) {
      WordPart.Target target = isPassed(word) ? null : word.target();
      String name =
          target != null
              ? target.name()
              : isCalled(word)
                  ? Words.fixedText(word.target() == null ? word : word.value())
                  : calledInText(word);
      return new Use(name, spot.rangeOf(word));
    }
    for (ShellFunction function : spot.script.functions()) {
      if (spot.isIn(function.nameRange())) {
        return new Use(function.name(), function.nameRange());
      }
    }
    for (Doc doc : spot.comment == null ? List.<Doc>of() : Names.docsOf(spot.script)) {
      for (Reference reference : doc.see()) {
        Range range = Names.rangeOfName(reference, spot.source);
        if (spot.isIn(range)) {
          return new Use(reference.name(), range);
        }
      }
    }
    return null;
  }

  private boolean isCalled(Word word) {
    return spot.command == null || word.equals(spot.command.nameWord()) || isPassed(word);
  }

  private boolean isPassed(Word word) {
    return spot.command != null
        && (word.target() == null || spot.offset >= word.value().start())
        && PassedNames.isPassed(word, spot.command, spot.script, names);
  }

  /** The function that a word such as the code of a trap calls, or "". */
  private String calledInText(Word word) {
    Range range = spot.rangeOf(word);
    return spot.script.allCalls().stream()
        .filter(call -> call.range().equals(range))
        .map(Use::name)
        .filter(name -> names.function(name, spot.script, spot.line) != null)
        .findFirst()
        .orElse("");
  }

  /** All that it may mean, the likeliest first. */
  List<Located<ShellFunction>> functions() {
    for (ShellFunction function : spot.script.functions()) {
      if (spot.isIn(function.nameRange())) {
        return List.of(new Located<>(spot.script, function));
      }
    }
    Use name = name();
    return name == null || isVariable()
        ? List.of()
        : names.functions(name.name(), spot.script, spot.line);
  }

  private boolean isVariable() {
    return spot.variable != null
        || (spot.word != null && spot.word.target() != null && !isPassed(spot.word));
  }

  @Nullable Located<Variable> variable() {
    Use name = name();
    Located<Variable> found =
        name == null || spot.script.factsAt(spot.line).locals().contains(name.name())
            ? null
            : names.index().variable(name.name(), spot.script.path(), spot.line);
    return found != null
            && (spot.comment != null
                || isVariable() != (found.item().kind() == Variable.Kind.ALIAS))
        ? found
        : null;
  }

  /** The option or argument that argc hands over in this variable. A handler's own comes first. */
  @Nullable Param parameter() {
    Use name = name();
    if (name == null
        || !isVariable()
        || !name.name().startsWith(ARGC_PREFIX)
        || spot.script.dialect() != Dialect.ARGC) {
      return null;
    }
    ShellFunction around = spot.script.functionAt(spot.line);
    Selection own =
        around == null || !around.handler()
            ? null
            : Selection.ofHandler(names.project, new Located<>(spot.script, around));
    List<Command> commands = new ArrayList<>();
    (own == null ? names.project : own.project())
        .commands()
        .forEach(command -> addAll(command, commands));
    if (own == null) {
      commands.removeIf(command -> !command.file().equals(spot.script.path()));
    } else {
      Collections.reverse(commands.subList(0, Math.min(commands.size(), own.ancestors() + 1)));
    }
    for (Command command : commands) {
      List<Param> all = new ArrayList<>(command.doc().options());
      all.addAll(command.doc().args());

      for (Param each : all) {
        if (name.name().equals(variableOf(each))) {
          return each;
        }
      }
    }
    return null;
  }

  private static String variableOf(Param parameter) {
    String name = Text.from(parameter.name(), Text.skip(parameter.name(), 0, "-"));
    return ARGC_PREFIX
        + name.replace("+", "plus_").replace('-', '_').replace('.', '_').replace(':', '_');
  }

  private static void addAll(Command command, List<Command> all) {
    all.add(command);
    command.subcommands().forEach(child -> addAll(child, all));
  }
}
