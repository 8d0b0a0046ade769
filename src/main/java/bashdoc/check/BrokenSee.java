package bashdoc.check;

import bashdoc.index.Index;
import bashdoc.model.Command;
import bashdoc.model.Diagnostic;
import bashdoc.model.Doc;
import bashdoc.model.PathNames;
import bashdoc.model.Project;
import bashdoc.model.Reference;
import bashdoc.model.Rule;
import bashdoc.model.Script;
import bashdoc.model.Section;
import bashdoc.model.ShellFunction;
import bashdoc.model.Spelling;
import bashdoc.model.Text;
import bashdoc.model.Variable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A {@code @see} names nothing that the project defines. */
final class BrokenSee {
  private final Index index;
  private final ProjectAssignments assignments;
  private final List<Diagnostic> findings;
  private final Set<String> programs = new HashSet<>();
  private List<String> functionNames = List.of();

  BrokenSee(
      Project project, Index index, ProjectAssignments assignments, List<Diagnostic> findings) {
    this.assignments = assignments;
    this.index = index;
    this.findings = findings;
    for (Command program : project.commands()) {
      programs.add(program.name());
    }
  }

  void check(Script script) {
    check(script, script.doc());
    for (Section section : script.sections()) {
      check(script, section.doc());
    }
    for (ShellFunction function : script.functions()) {
      check(script, function.doc());
    }
    for (Variable variable : script.variables()) {
      check(script, variable.doc());
    }
  }

  private void check(Script script, Doc doc) {
    for (Reference reference : doc.see()) {
      String name = reference.name();
      int line = reference.range().line();
      if (isName(reference)
          && !programs.contains(name)
          && !assignments.isAlias(name)
          && !(name.equals(Text.upper(name)) && assignments.isWritten(name))
          && index.function(name, script.path(), line) == null
          && index.variable(name, script.path(), line) == null
          && index.section(reference.text(), script.path(), line) == null
          && index.script(name, script.path()) == null) {
        functionNames = functionNames.isEmpty() ? index.functionNames() : functionNames;
        // Suggestions cost a pass over all names, so only the first findings get one.
        String hint = findings.size() < 200 ? Spelling.hint(name, functionNames) : "";
        findings.add(
            new Diagnostic(
                script.path(),
                reference.range(),
                Rule.BROKEN_SEE,
                "nothing named " + Text.abbreviate(name) + " is defined in these files" + hint,
                name));
      }
    }
  }

  /** An address, a path, a manual page or a sentence points outside the project. */
  private static boolean isName(Reference reference) {
    String name = reference.name();
    boolean sentence =
        !reference.remark().isEmpty()
            && !Text.hasAny(name, "_:")
            && !Text.firstWord(reference.text()).contains("()");
    String extension = PathNames.extension(name);
    boolean file =
        !extension.isEmpty()
            && (extension.endsWith("sh")
                || List.of(
                        "md", "txt", "html", "com", "org", "io", "conf", "yml", "yaml", "json",
                        "awk", "bats")
                    .contains(extension));
    return Text.isName(name, ":.-#+")
        && !name.startsWith("#")
        && !name.startsWith("-")
        && !sentence
        && !file;
  }
}
