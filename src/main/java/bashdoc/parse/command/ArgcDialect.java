package bashdoc.parse.command;

import bashdoc.analysis.Definition;
import bashdoc.analysis.Outline;
import bashdoc.model.Dialect;
import bashdoc.model.Label;
import bashdoc.model.Param;
import bashdoc.model.Range;
import bashdoc.model.Rule;
import bashdoc.model.SourceFile;
import bashdoc.model.Spelling;
import bashdoc.model.Text;
import bashdoc.parse.doc.Findings;
import bashdoc.parse.doc.ParamDraft;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads an argc script. Like argc, it heeds only the tags that start in the first column. */
public final class ArgcDialect {
  private static final List<String> TAGS =
      List.of(
          "describe", "cmd", "alias", "arg", "option", "flag", "env", "meta", "version", "author");

  private final SourceFile source;
  private final Findings findings;
  private final Map<String, Param> known;
  private final CommandReading reading = new CommandReading();
  private final CommandDraft root;

  /** Who takes the next tag: the root at first, then each command up to its function. */
  private @Nullable CommandDraft current;

  private int line;

  private ArgcDialect(SourceFile source, Findings findings, Map<String, Param> known) {
    this.known = known;
    this.source = source;
    this.findings = findings;
    root = new CommandDraft(CommandDraft.programName(source), source.path(), 1, Dialect.ARGC);
    current = root;
  }

  /**
   * Reads a script.
   *
   * @param known the parameters read so far, by their tags' text; programs repeat half of them
   */
  public static CommandReading read(Outline outline, Findings findings, Map<String, Param> known) {
    ArgcDialect dialect = new ArgcDialect(outline.source(), findings, known);
    List<Definition> definitions = outline.definitions();
    int next = 0;
    for (dialect.line = 1; dialect.line <= outline.source().lineCount(); dialect.line++) {
      for (; next < definitions.size() && definitions.get(next).line() <= dialect.line; next++) {
        if (!definitions.get(next).nested()) {
          dialect.readFunction(definitions.get(next));
        }
      }
      String text = dialect.comment(dialect.line);
      int tag = Text.skipSpaces(text, Text.skip(text, 0, "#"));
      if (text.startsWith("#")
          && Text.at(text, tag) == '@'
          && ArgcParam.nameEnd(text, tag + 1) > tag + 1) {
        dialect.readTag(
            text.substring(tag + 1),
            new Range(dialect.line, tag + 1, dialect.line, text.length() + 1));
      }
    }
    dialect.abandonOpenCommand();
    dialect.reading.command = dialect.root;
    return dialect.reading;
  }

  private void readTag(String text, Range range) {
    String tag = Text.firstWord(text);
    String value = Text.trim(Text.afterFirstWord(text));
    if (tag.equals("cmd")) {
      abandonOpenCommand();
      current = new CommandDraft("", source.path(), line, Dialect.ARGC);
    }
    CommandDraft command = current;
    if (command == null) {
      String cause =
          TAGS.contains(tag)
              ? " follows a function; is @cmd missing?"
              : " is no argc tag" + Spelling.hint(tag, TAGS);
      findings.report(range, Rule.INVALID_TAG, "@" + Text.abbreviate(tag) + cause);
      // Other tags are left to document the function below them.
      if (!TAGS.contains(tag) || value.startsWith("$") || !root.subcommands().isEmpty()) {
        return;
      }
      command = root;
    } else if (tag.equals("description") && command.equals(root) && root.doc.hasDescription()) {
      current = null;
      readTag(text, range);
      return;
    }
    reading.claimed.set(line);
    boolean valid =
        switch (tag) {
          case "cmd", "describe" -> describe(command, value);
          case "arg", "option", "flag", "env" -> readParam(command, tag, value, text);
          case "alias" -> readAliases(command, value);
          case "meta" -> readMeta(command, Text.firstWord(value), Text.afterFirstWord(value));
          case "version", "author" -> readMeta(command, tag, value);
          default -> false;
        };
    if (!valid) {
      findings.report(
          range,
          Rule.INVALID_TAG,
          "@"
              + Text.abbreviate(tag)
              + (TAGS.contains(tag)
                  ? " does not follow argc's grammar"
                  : " is no argc tag" + Spelling.hint(tag, TAGS)));
      command.doc.labels.add(new Label(tag, withFollowingLines(value), range));
    }
  }

  private boolean describe(CommandDraft command, String value) {
    command.doc.describe(withFollowingLines(value));
    return true;
  }

  private boolean readParam(CommandDraft command, String tag, String value, String text) {
    boolean selfContained =
        !value.contains("$$")
            && (source.startsWith(line + 1, "# @") || !source.startsWith(line + 1, "#"));
    Param param = selfContained ? known.get(text) : null;
    if (param == null) {
      ParamDraft read = ArgcParam.read(tag, value, root.name);
      if (read == null) {
        return false;
      }
      read.description = withFollowingLines(read.description);
      param = read.build();
      if (selfContained) {
        known.put(text, param);
      }
    }
    (tag.equals("arg")
            ? command.doc.args
            : tag.equals("env") ? command.doc.uses : command.doc.options)
        .add(param);
    return true;
  }

  private static boolean readAliases(CommandDraft command, String value) {
    for (String alias : Text.tokens(value, ",")) {
      String name = Text.trim(alias);
      name = name.substring(0, ArgcParam.nameEnd(name, 0));
      if (!name.isEmpty()) {
        command.aliases.add(name);
      }
    }
    return !command.aliases.isEmpty();
  }

  private boolean readMeta(CommandDraft command, String key, String value) {
    switch (key) {
      case "" -> {
        return false;
      }
      case "binname" -> root.name = value.isEmpty() ? root.name : value;
      case "default-subcommand" -> command.isDefault = true;
      case "inherit-flag-options" -> command.sharesOptions = true;
      case "man-section" -> {
        boolean valid = Text.isDigit(Text.at(value, 0)) && Text.isName(value, "");
        root.manSection = valid ? value : null;
        return valid;
      }
      case "require-tools" ->
          command.doc.labels.add(
              new Label("requires", String.join(", ", Text.tokens(value, ", \t")), rangeOf(line)));
      case "dotenv" ->
          command.doc.labels.add(new Label(key, value.isEmpty() ? ".env" : value, rangeOf(line)));
      default -> command.doc.labels.add(new Label(key, value, rangeOf(line)));
    }
    return true;
  }

  /** Help text goes on through the comment lines that are no tags. */
  private String withFollowingLines(String first) {
    if (source.startsWith(line + 1, "# @")) {
      return first;
    }
    StringBuilder text = null;
    for (String next = comment(line + 1); !next.isEmpty(); next = comment(line + 1)) {
      int start = Text.skip(next, 0, "#");
      if (Text.at(next, Text.skipSpaces(next, start)) == '@') {
        break;
      }
      line++;
      String rest = Text.from(next, Text.isSpace(Text.at(next, start)) ? start + 1 : start);
      if (rest.startsWith("shellcheck disable=") || rest.startsWith("bashdoc disable=")) {
        continue;
      }
      reading.claimed.set(line);
      text = text == null ? new StringBuilder(first) : text;
      text.append('\n').append(rest.startsWith("\\@") ? rest.substring(1) : rest);
    }
    return text == null ? first : Text.trim(text.toString());
  }

  private void readFunction(Definition function) {
    CommandDraft command = current;
    current = null;
    if (command == null || command.equals(root)) {
      if (function.name().equals("main")) {
        reading.addHandler(function, root);
      }
      return;
    }
    List<String> path = new ArrayList<>();
    for (String part : Text.split(function.name().replace("::", " "), ' ')) {
      path.add(Text.stripEnd(part, "_"));
    }
    command.name = path.remove(path.size() - 1);
    CommandDraft parent = root.descend(path, source.path(), line);
    if (parent.line == 0) {
      findings.report(
          rangeOf(command.line),
          Rule.INVALID_TAG,
          "argc needs a @cmd for the parent command '" + Text.abbreviate(parent.name) + "' first");
    }
    command.line = function.line();
    // argc also accepts a name with dashes in place of its underscores.
    if (command.name.indexOf('_') > 0) {
      command.aliases.add(0, command.name.replace('_', '-'));
    }
    CommandDraft implied = parent.find(command.name);
    if (implied != null && implied.line == 0) {
      implied.absorb(command.build());
    } else {
      parent.add(command);
    }
    reading.addHandler(function, command);
  }

  private void abandonOpenCommand() {
    if (current != null && !current.equals(root)) {
      findings.report(rangeOf(current.line), Rule.INVALID_TAG, "@cmd has no function below it");
    }
  }

  private Range rangeOf(int number) {
    return new Range(number, 1, number, source.line(number).length() + 1);
  }

  /** The line if it is a comment in the first column, else "". */
  private String comment(int number) {
    return source.startsWith(number, "#") ? source.line(number).replace('\u00a0', ' ') : "";
  }
}
