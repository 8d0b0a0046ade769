package bashdoc.parse.command;

import org.jspecify.annotations.Nullable;

/**
 * What the user has said about one script's program.
 *
 * @param savedHelp the output of its {@code --help}, or null
 * @param isSubcommand whether the script is one subcommand of a program that spans files
 */
public record ProgramSettings(@Nullable String savedHelp, boolean isSubcommand) {
  public static final ProgramSettings NONE = new ProgramSettings(null, false);
}
