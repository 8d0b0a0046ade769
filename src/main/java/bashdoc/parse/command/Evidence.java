package bashdoc.parse.command;

import bashdoc.analysis.flow.FoundCommand;
import bashdoc.analysis.flow.FoundOption;
import bashdoc.analysis.help.HelpMerger;
import bashdoc.analysis.help.HelpPage;
import bashdoc.analysis.help.HelpRow;
import bashdoc.analysis.help.HelpedCommand;
import bashdoc.analysis.help.Synopsis;
import bashdoc.model.Text;
import bashdoc.parse.framework.Declarations;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the code, the help and a framework each show of one program, as one tree. */
final class Evidence {
  final HelpedCommand root;

  private final Map<HelpedCommand, FoundCommand> commands = new HashMap<>();
  private final Map<HelpedCommand.Option, FoundOption> options = new HashMap<>();
  private final Map<HelpedCommand, Declarations.Part> parts = new HashMap<>();
  private final Map<String, List<HelpedCommand>> helpCallers = new HashMap<>();
  private final HelpMerger merger;

  Evidence(FoundCommand program) {
    root = add(program, null);
    Map<String, HelpedCommand> onlyCallers = new HashMap<>();
    helpCallers.forEach(
        (function, callers) -> {
          if (callers.size() == 1) {
            onlyCallers.put(function, callers.get(0));
          }
        });
    merger = new HelpMerger(root, onlyCallers);
  }

  private HelpedCommand add(FoundCommand found, @Nullable HelpedCommand parent) {
    HelpedCommand command = new HelpedCommand(found.names(), parent);
    commands.put(command, found);
    HelpRow own = found.help();
    command.rows.addAll(own == null ? List.of() : List.of(own));
    found
        .helpShown()
        .forEach(
            function ->
                helpCallers.computeIfAbsent(function, unused -> new ArrayList<>()).add(command));
    found.options().forEach(option -> options.put(command.addOption(option.names()), option));
    for (HelpedCommand.Option option : command.options) {
      HelpRow row = Objects.requireNonNull(options.get(option)).help();
      if (row != null) {
        command.describe(option, row);
      }
    }
    found.subcommands().forEach(below -> add(below, command));
    return command;
  }

  void addHelp(List<HelpPage> pages) {
    merger.merge(pages);
  }

  void addHeader(HelpPage page) {
    merger.merge(page, root);
    merger.finish();
  }

  void addDeclarations(Declarations declarations) {
    Map<HelpedCommand, HelpPage> pages = new LinkedHashMap<>();
    declarations.parts.forEach(
        (path, part) -> {
          HelpedCommand command = commandAt(path);
          command.addNames(part.aliases);
          parts.put(command, part);
          pages.put(
              command,
              HelpPage.read(
                  part.help.toString(), root.names.get(0), Set.of(), HelpPage.Source.HELP));
        });
    pages.forEach(
        (command, page) -> {
          List<Synopsis> synopses = declarations.usageNamesCommands ? page.synopses() : List.of();
          synopses.forEach(synopsis -> commandAt(synopsis.words()));
          merger.merge(page, command);
          synopses.forEach(this::addOptionsOf);
        });
    merger.finish();
  }

  /** Where the help is the parser, an option needs no row of its own. */
  private void addOptionsOf(Synopsis synopsis) {
    HelpedCommand command = commandAt(synopsis.words());
    for (String word : Text.tokens(synopsis.rest(), " \n[]()|.")) {
      List<String> names = List.of(Text.before(word, "="));
      if (word.startsWith("-")
          && Text.isName(Text.strip(names.get(0), "-"), "-")
          && (word.startsWith("--") || word.length() == 2)
          && root.option(names) == null
          && command.option(names) == null) {
        command.addOption(names).value =
            Text.strip(Text.from(word, names.get(0).length() + 1), "<>");
      }
    }
  }

  private HelpedCommand commandAt(List<String> path) {
    HelpedCommand command = root;
    for (String name : path) {
      HelpedCommand child = command.find(name);
      command = child == null ? new HelpedCommand(List.of(name), command) : child;
    }
    return command;
  }

  FoundCommand codeOf(HelpedCommand command) {
    FoundCommand found = commands.get(command);
    return found == null ? FoundCommand.named(command.names.get(0)) : found;
  }

  @Nullable FoundOption codeOf(HelpedCommand.Option option) {
    return options.get(option);
  }

  Declarations.@Nullable Part declarationsOf(HelpedCommand command) {
    return parts.get(command);
  }
}
