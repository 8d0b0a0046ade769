package bashdoc.cli.setup;

import bashdoc.model.Command;
import bashdoc.model.Project;
import bashdoc.model.Script;
import bashdoc.render.page.PageBuilder;
import bashdoc.render.page.PageOptions;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * How much the docs will hold.
 *
 * @param commands with their subcommands
 * @param pages those of scripts, without the index
 */
public record Contents(
    int scripts, int functions, int undocumented, int commands, int settings, int pages) {
  public static Contents of(Project project, PageOptions options) {
    Deque<Command> pending = new ArrayDeque<>(project.commands());
    int commands = 0;
    for (; !pending.isEmpty(); commands++) {
      pending.addAll(pending.remove().subcommands());
    }
    int undocumented = 0;
    int settings = 0;
    for (Script script : project.scripts()) {
      undocumented +=
          (int)
              script.functions().stream()
                  .filter(function -> function.isPublic() && !function.documented())
                  .count();
      settings +=
          (int) script.variables().stream().filter(variable -> variable.setting() != null).count();
    }
    return new Contents(
        project.scripts().size(),
        Product.documentedIn(project.scripts()),
        undocumented,
        commands,
        settings,
        new PageBuilder(project, options).pages().size() - 1);
  }
}
