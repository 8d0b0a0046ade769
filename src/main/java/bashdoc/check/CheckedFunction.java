package bashdoc.check;

import bashdoc.index.Index;
import bashdoc.model.CodeFacts;
import bashdoc.model.Diagnostic;
import bashdoc.model.Doc;
import bashdoc.model.Label;
import bashdoc.model.Param;
import bashdoc.model.Range;
import bashdoc.model.Rule;
import bashdoc.model.Script;
import bashdoc.model.ShellFunction;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A function under check, with all that a rule may ask about the project. */
record CheckedFunction(
    Script script,
    ShellFunction function,
    Index index,
    ProjectAssignments assignments,
    List<Diagnostic> findings) {
  Doc doc() {
    return function.doc();
  }

  CodeFacts facts() {
    return function.facts();
  }

  String name() {
    return Text.abbreviate(function.name());
  }

  boolean doubts(CodeFacts.Doubt doubt) {
    return facts().doubts().contains(doubt);
  }

  /**
   * The words, such as "$2" and "-v", in the description, the parameters and the labelled lines.
   */
  Set<String> mentionedWords() {
    List<String> texts = new ArrayList<>(List.of(doc().description()));
    for (Param arg : doc().args()) {
      texts.add(arg.written());
    }
    for (Param option : doc().options()) {
      texts.add(option.written());
    }
    for (Label label : doc().labels()) {
      texts.add(label.text());
    }
    return new HashSet<>(
        Text.tokens(String.join(" ", texts).replace("${", "$"), " \t\n`'\"()[]{}<>|/,.;:="));
  }

  /** Takes what the finding is about within the function, such as "$2". */
  void report(Range range, Rule rule, String about, String message) {
    findings.add(
        new Diagnostic(script.path(), range, rule, message, function.name() + " " + about));
  }
}
