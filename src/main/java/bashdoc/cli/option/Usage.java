package bashdoc.cli.option;

import bashdoc.host.Resources;
import bashdoc.model.Text;

/** bashdoc's own help. */
public final class Usage {
  public static final String SHORT =
      """
      Usage: bashdoc [OPTIONS] [FILE | DIR | -]...

      Makes documentation from the comments of shell scripts.

        bashdoc *.sh > API.md   one page
        bashdoc --init          set up a project
      Run 'bashdoc --help' for the options.
      """;

  private static final String OPENING =
      """
      Usage: bashdoc [OPTIONS] [FILE | DIR | -]...

      Makes documentation from the comments of shell scripts, and checks it against
      their code. With no path it reads the paths in .bashdocrc, else piped input.

      Common tasks:
        bashdoc --init                  set up a project; after that:
        bashdoc                           write its docs
        bashdoc --check --strict          fail if they are stale or wrong
        bashdoc *.sh > API.md           one Markdown page
        bashdoc --inject README.md lib  update a part of the README
        bashdoc -f html -d site lib     a site with search
        bashdoc --show log::info lib    look up one function
      """;

  private static final String CLOSING =
      """

      --inject fills what lies between these two lines, and appends them if need be:
        <!-- BEGIN BASHDOC -->
        <!-- END BASHDOC -->

      Exit status: 0 fine; 1 doc errors, stale output, low coverage or a failed test;
      2 wrong usage, unreadable input, a failed write or a limit passed.
      """;

  private static final int HELP_COLUMN = 26;

  private static final int WIDTH = 80;

  private Usage() {}

  public static String full() {
    StringBuilder text = new StringBuilder(OPENING);
    for (Flag flag : Flag.values()) {
      text.append(
          switch (flag) {
            case INIT -> "\nSet-up:\n";
            case FORMAT -> "\nOutput:\n";
            case CHECK -> "\nChecks:\n";
            case WHY -> "\nOther tasks:\n";
            case INCLUDE -> "\nInput:\n";
            case QUIET -> "\nMessages:\n";
            default -> "";
          });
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
    return text.append(CLOSING).toString();
  }

  private static String wrapped(String help) {
    int room = WIDTH - HELP_COLUMN;
    int cut = help.lastIndexOf(' ', room);
    return help.length() <= room
        ? help
        : help.substring(0, cut) + "\n" + " ".repeat(HELP_COLUMN) + help.substring(cut + 1);
  }

  public static String version() {
    return Text.trim(Resources.text("version.txt"));
  }
}
