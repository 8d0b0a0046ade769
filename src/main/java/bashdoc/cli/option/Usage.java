package bashdoc.cli.option;

import bashdoc.host.Resources;
import bashdoc.model.Text;
import java.util.List;

/** bashdoc's own help. */
public final class Usage {
  static final String SYNOPSIS = "bashdoc [OPTIONS] [FILE | DIR | -]...";

  static final String TASKS =
      """
      bashdoc --init                  # set up a project
      bashdoc                         # write its docs
      bashdoc --check --strict        # fail if they are stale or wrong
      bashdoc --why lib/log.sh:12     # what became of a comment
      bashdoc --explain unused-arg    # what a finding means

      bashdoc *.sh > API.md           # one Markdown page
      bashdoc --inject README.md lib  # update a part of the README
      bashdoc -f html -d site lib     # a site with search
      bashdoc --all --from-code lib   # also what has no comments
      bashdoc --show log::info lib    # look up one function
      """;

  /** By their numbers. */
  static final List<String> STATUSES =
      List.of(
          "fine",
          "doc errors, stale output, low coverage, a breaking change or a failed test",
          "wrong usage, unreadable input, a failed write or a limit passed");

  private static final String OPENING =
      """

      Makes documentation from the comments of shell scripts, and checks it against
      their code. With no path it reads the paths in .bashdocrc, else piped input.

      Common tasks:
      """;

  private static final String MARKERS =
      """

      --inject fills what lies between these two lines, and appends them if need be:
        <!-- BEGIN BASHDOC -->
        <!-- END BASHDOC -->

      Exit status:
      """;

  private static final int HELP_COLUMN = 26;

  private static final int WIDTH = 80;

  private Usage() {}

  /** One screen. */
  public static String brief() {
    return opening() + "\nRun 'bashdoc --help' for all options.\n";
  }

  private static String opening() {
    StringBuilder text = new StringBuilder("Usage: " + SYNOPSIS + "\n" + OPENING);
    for (String task : Text.split(Text.trimEnd(TASKS), '\n')) {
      text.append(task.isEmpty() ? "" : "  ").append(task).append('\n');
    }
    return text.toString();
  }

  public static String full() {
    StringBuilder text = new StringBuilder(opening());
    Flag.Group group = null;
    for (Flag flag : Flag.values()) {
      text.append(flag.group == group ? "" : "\n" + flag.group.title + ":\n");
      group = flag.group;
      String names =
          "  "
              + (flag.letter.isEmpty() ? "" : "-" + flag.letter + ", ")
              + "--"
              + flag.id()
              + " "
              + flag.valueName;
      text.append(names)
          .append(" ".repeat(HELP_COLUMN - names.length()))
          .append(wrapped(flag.help))
          .append('\n');
    }
    text.append(MARKERS);
    for (int status = 0; status < STATUSES.size(); status++) {
      text.append("  ").append(status).append("  ").append(STATUSES.get(status)).append('\n');
    }
    return text.toString();
  }

  private static String wrapped(String help) {
    int room = WIDTH - HELP_COLUMN;
    int cut = help.lastIndexOf(' ', room);
    return help.length() <= room
        ? help
        : help.substring(0, cut)
            + "\n"
            + " ".repeat(HELP_COLUMN)
            + wrapped(help.substring(cut + 1));
  }

  public static String version() {
    return Text.trim(Resources.text("version.txt"));
  }
}
