package bashdoc.scaffold;

import bashdoc.index.CallGraph;
import bashdoc.model.Command;
import bashdoc.model.Dialect;
import bashdoc.model.Project;
import bashdoc.model.Script;
import bashdoc.model.ShellFunction;
import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import bashdoc.parse.comment.Skeletons;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Decides which functions get a skeleton, in which form, and where it goes. */
public final class Scaffold {
  private static final List<String> DIRECTIVES = List.of("shellcheck ", "bashdoc disable");

  /** The functions that were passed over because they have a comment that does not count. */
  public final List<String> commented = new ArrayList<>();

  /** Those passed over because their dialect has no tags for them, or no comment fits above. */
  public final List<String> unplaced = new ArrayList<>();

  /** The scripts whose plain comments stop counting once a skeleton is filled in. */
  public final Set<String> plainScripts = new LinkedHashSet<>();

  private final CallGraph graph;
  private final Form usualForm;
  private final List<Command> commands;

  public Scaffold(Project project) {
    graph = new CallGraph(project);
    commands = project.commands();
    FormVotes votes = new FormVotes();
    project.scripts().forEach(votes::add);
    usualForm = votes.winnerOr(new Form.Tags("#"));
  }

  /** For the number of a line, the lines to put above it, without their ends. */
  public SortedMap<Integer, List<String>> linesFor(Script script, Predicate<ShellFunction> wanted) {
    SortedMap<Integer, List<String>> added = new TreeMap<>();
    Form form = new FormVotes().add(script).winnerOr(usualForm);
    SourceFile source = script.source();
    for (ShellFunction function : script.functions()) {
      if (!wanted.test(function) || function.documented() || hasSkeleton(script, function)) {
        continue;
      }
      String indent = source.part(function.line(), 0, function.range().column() - 1);
      if (!function.doc().isEmpty()) {
        commented.add(function.name());
      } else if (!Text.isBlank(indent)
          || source.line(function.line() - 1).endsWith("\\")
          || !hasTagsFor(script, function)) {
        unplaced.add(function.name());
      } else {
        int top = topOf(function, script);
        List<String> lines = new ArrayList<>();
        if (isComment(source.line(top - 1))) {
          lines.add("");
        }
        Form own = script.dialect() == Dialect.RUNFILE ? taskForm(source, top, function) : form;
        own.lines(Listing.of(graph.unitOf(script, function)))
            .forEach(line -> lines.add(indent + line));
        added.put(top, lines);
      }
    }
    if (!added.isEmpty()
        && script.dialect() == Dialect.PLAIN
        && !(form instanceof Form.Labels || form instanceof Form.TomDoc)
        && script.functions().stream().anyMatch(ShellFunction::documented)) {
      plainScripts.add(script.path());
    }
    return added;
  }

  private Form taskForm(SourceFile source, int top, ShellFunction function) {
    List<String> names = new ArrayList<>();
    if (!source.lines(top, function.line()).contains("@arg")) {
      commands.forEach(command -> addParameters(command, source.path(), function.line(), names));
    }
    return new Form.Task(names);
  }

  private static void addParameters(Command command, String path, int line, List<String> names) {
    if (command.file().equals(path) && command.line() == line) {
      command.doc().args().forEach(arg -> names.add(arg.name()));
    }
    command.subcommands().forEach(below -> addParameters(below, path, line, names));
  }

  /** argc refuses tags that it does not know, and the tags of a command are its program's own. */
  private static boolean hasTagsFor(Script script, ShellFunction function) {
    return switch (script.dialect()) {
      case ARGC -> false;
      case RADP, COW -> !function.handler();
      case SHDOC, PLAIN, RUNFILE -> true;
    };
  }

  private static boolean hasSkeleton(Script script, ShellFunction function) {
    for (int line = function.line() - 1; isComment(script.source().line(line)); line--) {
      if (Skeletons.isEmptyDescription(script.source().line(line))) {
        return true;
      }
    }
    return false;
  }

  /** Directives, and a task's attributes, must stay directly above the function. */
  private static int topOf(ShellFunction function, Script script) {
    int top = function.line();
    while (isComment(script.source().line(top - 1))) {
      String text = Text.strip(script.source().line(top - 1), "# \t");
      if (!Text.startsWithAny(text, DIRECTIVES)
          && !(script.dialect() == Dialect.RUNFILE && text.startsWith("@"))) {
        break;
      }
      top--;
    }
    return top;
  }

  private static boolean isComment(String line) {
    return Text.at(line, Text.indent(line)) == '#';
  }
}
