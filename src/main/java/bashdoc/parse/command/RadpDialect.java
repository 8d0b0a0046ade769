package bashdoc.parse.command;

import bashdoc.analysis.Definition;
import bashdoc.analysis.Outline;
import bashdoc.model.Dialect;
import bashdoc.model.Example;
import bashdoc.model.Label;
import bashdoc.model.PathNames;
import bashdoc.model.Rule;
import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import bashdoc.parse.comment.CommentBlock;
import bashdoc.parse.comment.CommentLine;
import bashdoc.parse.comment.Entry;
import bashdoc.parse.comment.EntrySplitter;
import bashdoc.parse.doc.Findings;
import bashdoc.parse.doc.OptionSyntax;
import bashdoc.parse.doc.ParamDraft;
import bashdoc.parse.doc.ParamText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads one file of a radp program, whose folders under {@code commands/} are its command tree. */
public final class RadpDialect {
  private static final String FOLDER = "/commands/";

  private final Findings findings;
  private final CommandDraft command;
  private final List<ParamDraft> args = new ArrayList<>();
  private final List<ParamDraft> options = new ArrayList<>();
  private final Map<String, ParamDraft> byName = new HashMap<>();

  private RadpDialect(CommandDraft command, Findings findings) {
    this.command = command;
    this.findings = findings;
  }

  public static boolean inCommandsFolder(SourceFile source) {
    return source.location().contains(FOLDER);
  }

  public static CommandReading read(Outline outline, Findings findings) {
    SourceFile source = outline.source();
    CommandReading reading = new CommandReading();
    CommandReading.Mount mount = mountOf(outline);
    CommandDraft command =
        new CommandDraft(Text.last(mount.path()), source.path(), 1, Dialect.RADP);
    RadpDialect dialect = new RadpDialect(command, findings);
    List<Entry> entries = commandEntries(outline, reading);
    // A file that starts with "_" holds helpers, whatever its tags say.
    if (entries.isEmpty() || source.fileName().startsWith("_")) {
      return reading;
    }
    for (Entry entry : entries) {
      dialect.readEntry(entry);
    }
    for (Entry entry : entries) {
      dialect.readCompletion(entry);
    }
    for (ParamDraft arg : dialect.args) {
      command.doc.args.add(arg.build());
    }
    for (ParamDraft option : dialect.options) {
      command.doc.options.add(option.build());
    }
    for (Definition function : outline.definitions()) {
      if (implementsCommand(function, mount.path())) {
        command.line = function.line();
        reading.addHandler(function, command);
      }
    }
    reading.command = command;
    reading.mount = mount;
    return reading;
  }

  /** The entries from the block with {@code @cmd} up to the next function. */
  private static List<Entry> commandEntries(Outline outline, CommandReading reading) {
    List<Entry> entries = new ArrayList<>();
    int end = Integer.MAX_VALUE;
    for (CommentBlock block : CommentBlock.of(outline.comments())) {
      if (block.firstLine() > end) {
        break;
      }
      boolean belongs = false;
      for (CommentLine line : block.lines()) {
        belongs |=
            line.tagName().equals("cmd") || (!entries.isEmpty() && !line.tagName().isEmpty());
      }
      if (belongs) {
        end = entries.isEmpty() ? nextFunctionLine(outline, block.lastLine()) : end;
        boolean helperDoc =
            !entries.isEmpty() && Text.trim(block.lines().get(0).text()).startsWith("@description");
        if (helperDoc) {
          break;
        }
        entries.addAll(EntrySplitter.split(block));
        reading.claimed.set(block.firstLine(), block.lastLine() + 1);
      }
    }
    return entries;
  }

  private static int nextFunctionLine(Outline outline, int after) {
    for (Definition function : outline.definitions()) {
      if (function.line() > after) {
        return function.line();
      }
    }
    return Integer.MAX_VALUE;
  }

  /** Of several folders named "commands", the one that fits the function's name is the root. */
  private static CommandReading.Mount mountOf(Outline outline) {
    String location = PathNames.normalize(outline.source().location());
    CommandReading.Mount mount =
        new CommandReading.Mount(
            Dialect.RADP,
            PathNames.parent(location),
            List.of(CommandDraft.programName(outline.source())));
    for (int at = location.indexOf(FOLDER); at >= 0; at = location.indexOf(FOLDER, at + 1)) {
      int start = at + FOLDER.length();
      mount =
          new CommandReading.Mount(
              Dialect.RADP,
              location.substring(0, start - 1),
              Text.split(PathNames.withoutExtension(location.substring(start)), '/'));
      for (Definition function : outline.definitions()) {
        if (implementsCommand(function, mount.path())) {
          return mount;
        }
      }
    }
    return mount;
  }

  private static boolean implementsCommand(Definition function, List<String> path) {
    return function
        .name()
        .replace('-', '_')
        .equals("cmd_" + String.join("_", path).replace('-', '_'));
  }

  private void readEntry(Entry entry) {
    String text = entry.text();
    switch (entry.name()) {
      case "" ->
          command.doc.describe(
              text.contains("commands/") && Text.words(text).size() == 1 ? "" : text);
      case "cmd", "desc" -> command.doc.describe(text);
      case "example" -> command.doc.examples.add(new Example(text, entry.range()));
      case "meta" ->
          command.doc.labels.add(
              new Label(
                  Text.firstWord(text),
                  text.equals("passthrough")
                      ? "all arguments are passed on as they are"
                      : Text.afterFirstWord(text),
                  entry.range()));
      case "arg" -> readArgument(entry);
      case "flag", "option" -> readOption(entry);
      case "arg-values", "complete" -> {
        // These name a parameter, so they are read once all parameters are known.
      }
      default -> reject(entry, "is no radp tag");
    }
  }

  private void readArgument(Entry entry) {
    String word = Text.firstWord(entry.text());
    ParamDraft arg = new ParamDraft();
    arg.name = Text.stripEnd(word, "!~");
    if (!Text.isName(arg.name, "-.")) {
      reject(entry, "needs a name, with ! if it is required or ~ if it repeats");
      return;
    }
    arg.required = word.contains("!");
    arg.multiple = word.contains("~");
    arg.description = Text.afterFirstWord(entry.text());
    arg.showAs(arg.name);
    add(arg, args);
  }

  private void readOption(Entry entry) {
    OptionSyntax syntax = OptionSyntax.read(entry.text());
    if (syntax == null) {
      reject(entry, "must start with an option such as -v or --verbose");
      return;
    }
    ParamDraft option = syntax.toParam();
    option.flag = entry.name().equals("flag");
    add(option, options);
  }

  private void add(ParamDraft param, List<ParamDraft> list) {
    boolean required = param.required;
    ParamText.applyHints(param);
    param.required = required;
    int mark = param.description.lastIndexOf("[default:");
    if (mark >= 0 && param.description.endsWith("]")) {
      param.description = Text.trimEnd(param.description.substring(0, mark));
    }
    list.add(param);
    byName.putIfAbsent(param.name, param);
  }

  private void readCompletion(Entry entry) {
    boolean literal = entry.name().equals("arg-values");
    if (!literal && !entry.name().equals("complete")) {
      return;
    }
    ParamDraft param = byName.get(Text.firstWord(entry.text()));
    List<String> values = Text.words(Text.afterFirstWord(entry.text()));
    if (param == null || values.isEmpty()) {
      reject(
          entry,
          "needs the name of an argument or option, and then "
              + (literal ? "its values" : "a function"));
    } else if (literal) {
      param.choices = values;
    } else {
      param.choicesFunction = values.get(0);
    }
  }

  private void reject(Entry entry, String cause) {
    findings.report(
        entry.range(), Rule.INVALID_TAG, "@" + Text.abbreviate(entry.name()) + " " + cause);
    command.doc.labels.add(new Label(entry.name(), entry.text(), entry.range()));
  }
}
