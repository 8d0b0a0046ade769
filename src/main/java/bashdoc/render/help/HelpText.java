package bashdoc.render.help;

import bashdoc.model.Command;
import bashdoc.model.Dialect;
import bashdoc.model.Project;
import bashdoc.model.Text;
import bashdoc.render.page.Block;
import bashdoc.render.page.Document;
import bashdoc.render.page.Inline;
import bashdoc.render.page.Page;
import bashdoc.render.page.PageBuilder;
import bashdoc.render.page.PageOptions;
import bashdoc.render.page.PageOptions.Choice;
import bashdoc.render.page.Part;
import bashdoc.render.page.Pieces;
import bashdoc.render.page.Topic;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Help for a terminal. A script that is a program gets its commands, and not its functions. */
public final class HelpText {
  private static final String USAGE = "Usage: ";

  private final Terminal terminal;
  private final int width;
  private final boolean withOrigins;
  private final Pieces text = new Pieces();
  private final StringBuilder out = text.out;

  private HelpText(PageOptions options, boolean colour) {
    terminal = new Terminal(colour);
    width = options.outside().width();
    withOrigins = options.showsOneName();
  }

  public static Document of(Project project, PageOptions options) {
    HelpText help = new HelpText(options, options.has(Choice.COLOUR));
    PageBuilder builder = new PageBuilder(project, options);
    Set<String> programFiles = new HashSet<>();
    for (Command program : project.commands()) {
      // Tags on functions say that they are meant to be read about.
      if (!program.inferred() || program.dialect() == Dialect.PLAIN) {
        programFiles.add(program.file());
      }
    }
    for (Topic program : builder.programs()) {
      help.addParts(program, "");
      help.addSubcommands(program);
    }
    for (Page library : builder.libraries()) {
      if (options.showsOneName()) {
        for (Topic topic : library.root().children) {
          boolean onlyGroups = topic.kind == Topic.Kind.GROUP && !topic.children.isEmpty();
          (onlyGroups ? topic.children : List.of(topic)).forEach(help::addTopic);
        }
      } else if (!programFiles.contains(library.path()) || options.has(Choice.ALL)) {
        help.addTopic(library.root());
      }
    }
    return help.text;
  }

  /** The one command or function of a project, with no heading and no colour. */
  public static String plainEntry(Project project, PageOptions options) {
    HelpText help = new HelpText(options, false);
    PageBuilder builder = new PageBuilder(project, options);
    builder.programs().forEach(program -> help.addParts(program, ""));
    for (Page library : builder.libraries()) {
      Topic topic = library.root();
      while (!topic.children.isEmpty()) {
        topic = topic.children.get(0);
      }
      help.addParts(topic, "");
    }
    return help.text.text();
  }

  /** A subcommand that its line in the list of commands tells all about is not told again. */
  private void addSubcommands(Topic command) {
    for (Topic child : command.children) {
      boolean saysMore = false;
      for (Part part : child.parts()) {
        boolean summarized =
            part.role() == Part.Role.DESCRIPTION
                && part.blocks().size() == 1
                && part.blocks().get(0) instanceof Block.Paragraph only
                && Inline.textOf(only.content()).equals(Inline.textOf(child.summary()));
        saysMore |= part.role() != Part.Role.USAGE && !summarized;
      }
      if (saysMore) {
        addHeaded(child);
      }
      addSubcommands(child);
    }
  }

  private void addTopic(Topic topic) {
    text.mayCut();
    addHeaded(topic);
    for (Topic child : topic.children) {
      addTopic(child);
    }
  }

  private void addHeaded(Topic topic) {
    String origin =
        withOrigins && topic.origin != null
            ? "  (" + Text.printable(topic.origin.text()) + ")"
            : "";
    add(
        "",
        List.of(
            terminal.bold(
                    topic.kind == Topic.Kind.GROUP || topic.kind == Topic.Kind.SECTION
                        ? Text.upper(topic.name)
                        : topic.name)
                + origin),
        true);
    addParts(topic, "  ");
  }

  private void addParts(Topic topic, String indent) {
    boolean gap = indent.isEmpty();
    for (Part part : topic.parts()) {
      int room = width - indent.length();
      boolean listing = part.blocks().get(0) instanceof Block.Listing;
      if (part.role() == Part.Role.USAGE && part.blocks().get(0) instanceof Block.Listing usage) {
        add(
            indent,
            Terminal.hanging(
                terminal.bold(Text.trim(USAGE)), USAGE.length(), Terminal.verbatim(usage.text())),
            gap);
      } else if (part.title().isEmpty()) {
        add(indent, terminal.lines(part.blocks(), room, false), gap);
      } else {
        add(indent, List.of(terminal.bold(part.title() + ":")), gap);
        add(
            listing ? indent : indent + "  ",
            terminal.lines(part.blocks(), room - 2, false),
            false);
      }
      gap = true;
    }
  }

  private void add(String indent, List<String> lines, boolean gap) {
    out.append(gap && out.length() > 0 ? "\n" : "");
    for (String line : Terminal.indented(indent, lines)) {
      out.append(line).append('\n');
    }
  }
}
