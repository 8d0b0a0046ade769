package bashdoc.parse.command;

import bashdoc.analysis.Definition;
import bashdoc.analysis.Outline;
import bashdoc.model.Dialect;
import bashdoc.model.Label;
import bashdoc.model.PathNames;
import bashdoc.model.Range;
import bashdoc.model.Rule;
import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import bashdoc.parse.comment.CommentBlock;
import bashdoc.parse.comment.CommentLine;
import bashdoc.parse.comment.Entry;
import bashdoc.parse.comment.EntrySplitter;
import bashdoc.parse.doc.Findings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a Runfile: every function is a command, and colons in its name are namespaces. */
public final class RunfileDialect {
  private final SourceFile source;
  private final Findings findings;
  private final CommandReading reading = new CommandReading();
  private final CommandDraft root;

  /** One definition of a command. Several with the same name serve different systems. */
  private record Variant(Definition function, List<Entry> entries) {
    String valueOf(String tag) {
      List<String> values = new ArrayList<>();
      for (Entry entry : entries) {
        if (entry.name().equals(tag)) {
          values.add(entry.text());
        }
      }
      return String.join(tag.equals("os") ? ", " : "\n", values);
    }
  }

  private RunfileDialect(SourceFile source, Findings findings) {
    this.source = source;
    this.findings = findings;
    root =
        new CommandDraft(
            source.fileName().equals("Runfile") ? "run" : CommandDraft.programName(source),
            source.path(),
            1,
            Dialect.RUNFILE);
  }

  public static CommandReading read(Outline outline, Findings findings) {
    RunfileDialect dialect = new RunfileDialect(outline.source(), findings);
    Map<String, List<Variant>> commands = new LinkedHashMap<>();
    Deque<CommentBlock> blocks = new ArrayDeque<>(CommentBlock.of(outline.comments()));
    for (Definition function : outline.definitions()) {
      List<Entry> entries = dialect.entriesBefore(function.line(), blocks);
      commands
          .computeIfAbsent(function.name(), unused -> new ArrayList<>())
          .add(new Variant(function, entries));
    }
    for (Entry entry : dialect.entriesBefore(Integer.MAX_VALUE, blocks)) {
      if (!entry.isProse()) {
        findings.report(entry.range(), Rule.DETACHED_COMMENT, "this tag has no function below it");
      }
    }
    for (List<Variant> variants : commands.values()) {
      dialect.readCommand(variants);
    }
    dialect.reading.command = dialect.root;
    return dialect.reading;
  }

  /** Takes the tagged blocks above a line, and a plain one that touches it. */
  private List<Entry> entriesBefore(int line, Deque<CommentBlock> blocks) {
    List<Entry> entries = new ArrayList<>();
    while (!blocks.isEmpty() && blocks.element().firstLine() < line) {
      CommentBlock block = blocks.remove();
      List<Entry> split = EntrySplitter.split(block);
      for (Entry entry : split) {
        if (entry.name().equals("instructions")) {
          root.doc.labels.add(new Label(entry.name(), entry.text(), entry.range()));
        } else if (!entry.isProse() || block.lastLine() == line - 1) {
          entries.add(entry);
        } else if (block.firstLine() == 1 && split.size() == 1) {
          root.doc.describe(entry.text());
        }
      }
      for (CommentLine comment : block.lines()) {
        reading.claimed.set(comment.line());
      }
    }
    return entries;
  }

  private void readCommand(List<Variant> variants) {
    Definition first = variants.get(0).function();
    List<String> path = Text.tokens(first.name(), ":");
    CommandDraft command =
        root.descend(path.isEmpty() ? List.of(first.name()) : path, source.path(), first.line());
    command.line = first.line();
    RunfileSignature signature = new RunfileSignature();
    Set<String> descriptions = new HashSet<>();
    for (Variant variant : variants) {
      descriptions.add(descriptionOf(variant));
    }
    Set<String> systems = new LinkedHashSet<>();
    Set<String> interpreters = new LinkedHashSet<>();
    for (Variant variant : variants) {
      String system = variant.valueOf("os");
      String description = descriptionOf(variant);
      if (descriptions.size() > 1 && !description.isEmpty()) {
        command.doc.describe(system.isEmpty() ? description : "On " + system + ": " + description);
      } else if (!command.doc.hasDescription()) {
        command.doc.describe(description);
      }
      systems.add(system);
      String interpreter = interpreterOf(variant);
      interpreters.add(
          interpreter.isEmpty() || system.isEmpty()
              ? interpreter
              : interpreter + " (" + system + ")");
      signature.declare(variant.function().node().parameters());
      readTags(variant, command, signature);
      reading.handlers.put(variant.function().key(), description);
    }
    signature.addTo(command.doc);
    addLabel(command, "os", systems);
    addLabel(command, "shell", interpreters);
  }

  private static void addLabel(CommandDraft command, String name, Set<String> values) {
    values.remove("");
    if (!values.isEmpty()) {
      command.doc.labels.add(new Label(name, String.join(", ", values), Range.START));
    }
  }

  private static String descriptionOf(Variant variant) {
    return Text.paragraphs(variant.valueOf("desc"), variant.valueOf(""));
  }

  /** {@code @shell} wins over a shebang on the body's first line. */
  private String interpreterOf(Variant variant) {
    String declared = variant.valueOf("shell");
    Definition function = variant.function();
    int line = function.line() + 1;
    while (line < function.endLine() && Text.strip(source.line(line), " \t{").isEmpty()) {
      line++;
    }
    String first = line < function.endLine() ? Text.trim(source.line(line)) : "";
    if (!declared.isEmpty() || !first.startsWith("#!")) {
      return declared;
    }
    for (String word : Text.words(first.substring(2))) {
      if (!word.endsWith("/env") && !word.startsWith("-")) {
        return PathNames.fileName(word);
      }
    }
    return "";
  }

  private void readTags(Variant variant, CommandDraft command, RunfileSignature signature) {
    for (Entry entry : variant.entries()) {
      String fault =
          switch (entry.name()) {
            case "", "desc", "noerrexit" -> "";
            case "os", "shell" -> entry.text().isEmpty() ? "needs a value" : "";
            case "arg" ->
                signature.describe(entry.text(), !variant.function().node().parameters().isEmpty())
                    ? ""
                    : "must name a parameter of the function";
            default -> "is no Runfile tag";
          };
      if (!fault.isEmpty()) {
        findings.report(
            entry.range(), Rule.INVALID_TAG, "@" + Text.abbreviate(entry.name()) + " " + fault);
      }
      if (!fault.isEmpty() || entry.name().equals("noerrexit")) {
        command.doc.labels.add(new Label(entry.name(), entry.text(), entry.range()));
      }
    }
  }
}
