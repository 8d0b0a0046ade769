package bashdoc.parse.infer;

import bashdoc.model.Dialect;
import bashdoc.model.Doc;
import bashdoc.model.Label;
import bashdoc.model.Text;
import bashdoc.parse.command.CommandDraft;
import bashdoc.parse.command.CommandReading;
import bashdoc.parse.doc.ScriptDocs;
import bashdoc.shell.Definition;
import bashdoc.shell.Outline;
import bashdoc.shell.PrintedText;
import bashdoc.shell.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out the options and subcommands of a script with no tags. When unsure, it leaves out. */
public final class InferredDialect {
  private final ScriptCode code;
  private final ScriptDocs docs;
  private final CommandReading reading = new CommandReading();
  private final CommandDraft root;
  private final UsageText usage;
  private final ArgumentFlow flow;

  private InferredDialect(Outline outline, ScriptDocs docs) {
    code = new ScriptCode(outline);
    this.docs = docs;
    root = draft(CommandDraft.programName(outline.source()), 1);
    usage = new UsageText(outline, root.name);
    flow = new ArgumentFlow(code);
  }

  public static CommandReading read(Outline outline, ScriptDocs docs) {
    InferredDialect dialect = new InferredDialect(outline, docs);
    dialect.flow.follow(outline.root());
    dialect.readProgram();
    return dialect.reading;
  }

  private CommandDraft draft(String name, int line) {
    CommandDraft command =
        new CommandDraft(name, code.outline.source().path(), line, Dialect.PLAIN);
    command.inferred = true;
    return command;
  }

  private void readProgram() {
    List<Choice> choices = new ArrayList<>(flow.dispatch);
    choices.addAll(flow.looped);
    for (Choice choice : choices) {
      if (choice.patterns().contains("--help") || choice.patterns().contains("-h")) {
        usage.read(PrintedText.of(code.outline, choice.scope()));
      }
    }
    Doc header = docs.headerWithBrief();
    usage.read(header.description());
    root.doc.addAll(header);

    readSubcommands();
    flow.options.addTo(root.doc, usage);
    for (Statement lookup : flow.lookups) {
      DispatchTable.read(code, lookup)
          .forEach((name, function) -> addSubcommand(List.of(name), function.line(), function, ""));
    }
    if (flow.options.isEmpty() && root.subcommands().isEmpty()) {
      return;
    }
    if (!root.doc.hasDescription()) {
      root.doc.describe(usage.summary());
    }
    if (header.label(Label.USAGE) == null && !usage.synopsis().isEmpty()) {
      root.doc.labels.add(new Label(Label.USAGE, usage.synopsis()));
    }
    reading.command = root;
  }

  private void readSubcommands() {
    List<Choice> choices = new ArrayList<>();
    Map<String, Integer> mentions = new HashMap<>();
    Map<String, Integer> callers = new HashMap<>();
    for (Choice choice : flow.dispatch) {
      if (!choice.words().isEmpty()) {
        choices.add(choice);
      }
    }
    for (Choice choice : flow.looped) {
      if (!choice.words().isEmpty() && !usage.describe(choice.words().get(0)).isEmpty()) {
        choices.add(choice);
      }
    }
    for (Choice choice : choices) {
      for (String word : choice.words()) {
        mentions.merge(word, 1, Integer::sum);
      }
      for (Definition function : calledBy(choice)) {
        callers.merge(function.name(), 1, Integer::sum);
      }
    }
    // One word alone is as likely a special value of an ordinary argument.
    if (choices.size() < 2
        && (choices.isEmpty() || usage.describe(choices.get(0).words().get(0)).isEmpty())) {
      for (Choice choice : choices) {
        flow.options.add(choice.options(), false, "");
      }
      return;
    }
    for (Choice choice : choices) {
      List<Definition> own = calledBy(choice);
      own.removeIf(function -> callers.getOrDefault(function.name(), 0) > 1);
      Definition handler =
          own.size() == 1
                  && (choice.body().size() <= 3
                      || own.get(0).name().contains(choice.words().get(0)))
              ? own.get(0)
              : null;
      for (List<String> names : commandsOf(choice, mentions)) {
        CommandDraft command =
            addSubcommand(
                names,
                code.lineOf(choice.scope().offset()),
                handler,
                code.remarkOn(choice.scope()));
        if (choice.spellsCommandAsOption()
            && names.containsAll(choice.words())
            && !command.aliases.containsAll(choice.options())) {
          command.aliases.addAll(choice.options());
        }
        flow.optionsBelow(choice).addTo(command.doc, usage);
      }
    }
  }

  private List<Definition> calledBy(Choice choice) {
    Map<String, Definition> called = new LinkedHashMap<>();
    for (Statement statement : choice.body()) {
      Definition function = code.function(statement.command());
      if (function != null) {
        called.put(function.name(), function);
      }
    }
    return new ArrayList<>(called.values());
  }

  /** Words that share an arm are aliases, unless some code tells them apart. */
  private List<List<String>> commandsOf(Choice choice, Map<String, Integer> mentions) {
    List<String> words = choice.words();
    boolean apart = choice.body().isEmpty() || choice.body().get(0).command().equals(":");
    for (String parameter : flow.everFirst) {
      boolean passedOn = parameter.equals("@") || parameter.equals("1");
      apart |=
          choice.mentions(parameter)
              && !(passedOn
                  && (choice.body().get(0).command().equals("shift") || flow.everFirst.size() > 2));
    }
    Set<String> descriptions = new HashSet<>();
    for (String word : words) {
      apart |= !Objects.equals(mentions.get(word), mentions.get(words.get(0)));
      descriptions.add(usage.describe(word));
    }
    descriptions.remove("");
    List<List<String>> commands = new ArrayList<>();
    for (String word : words) {
      if (commands.isEmpty()
          || ((apart || descriptions.size() > 1)
              && word.length() > 2
              && Text.last(commands).get(0).length() > 2)) {
        commands.add(new ArrayList<>());
      }
      List<String> names = Text.last(commands);
      names.add(
          !names.isEmpty() && names.get(0).length() <= 2 && word.length() > 2 ? 0 : names.size(),
          word);
    }
    return commands;
  }

  private CommandDraft addSubcommand(
      List<String> names, int line, @Nullable Definition handler, String remark) {
    CommandDraft command = root.find(names.get(0));
    if (command == null) {
      command = draft(names.get(0), line);
      command.aliases.addAll(names.subList(1, names.size()));
      root.add(command);
    }
    for (String name : names) {
      if (!command.doc.hasDescription()) {
        command.doc.describe(usage.describe(name));
      }
    }
    Doc comment = handler == null ? Doc.EMPTY : docs.docOf(handler);
    boolean usesComment = !command.doc.hasDescription() && !comment.isEmpty();
    if (usesComment) {
      command.doc.addAll(comment);
    }
    if (!command.doc.hasDescription()) {
      command.doc.describe(remark);
    }
    // A function whose comment the command does not show is still listed with it.
    if (handler != null && (usesComment || comment.isEmpty())) {
      reading.handlers.put(handler.scope(), command.doc.build().description());
    }
    return command;
  }
}
