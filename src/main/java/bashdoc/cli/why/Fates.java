package bashdoc.cli.why;

import bashdoc.cli.option.Options;
import bashdoc.model.Command;
import bashdoc.model.CommentRule;
import bashdoc.model.Ledger;
import bashdoc.model.Project;
import bashdoc.model.Script;
import bashdoc.model.Section;
import bashdoc.model.ShellFunction;
import bashdoc.model.Text;
import bashdoc.model.Variable;
import bashdoc.render.page.PageOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Joins a script's ledger with the options, which decide whether each owner is on the page. */
public final class Fates {
  private final Project project;
  private final Script script;
  private final Options options;
  private final PageOptions page;
  private final Map<Ledger.Owner, String> unlisted = new HashMap<>();

  public Fates(Project project, Script script, Options options) {
    this.project = project;
    this.script = script;
    this.options = options;
    page = options.pageOptions(project);
  }

  public Answer answer(String shownPath) {
    script.functions().forEach(this::judge);
    for (Variable variable : script.variables()) {
      if (!page.lists(variable)) {
        unlisted.put(
            new Ledger.Owner(Ledger.Kind.VARIABLE, variable.name(), variable.line()),
            "it is internal; --include-internal lists it");
      }
    }
    for (Section section : script.sections()) {
      if (section.doc().isEmpty()
          && script.functions().stream()
              .noneMatch(function -> section.equals(function.section()) && page.lists(function))) {
        unlisted.put(
            new Ledger.Owner(Ledger.Kind.SECTION, section.title(), section.line()),
            "the section has no text, and lists no function");
      }
    }
    long listed = script.functions().stream().filter(page::lists).count();
    if (script.dialect().isForPrograms() && listed == 0) {
      unlisted.put(
          new Ledger.Owner(Ledger.Kind.FILE, script.path(), 1),
          "in this dialect, a program's text is in its tags, and a header is a note to its maintainers");
    }
    List<Answer.Line> lines = new ArrayList<>();
    script.comments().all().forEach(fate -> lines.add(lineOf(fate)));
    return new Answer(
        shownPath,
        true,
        summary(listed, lines.stream().anyMatch(Answer.Line::shown)),
        lines,
        script.functions());
  }

  private void judge(ShellFunction function) {
    String hiding = options.patterns.hidingOf(function.name());
    if (!page.lists(function)) {
      unlisted.put(
          new Ledger.Owner(Ledger.Kind.FUNCTION, function.name(), function.line()),
          hiding != null
              ? hiding + " leaves " + function.name() + " out"
              : function.hidden()
                  ? "--hide-helpers leaves "
                      + function.name()
                      + " out; a tag such as @description lists it"
                  : function.internal()
                      ? function.name() + " is internal; --include-internal lists it"
                      : function.handler()
                          ? function.name() + " implements a command, which is shown in its place"
                          : "");
    }
  }

  private Answer.Line lineOf(Ledger.Fate fate) {
    String text = Text.trim(script.source().line(fate.line()));
    CommentRule rule =
        (fate.rule().role() == CommentRule.Role.TEXT || fate.rule() == CommentRule.DETACHED)
                && Text.strip(text, "# \t").isEmpty()
            ? CommentRule.MARKUP
            : fate.rule();
    String obstacle = rule.role() == CommentRule.Role.TEXT ? unlisted.get(fate.owner()) : "";
    String reason = obstacle == null || obstacle.isEmpty() ? rule.reason() : obstacle;
    if (obstacle == null && !rule.documents()) {
      reason = "--all lists its function";
    }
    return new Answer.Line(fate.line(), text, obstacle == null, fate.owner(), rule, reason);
  }

  private String summary(long listed, boolean showsText) {
    boolean hasCommand = project.commands().stream().anyMatch(this::isOwn);
    if (listed == 0 && !hasCommand && !showsText) {
      return "it gets no page, since nothing in it counts as docs"
          + (script.functions().isEmpty() ? "" : "; --all lists its functions");
    }
    return "its page "
        + (hasCommand ? "has a command, and " : "")
        + "lists "
        + listed
        + " of "
        + Text.counted(script.functions().size(), "function");
  }

  private boolean isOwn(Command command) {
    return command.file().equals(script.path())
        || command.subcommands().stream().anyMatch(this::isOwn);
  }
}
