package bashdoc.cli.option;

import bashdoc.cli.report.RuleText;
import bashdoc.model.Dialect;
import bashdoc.model.Project;
import bashdoc.model.Rule;
import bashdoc.model.Text;
import bashdoc.parse.command.CommandDraft;
import bashdoc.parse.doc.ParamDraft;
import bashdoc.render.Format;
import bashdoc.render.markdown.Style;
import bashdoc.render.page.Site;
import java.util.ArrayList;
import java.util.List;

/** bashdoc itself as a program, made from the table of flags, for its own completions. */
public final class OwnCommand {
  private OwnCommand() {}

  public static Project project() {
    CommandDraft command = new CommandDraft("bashdoc", "bashdoc", 1, Dialect.PLAIN);
    for (Flag flag : Flag.values()) {
      ParamDraft option = new ParamDraft();
      String name = "--" + flag.id();
      option.setNames(flag.letter.isEmpty() ? List.of(name) : List.of("-" + flag.letter, name));
      option.synopsis = name + (flag.takesValue() ? " <" + flag.valueName + ">" : "");
      option.flag = !flag.takesValue();
      option.description = flag.help;
      option.choices = choicesOf(flag);
      command.doc.options.add(option.build());
    }
    return new Project(List.of(), List.of(command.build()), List.of());
  }

  private static List<String> choicesOf(Flag flag) {
    return switch (flag) {
      case FORMAT -> Setting.namesOf(Format.values());
      case STYLE -> Setting.namesOf(Style.values());
      case SORT -> Setting.namesOf(Options.Order.values());
      case SITE_GENERATOR -> Setting.namesOf(Site.values());
      case TOOL_NAMES -> Setting.namesOf(Options.ToolNames.values());
      case MESSAGE_FORMAT -> Setting.namesOf(Options.MessageFormat.values());
      case DIALECT -> Setting.namesOf(Dialect.values());
      case COLOR -> Setting.namesOf(Options.Colour.values());
      case COMMENTS -> Text.words("auto none above loose body");
      case ENCODING -> Options.ENCODINGS;
      case ENABLE, DISABLE -> Rule.idsAndGroups();
      case EXPLAIN -> new ArrayList<>(RuleText.summaries().keySet());
      default -> List.of();
    };
  }
}
