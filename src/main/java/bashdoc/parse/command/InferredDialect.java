package bashdoc.parse.command;

import bashdoc.analysis.Definition;
import bashdoc.analysis.Outline;
import bashdoc.analysis.flow.CommandFinder;
import bashdoc.analysis.flow.FoundCommand;
import bashdoc.analysis.flow.FoundOption;
import bashdoc.analysis.help.HelpRow;
import bashdoc.model.CommentRule;
import bashdoc.model.Dialect;
import bashdoc.model.Doc;
import bashdoc.model.Label;
import bashdoc.model.Ledger;
import bashdoc.model.Param;
import bashdoc.model.Range;
import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import bashdoc.parse.comment.CommentBlock;
import bashdoc.parse.comment.Entry;
import bashdoc.parse.comment.EntrySplitter;
import bashdoc.parse.doc.DocDraft;
import bashdoc.parse.doc.ParamDraft;
import bashdoc.parse.doc.ScriptDocs;
import bashdoc.syntax.Comment;
import bashdoc.syntax.Node;
import bashdoc.syntax.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes a command of what a script's code shows, for a script whose header declares none. */
public final class InferredDialect {
  private static final int LONGEST_REMARK = 3;

  private final Outline outline;
  private final ScriptDocs docs;
  private final Dialect dialect;
  private final CommandReading reading = new CommandReading();

  private InferredDialect(Outline outline, ScriptDocs docs, Dialect dialect) {
    this.outline = outline;
    this.docs = docs;
    this.dialect = dialect;
  }

  public static CommandReading read(Outline outline, ScriptDocs docs, Dialect dialect) {
    InferredDialect inferred = new InferredDialect(outline, docs, dialect);
    SourceFile source = outline.source();
    String name = CommandDraft.programName(source);
    String typed = source.path().equals(SourceFile.STANDARD_INPUT) ? name : source.fileName();
    Doc header = docs.headerWithBrief();
    FoundCommand program = CommandFinder.find(outline, outline.root(), typed, header.description());
    Definition function =
        program == null || program.subcommands().isEmpty()
            ? inferred.functionNamedLikeFile()
            : null;
    FoundCommand sourced =
        function == null
            ? null
            : CommandFinder.find(
                outline, function.node().body(), function.name(), header.description());
    // Options for the act of sourcing are not the program's, and a library's function that takes
    // options is no program unless it prints its usage.
    if (sourced != null
        && (!sourced.subcommands().isEmpty()
            || (program == null && !sourced.synopsis().isEmpty()))) {
      program = sourced;
    } else {
      function = null;
    }
    if (program != null) {
      CommandDraft root =
          function == null
              ? inferred.draft(name, 1)
              : inferred.draft(function.name(), function.line());
      root.invokedAs = program.names().get(0);
      root.doc.addAll(header);
      inferred.fill(root, program, function);
      inferred.reading.command = root;
    }
    return inferred.reading;
  }

  /**
   * A file that is sourced is a program if it is named for one function, whose tags declare
   * nothing.
   */
  private @Nullable Definition functionNamedLikeFile() {
    String stem = Text.before(outline.source().fileName(), ".");
    Definition function = outline.function(stem);
    function = function == null ? outline.function(stem.replace('-', '_')) : function;
    Doc doc = function == null ? Doc.EMPTY : docs.docOf(function);
    return function == null
            || function.nested()
            || !doc.args().isEmpty()
            || !doc.options().isEmpty()
            || doc.noArgs()
        ? null
        : function;
  }

  private CommandDraft draft(String name, int line) {
    CommandDraft command = new CommandDraft(name, outline.source().path(), line, dialect);
    command.inferred = true;
    return command;
  }

  /** A description comes from the header, the help text, the handler or a remark, in that order. */
  private void fill(CommandDraft command, FoundCommand found, @Nullable Definition handler) {
    DocDraft doc = command.doc;
    if (!doc.hasDescription()) {
      doc.describe(found.description());
    }
    if (handler != null) {
      takeComment(command, handler);
    }
    Node place = found.place();
    if (!doc.hasDescription() && place != null) {
      doc.describe(remarkOn(place, command.name));
    }
    if (doc.build().label(Label.USAGE) == null && !found.synopsis().isEmpty()) {
      doc.labels.add(new Label(Label.USAGE, found.synopsis(), Range.START));
    }
    addOptions(found.options(), doc);
    for (FoundCommand.Operand operand :
        doc.args.isEmpty() ? found.operands() : List.<FoundCommand.Operand>of()) {
      doc.args.add(argument(operand));
    }
    for (FoundCommand below : found.subcommands()) {
      Node start = below.place();
      CommandDraft subcommand =
          draft(below.names().get(0), start == null ? 0 : outline.source().lineAt(start.start()));
      subcommand.aliases.addAll(below.names().subList(1, below.names().size()));
      fill(subcommand, below, below.handler());
      command.add(subcommand);
    }
  }

  /** A function stays listed if it has tags, or if the command does not show its comment. */
  private void takeComment(CommandDraft command, Definition handler) {
    Doc comment = docs.docOf(handler);
    boolean takes = !command.doc.hasDescription();
    if (docs.goesByTags(handler)) {
      command.doc.describe(takes ? comment.description() : "");
      if (takes && comment.withDescription("").isEmpty()) {
        giveLines(handler, command);
      }
    } else if (comment.isEmpty() ? command.invokedAs == null : takes) {
      command.doc.addAll(comment);
      reading.addHandler(handler, command);
      giveLines(handler, command);
    }
  }

  private void giveLines(Definition handler, CommandDraft command) {
    Ledger.Owner owner = new Ledger.Owner(Ledger.Kind.COMMAND, command.name, handler.line());
    for (Ledger.Fate fate : outline.ledger().ofFunction(handler.range())) {
      if (fate.rule().role() == CommentRule.Role.TEXT
          && (fate.rule() == CommentRule.BESIDE_TAGS || !docs.goesByTags(handler))) {
        outline.ledger().place(fate.line(), fate.line(), CommentRule.COMMAND, owner);
      }
    }
  }

  private void addOptions(List<FoundOption> options, DocDraft doc) {
    Set<String> documented = new HashSet<>();
    for (Param option : doc.options) {
      documented.addAll(option.names());
    }
    for (FoundOption found : options) {
      if (Collections.disjoint(found.names(), documented)) {
        HelpRow help = found.help();
        String value = help == null || help.value().isEmpty() ? "value" : help.value();
        ParamDraft option = new ParamDraft();
        option.setNames(found.names());
        option.description =
            help == null || help.description().isEmpty()
                ? remarkOn(found.place(), Text.last(found.names()))
                : help.description();
        option.flag = !found.takesValue();
        option.synopsis =
            String.join(", ", found.names())
                + (option.flag ? "" : (found.joined() ? "=<" : " <") + value + ">");
        option.range = outline.range(found.place());
        doc.options.add(option.build());
      }
    }
  }

  private static Param argument(FoundCommand.Operand operand) {
    ParamDraft argument = new ParamDraft();
    argument.name = operand.name();
    argument.required = operand.required();
    argument.defaultValue = operand.fallback();
    argument.choices = operand.choices();
    argument.description = operand.description();
    argument.showAs(operand.name());
    return argument.build();
  }

  /** The short comment beside an arm's pattern, or directly above it. */
  private String remarkOn(Node place, String name) {
    if (!(place instanceof Statement.Arm || place instanceof Statement.Branch)) {
      return "";
    }
    Range range = outline.range(place);
    List<Statement> onLine = outline.statementsOn(range.line());
    if (!onLine.isEmpty() && onLine.get(0).start() < place.start()) {
      return "";
    }
    List<Comment> remark = new ArrayList<>();
    Comment beside = outline.commentOn(range.line());
    for (Comment above = outline.commentOn(range.line() - 1);
        above != null && !above.trailing() && place instanceof Statement.Arm;
        above = outline.commentOn(above.line() - 1)) {
      remark.add(0, above);
    }
    remark = beside == null ? remark : List.of(beside);
    List<Entry> entries =
        remark.isEmpty() || remark.size() > LONGEST_REMARK
            ? List.of()
            : EntrySplitter.split(
                CommentBlock.of(remark, outline.ledger(), run -> CommentBlock.Site.ELSEWHERE)
                    .get(0));
    if (entries.isEmpty() || entries.get(0).isReminder()) {
      return "";
    }
    Range lines = entries.get(0).range();
    Ledger.Owner owner = new Ledger.Owner(Ledger.Kind.COMMAND, name, range.line());
    outline.ledger().place(lines.line(), lines.endLine(), CommentRule.COMMAND, owner);
    outline.ledger().give(lines, owner);
    return entries.get(0).text();
  }
}
