package bashdoc.parse;

import bashdoc.analysis.Outline;
import bashdoc.analysis.Values;
import bashdoc.analysis.flow.DriftFinder;
import bashdoc.model.Command;
import bashdoc.model.CommentRule;
import bashdoc.model.Diagnostic;
import bashdoc.model.Dialect;
import bashdoc.model.Notation;
import bashdoc.model.OptionDrift;
import bashdoc.model.Param;
import bashdoc.model.Script;
import bashdoc.model.SourceFile;
import bashdoc.parse.command.ArgcProgram;
import bashdoc.parse.command.CommandDraft;
import bashdoc.parse.command.CommandReading;
import bashdoc.parse.command.CowDialect;
import bashdoc.parse.command.InferredDialect;
import bashdoc.parse.command.ProgramFiles;
import bashdoc.parse.command.RadpDialect;
import bashdoc.parse.command.RunfileDialect;
import bashdoc.parse.doc.CommentAttacher;
import bashdoc.parse.doc.Findings;
import bashdoc.parse.doc.ScriptDocs;
import bashdoc.parse.doc.TagReader;
import bashdoc.parse.doc.TypeWords;
import bashdoc.syntax.Parser;
import bashdoc.syntax.RunfileParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads one script in its dialect.
 *
 * @param forced the dialect of all files, or null to detect it for each
 */
record ScriptParser(
    @Nullable Dialect forced,
    Depth depth,
    Notation notation,
    TypeWords types,
    Map<String, Param> argcParams) {
  /**
   * A script, the command in it if there is one, and its diagnostics.
   *
   * @param commandDiagnostics those that a look at the other parts of its program may change
   */
  record Result(
      Script script,
      @Nullable Command command,
      CommandReading.@Nullable Mount mount,
      List<ProgramFiles.Include> includes,
      boolean runsItself,
      List<Diagnostic> diagnostics,
      List<Diagnostic> commandDiagnostics) {
    Result withCommand(@Nullable Command other, List<Diagnostic> found) {
      return new Result(script, other, null, includes, runsItself, diagnostics, found);
    }
  }

  ScriptParser inDialect(Dialect dialect) {
    return new ScriptParser(dialect, depth, notation, types, argcParams);
  }

  Outline outlineOf(SourceFile source, boolean runfile) {
    Outline outline = new Outline(runfile ? RunfileParser.parse(source) : Parser.parse(source));
    if (!notation.rewrites().isEmpty()) {
      outline.rewriteComments(
          comment -> {
            String text =
                outline.ledger().of(comment.line()) == null
                    ? comment.text()
                    : notation.rewrite(comment.text());
            if (text.isEmpty()) {
              outline.ledger().setAside(comment.line(), CommentRule.REWRITTEN);
            }
            return text.equals(comment.text()) ? comment : comment.rewritten(text);
          });
    }
    return outline;
  }

  Result parse(SourceFile source) {
    boolean runfile =
        forced == null ? DialectDetector.isRunfile(source) : forced == Dialect.RUNFILE;
    Outline outline = outlineOf(source, runfile);
    Dialect dialect =
        runfile ? Dialect.RUNFILE : forced == null ? DialectDetector.detect(outline) : forced;
    ProgramFiles files = new ProgramFiles(source, location -> null);
    Findings findings = files.findingsOf(source);
    CommandReading reading =
        switch (dialect == null ? Dialect.PLAIN : dialect) {
          case ARGC -> ArgcProgram.read(outline, List.of(), files, argcParams);
          case RADP -> RadpDialect.read(outline, findings);
          case RUNFILE -> RunfileDialect.read(outline, files);
          case COW -> CowDialect.read(outline);
          case SHDOC, PLAIN -> new CommandReading();
        };
    List<Diagnostic> ofCommand = files.diagnostics();
    reading.enterInLedger(outline);
    ScriptDocs docs =
        CommentAttacher.read(
            outline,
            reading.claimed,
            dialect == Dialect.SHDOC || !reading.claimed.isEmpty(),
            notation,
            new TagReader(types, findings, outline.ledger()));
    dialect = dialect != null ? dialect : docs.isTagged() ? Dialect.SHDOC : Dialect.PLAIN;
    if ((dialect == Dialect.SHDOC && docs.headerDescribesCommand())
        || (depth.commands() && docs.isProgram() && !dialect.isForPrograms())) {
      reading.command =
          new CommandDraft(CommandDraft.programName(source), source.path(), 1, dialect);
      reading.command.doc.addAll(docs.headerWithBrief());
    } else if (depth.commands() && !dialect.isForPrograms()) {
      reading = InferredDialect.read(outline, docs, dialect);
    }
    boolean headerIsCommand = reading.command != null && !dialect.isForPrograms();
    Script script =
        docs.toScript(
            outline,
            dialect,
            headerIsCommand,
            reading.handlers,
            depth.facts() ? Values.certain(outline) : null,
            depth.drift() && !dialect.isForPrograms() ? driftIn(outline, docs) : List.of());
    List<Diagnostic> diagnostics = new ArrayList<>(outline.problems());
    diagnostics.addAll(findings.all().subList(ofCommand.size(), findings.all().size()));
    return new Result(
        script,
        reading.command == null ? null : reading.command.build(),
        reading.mount,
        files.includes,
        reading.runsItself,
        diagnostics,
        ofCommand);
  }

  private static List<OptionDrift> driftIn(Outline outline, ScriptDocs docs) {
    DriftFinder finder = new DriftFinder(outline);
    finder.compareProgram(outline.source().fileName(), docs.headerWithBrief());
    outline.definitions().forEach(function -> finder.compare(function, docs.docOf(function)));
    return finder.found;
  }
}
