package bashdoc.parse.command;

import bashdoc.analysis.Outline;
import bashdoc.model.Dialect;
import bashdoc.model.Param;
import bashdoc.model.Rule;
import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An argc program while its files are read, one into another as if they were one text. */
public final class ArgcProgram {
  private record Child(CommandDraft parent, String file, ArgcRules.Place place) {}

  final CommandDraft root;
  final ProgramFiles files;
  final ArgcRules rules = new ArgcRules();

  /** The parameters read so far, by their tags' text. Programs repeat half of them. */
  final Map<String, Param> known;

  /** Who takes the next tag: the root at first, then each command up to its function. */
  @Nullable CommandDraft current;

  private final List<Child> early = new ArrayList<>(0);

  private ArgcProgram(SourceFile source, ProgramFiles files, Map<String, Param> known) {
    this.files = files;
    this.known = known;
    root = new CommandDraft(CommandDraft.programName(source), source.path(), 1, Dialect.ARGC);
    current = root;
  }

  /**
   * Reads a script, with the files that it includes.
   *
   * @param appended the locations of further parts, which a build puts after it
   */
  public static CommandReading read(
      Outline outline, List<String> appended, ProgramFiles files, Map<String, Param> known) {
    ArgcProgram program = new ArgcProgram(outline.source(), files, known);
    CommandReading reading = ArgcDialect.read(outline, program);
    for (String location : appended) {
      Outline part = files.take(location);
      if (part != null) {
        program.current = program.root;
        ArgcDialect.read(part, program);
      }
    }
    program.reportMissingParents();
    reading.runsItself = runsItself(outline);
    if (reading.runsItself && files.isWhole()) {
      program.rules.checkNeededFunctions();
    }
    reading.command = program.root;
    return reading;
  }

  public static boolean runsItself(Outline outline) {
    return outline.source().fileName().equalsIgnoreCase("Argcfile.sh")
        || outline.handsItselfTo("argc");
  }

  /** Takes note of a command that comes before its parent. */
  void noteEarly(CommandDraft parent, SourceFile source, ArgcRules.Place place) {
    early.add(new Child(parent, source.path(), place));
  }

  /** Only a build knows the order of separate files, so a parent in another one is in time. */
  private void reportMissingParents() {
    for (Child child : early) {
      if (child.parent.line == 0 ? files.isWhole() : child.parent.file.equals(child.file)) {
        child
            .place
            .findings()
            .report(
                child.place.range(),
                Rule.INVALID_TAG,
                "argc needs a @cmd for the parent command '"
                    + Text.abbreviate(child.parent.name)
                    + "' first");
      }
    }
  }
}
