package bashdoc.render.markdown;

import bashdoc.model.Command;
import bashdoc.model.Project;
import bashdoc.model.Script;
import bashdoc.model.Text;
import bashdoc.render.page.Context;
import bashdoc.render.page.Document;
import bashdoc.render.page.PageOptions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The Markdown layouts. Those of shdoc and awkdoc let a project switch with few changes. */
public enum Style {
  DEFAULT,
  AWKDOC,
  SHDOC;

  public Document render(Project project, PageOptions options, @Nullable Surroundings around) {
    List<Script> scripts = new ArrayList<>();
    List<Script> others = new ArrayList<>();
    for (Script script : project.scripts()) {
      (fits(script) ? scripts : others).add(script);
    }
    if (scripts.isEmpty()) {
      return MarkdownPages.one(project, options, around);
    }
    Context context = Context.of(project, options);
    BlockWriter blocks = MarkdownPages.start(options, around);
    String title =
        options.title() != null
            ? options.title()
            : scripts.get(0).title() != null ? scripts.get(0).title() : scripts.get(0).path();
    String front = around == null ? blocks.frontMatter(title) : "";
    int level = around == null ? 0 : around.level();
    StringBuilder draft =
        new StringBuilder(front).append(draft(scripts, context, options, blocks, level));
    // Neither peer has a layout for commands, so they follow in the default one.
    List<Command> commands = new ArrayList<>(project.commands());
    commands.removeIf(command -> !command.dialect().isForPrograms());
    draft.append(
        MarkdownPages.leftOver(
            new Project(others, commands, List.of()),
            options,
            blocks,
            level + (this == SHDOC ? 2 : 1)));
    return Document.of(blocks.finish(draft.toString()));
  }

  /** Whether this is a peer's layout, and the script one that the peer could read. */
  boolean fits(Script script) {
    return this != DEFAULT && !script.dialect().isForPrograms();
  }

  String draft(
      List<Script> scripts,
      Context context,
      PageOptions options,
      BlockWriter blocks,
      int outerLevel) {
    if (this == AWKDOC) {
      return new AwkdocLayout(context, options, blocks, outerLevel).draft(scripts);
    }
    StringBuilder draft = new StringBuilder();
    for (Script script : scripts) {
      String title =
          options.title() != null && scripts.size() == 1 ? options.title() : script.title();
      String page = new ShdocLayout(context, options, blocks, outerLevel).draft(script, title);
      draft.append(scripts.size() > 1 && Text.isBlank(page) ? "" : page);
    }
    return draft.toString();
  }
}
