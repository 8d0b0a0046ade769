package bashdoc.parse;

import bashdoc.analysis.Outline;
import bashdoc.analysis.Values;
import bashdoc.model.Command;
import bashdoc.model.Diagnostic;
import bashdoc.model.Dialect;
import bashdoc.model.Param;
import bashdoc.model.Script;
import bashdoc.model.SourceFile;
import bashdoc.parse.command.ArgcDialect;
import bashdoc.parse.command.CommandDraft;
import bashdoc.parse.command.CommandReading;
import bashdoc.parse.command.CowDialect;
import bashdoc.parse.command.InferredDialect;
import bashdoc.parse.command.RadpDialect;
import bashdoc.parse.command.RunfileDialect;
import bashdoc.parse.doc.CommentAttacher;
import bashdoc.parse.doc.Findings;
import bashdoc.parse.doc.ScriptDocs;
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
 * @param withFacts whether to work out what the bodies of functions do
 * @param infers whether to look for a command in the code of a script that declares none
 */
record ScriptParser(
    @Nullable Dialect forced,
    boolean withFacts,
    boolean infers,
    TypeWords types,
    Map<String, Param> argcParams) {
  /** A script, the command in it if there is one, and its diagnostics. */
  record Result(
      Script script,
      @Nullable Command command,
      CommandReading.@Nullable Mount mount,
      List<Diagnostic> diagnostics) {}

  Result parse(SourceFile source) {
    boolean runfile =
        forced == null ? DialectDetector.isRunfile(source) : forced == Dialect.RUNFILE;
    Outline outline = new Outline(runfile ? RunfileParser.parse(source) : Parser.parse(source));
    Dialect dialect =
        runfile ? Dialect.RUNFILE : forced == null ? DialectDetector.detect(outline) : forced;
    Findings findings = new Findings(source.path());
    CommandReading reading =
        switch (dialect == null ? Dialect.PLAIN : dialect) {
          case ARGC -> ArgcDialect.read(outline, findings, argcParams);
          case RADP -> RadpDialect.read(outline, findings);
          case RUNFILE -> RunfileDialect.read(outline, findings);
          case COW -> CowDialect.read(outline);
          case SHDOC, PLAIN -> new CommandReading();
        };
    ScriptDocs docs =
        CommentAttacher.read(
            outline,
            reading.claimed,
            dialect == Dialect.SHDOC || !reading.claimed.isEmpty(),
            types,
            findings);
    dialect = dialect != null ? dialect : docs.isTagged() ? Dialect.SHDOC : Dialect.PLAIN;
    if ((dialect == Dialect.SHDOC && docs.headerDescribesCommand())
        || (infers && docs.isProgram() && !dialect.isForPrograms())) {
      reading.command =
          new CommandDraft(CommandDraft.programName(source), source.path(), 1, dialect);
      reading.command.doc.addAll(docs.headerWithBrief());
    } else if (infers && !dialect.isForPrograms()) {
      reading = InferredDialect.read(outline, docs, dialect);
    }
    boolean headerIsCommand = reading.command != null && !dialect.isForPrograms();
    Script script =
        docs.toScript(
            outline,
            dialect,
            headerIsCommand,
            reading.handlers,
            withFacts ? Values.certain(outline) : null);
    List<Diagnostic> diagnostics = new ArrayList<>(outline.problems());
    diagnostics.addAll(findings.all());
    return new Result(
        script,
        reading.command == null ? null : reading.command.build(),
        reading.mount,
        diagnostics);
  }
}
