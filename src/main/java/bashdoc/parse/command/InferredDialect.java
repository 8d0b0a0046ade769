package bashdoc.parse.command;

import bashdoc.analysis.Definition;
import bashdoc.analysis.Outline;
import bashdoc.analysis.PrintedText;
import bashdoc.analysis.flow.CommandFinder;
import bashdoc.analysis.flow.FoundCommand;
import bashdoc.analysis.flow.FoundProgram;
import bashdoc.analysis.help.HelpPage;
import bashdoc.analysis.help.HelpTexts;
import bashdoc.analysis.help.HelpedCommand;
import bashdoc.model.CommentRule;
import bashdoc.model.Dialect;
import bashdoc.model.Doc;
import bashdoc.model.Label;
import bashdoc.model.Ledger;
import bashdoc.model.Range;
import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import bashdoc.parse.doc.DocDraft;
import bashdoc.parse.doc.ScriptDocs;
import bashdoc.parse.framework.Declarations;
import bashdoc.syntax.Statement;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes the command of a script whose header declares none, from its framework, its help and its
 * code.
 */
public final class InferredDialect {
  private final Outline outline;
  private final ProgramSettings settings;
  private final @Nullable String givenName;
  private final @Nullable Declarations declarations;

  /** It takes the comments that a framework reads, so it comes before any other reader. */
  public InferredDialect(Outline outline, ProgramSettings settings, @Nullable String givenName) {
    this.outline = outline;
    this.settings = settings;
    this.givenName = givenName;
    declarations = Declarations.of(outline, typedName(outline.source(), givenName));
    if (declarations != null) {
      withdrawComments(declarations);
    }
  }

  private static String typedName(SourceFile source, @Nullable String given) {
    return given != null
        ? given
        : source.path().equals(SourceFile.STANDARD_INPUT)
            ? CommandDraft.programName(source)
            : source.fileName();
  }

  private void withdrawComments(Declarations found) {
    Ledger ledger = outline.ledger();
    Ledger.Owner owner =
        new Ledger.Owner(Ledger.Kind.COMMAND, typedName(outline.source(), givenName), 1);
    found.generatedLines.stream().forEach(line -> ledger.setAside(line, CommentRule.GENERATED));
    found.declaringLines.stream().forEach(line -> ledger.setAside(line, CommentRule.DECLARATION));
    found.declaringLines.stream().forEach(line -> ledger.give(new Range(line, 1, line, 1), owner));
    outline.rewriteComments(
        comment ->
            found.generatedLines.get(comment.line()) || found.declaringLines.get(comment.line())
                ? comment.rewritten("")
                : comment);
  }

  public CommandReading read(ScriptDocs docs, ArmComments arms, Dialect dialect) {
    SourceFile source = outline.source();
    Doc header = docs.headerWithBrief();
    String name = givenName == null && declarations != null ? declarations.name : givenName;
    String typed = typedName(source, name);
    Evidence evidence = gather(outline.root(), typed, header);
    Definition function =
        declarations == null
                && (evidence == null || evidence.codeOf(evidence.root).subcommands().isEmpty())
            ? functionNamedLikeFile(docs)
            : null;
    Evidence sourced =
        function == null
            ? null
            : gather(function.node().body(), name == null ? function.name() : name, header);
    // Options for the act of sourcing are not the program's, and a library's function that takes
    // options is no program unless it prints its usage.
    if (sourced != null
        && (!sourced.codeOf(sourced.root).subcommands().isEmpty()
            || (evidence == null && !sourced.root.usage.isEmpty()))) {
      evidence = sourced;
    } else {
      function = settings.isSubcommand() ? SubcommandFiles.declaringFunction(outline, null) : null;
    }
    CommandReading reading = new CommandReading();
    if (evidence != null) {
      boolean isFunction = function != null && !settings.isSubcommand();
      CommandDraft root =
          new CommandDraft(
              name != null
                  ? name
                  : function != null && isFunction
                      ? function.name()
                      : CommandDraft.programName(source),
              source.path(),
              function == null ? 1 : function.line(),
              dialect);
      root.inferred = declarations == null;
      root.invokedAs = evidence.root.names.get(0);
      new CommandWriter(outline, docs, evidence, arms, reading)
          .fill(
              root,
              evidence.root,
              withoutRows(header, evidence),
              docs.hasTaggedHeader() || settings.isSubcommand(),
              function);
      reading.command = root;
    }
    return reading;
  }

  /** Null if the code is no program. */
  private @Nullable Evidence gather(Statement code, String name, Doc header) {
    String saved = settings.savedHelp();
    boolean isSure = saved != null || declarations != null || settings.isSubcommand();
    FoundProgram found =
        declarations != null && declarations.isComplete
            ? null
            : CommandFinder.find(outline, code, name, () -> pagesOf(name, header), isSure);
    if (found == null && !isSure) {
      return null;
    }
    Evidence evidence = new Evidence(found == null ? FoundCommand.named(name) : found.command());
    if (declarations != null) {
      evidence.addDeclarations(declarations);
    }
    evidence.addHelp(
        found != null
            ? found.pages()
            : saved == null ? List.of() : pagesOf(name, header).subList(0, 1));
    HelpedCommand root = evidence.root;
    boolean takesWords =
        !root.options.isEmpty()
            || !root.subcommands.isEmpty()
            || (found != null && !found.command().operands().isEmpty());
    return isSure || (found != null && found.parsesWords()) || (!root.usage.isEmpty() && takesWords)
        ? evidence
        : null;
  }

  /** A saved help stands in for what the script prints about the program as a whole. */
  private List<HelpPage> pagesOf(String name, Doc header) {
    List<HelpPage> pages = HelpTexts.pages(outline, name, header.description());
    String saved = settings.savedHelp();
    if (saved != null) {
      pages.removeIf(
          page ->
              page.source() != HelpPage.Source.HINT
                  && page.synopses().stream().allMatch(line -> line.words().isEmpty()));
      pages.add(
          0,
          HelpPage.read(PrintedText.withoutColours(saved), name, Set.of(), HelpPage.Source.HELP));
    }
    return pages;
  }

  /**
   * Rows of options below a header's usage lines go into the table, as those of a printed help do.
   */
  private static Doc withoutRows(Doc header, Evidence evidence) {
    String usage = header.label(Label.USAGE);
    HelpPage page =
        usage == null
            ? null
            : HelpPage.read(
                "Usage: " + usage.replace("\n", "\n       "),
                evidence.root.names.get(0),
                Set.of(),
                HelpPage.Source.HELP);
    if (page == null
        || page.synopses().isEmpty()
        || page.rows().stream().noneMatch(row -> row.isOption() && !row.isCall())) {
      return header;
    }
    int known = evidence.root.description.size();
    evidence.addHelp(List.of(page));
    List<String> more = evidence.root.description.subList(known, evidence.root.description.size());
    DocDraft rest = new DocDraft();
    rest.addAll(header);
    more.forEach(rest::describe);
    more.clear();
    rest.labels.removeIf(label -> label.text().equals(usage));
    return rest.build();
  }

  /**
   * A file that is sourced is a program if it is named for one function, whose tags declare
   * nothing.
   */
  private @Nullable Definition functionNamedLikeFile(ScriptDocs docs) {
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
}
