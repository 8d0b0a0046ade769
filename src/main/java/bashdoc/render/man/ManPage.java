package bashdoc.render.man;

import bashdoc.model.Text;
import bashdoc.render.page.Block;
import bashdoc.render.page.Document;
import bashdoc.render.page.Inline;
import bashdoc.render.page.PageOptions;
import bashdoc.render.page.Part;
import bashdoc.render.page.Part.Role;
import bashdoc.render.page.Topic;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One manual page, with its sections in the customary order. */
final class ManPage {
  /** The section's own heading says as much. */
  private static final List<String> USUAL_TITLES =
      List.of("Arguments", "Options", "Exit codes", "Example");

  private final Roff roff = new Roff();
  private final Topic topic;
  private final List<Part> parts;

  private ManPage(Topic topic, String name, String section, PageOptions options) {
    this.topic = topic;
    parts = topic.parts();
    String date =
        options.outside().epochSeconds() < 0 ? "" : ManDate.of(options.outside().epochSeconds());
    roff.macro(
        ".TH "
            + Roff.quoted(Text.upper(name))
            + " "
            + section
            + " \""
            + date
            + "\""
            + (options.title() == null ? "" : " " + Roff.quoted(options.title())));
    // Hyphenating or stretching a line garbles the names and options in it.
    roff.macro(".nh\n.ad l");
    roff.heading(".SH", "NAME");
    String summary = Inline.textOf(topic.summary());
    String fallback = topic.kind == Topic.Kind.COMMAND ? "shell command" : "shell functions";
    roff.paragraph(
        List.of(Inline.plain(name + " - " + (Text.isBlank(summary) ? fallback : summary))));
  }

  /**
   * A command's page.
   *
   * @param related the pages to point to, or null to describe the subcommands on this one
   * @param extras the script's functions and variables
   */
  static Document command(
      Topic command,
      String name,
      String section,
      @Nullable List<String> related,
      List<Topic> extras,
      PageOptions options) {
    ManPage page = new ManPage(command, name, section, options);
    page.addOpening();
    if (page.addSection("COMMANDS", List.of(Role.COMMANDS), false) && related == null) {
      for (Topic child : command.children) {
        page.addMember(child);
      }
    }
    for (Topic group : extras) {
      page.addGroup(group);
    }
    page.addClosing(related == null ? List.of() : related);
    return page.roff.document();
  }

  /** The page of a library, or of a whole project. */
  static Document library(Topic root, String name, String section, PageOptions options) {
    ManPage page = new ManPage(root, name, section, options);
    page.addOpening();
    for (Topic group : root.children) {
      page.addGroup(group);
    }
    page.addClosing(List.of());
    return page.roff.document();
  }

  private void addOpening() {
    for (Part part : parts) {
      if (part.role() == Role.USAGE && part.blocks().get(0) instanceof Block.Listing usage) {
        roff.heading(".SH", "SYNOPSIS");
        roff.listing(usage.text(), false);
      }
    }
    addSection("DESCRIPTION", List.of(Role.DEPRECATION, Role.DESCRIPTION, Role.FACTS), false);
    addSection("OPTIONS", List.of(Role.ARGUMENTS, Role.OPTIONS), false);
  }

  private void addClosing(List<String> related) {
    addSection("ENVIRONMENT", List.of(Role.ENVIRONMENT), true);
    addSection("EXIT STATUS", List.of(Role.EXIT_STATUS), false);
    addSection("FROM THE CODE", List.of(Role.CODE), false);
    addSection("EXAMPLES", List.of(Role.EXAMPLES), false);
    for (Part part : parts) {
      if (part.role() == Role.NOTES) {
        roff.heading(".SH", part.title().isEmpty() ? "NOTES" : Text.upper(part.title()));
        roff.blocks(part.blocks());
      }
    }
    if (!addSection("SEE ALSO", List.of(Role.SEE_ALSO), false) && !related.isEmpty()) {
      roff.heading(".SH", "SEE ALSO");
    }
    List<Inline> names = new ArrayList<>();
    for (String page : related) {
      names.addAll(
          List.of(
              Inline.plain(names.isEmpty() ? "" : ", "),
              Inline.code(page),
              Inline.plain("(" + topic.manSection + ")")));
    }
    roff.paragraph(names);
  }

  private boolean addSection(String title, List<Role> roles, boolean withTitles) {
    boolean found = false;
    Role last = null;
    for (Part part : parts) {
      if (roles.contains(part.role())) {
        boolean follows = last == part.role();
        last = part.role();
        if (!found) {
          roff.heading(".SH", title);
        }
        found = true;
        boolean saysMore =
            !part.title().equalsIgnoreCase(title)
                && (withTitles || !USUAL_TITLES.contains(part.title()));
        if (!part.title().isEmpty() && (saysMore || follows)) {
          roff.paragraph(List.of(Inline.plain(part.title() + ":")));
        }
        roff.blocks(part.blocks());
      }
    }
    return found;
  }

  private void addGroup(Topic group) {
    if (group.isCode()) {
      roff.heading(".SH", group.kind == Topic.Kind.COMMAND ? "COMMANDS" : "FUNCTIONS");
      addMember(group);
      return;
    }
    roff.heading(
        ".SH",
        group.kind == Topic.Kind.FILE
            ? group.name
            : group.kind == Topic.Kind.SETTINGS ? "ENVIRONMENT" : Text.upper(group.name));
    addBody(group);
    for (Topic child : group.children) {
      if (child.isCode()) {
        addMember(child);
      } else {
        addGroup(child);
      }
    }
  }

  private void addMember(Topic member) {
    roff.mayCut();
    roff.heading(".SS", member.name);
    addBody(member);
    for (Topic child : member.children) {
      addMember(child);
    }
  }

  private void addBody(Topic member) {
    for (Part part : member.parts()) {
      if (part.title().isEmpty()) {
        roff.blocks(part.blocks());
      } else {
        roff.paragraph(
            List.of(new Inline.Emphasis(false, List.of(Inline.plain(part.title() + ":")))));
        if (part.blocks().get(0) instanceof Block.Listing) {
          roff.blocks(part.blocks());
        } else {
          roff.indented(part.blocks());
        }
      }
    }
  }
}
