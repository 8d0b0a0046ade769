package bashdoc.parse;

import bashdoc.model.SourceFile;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about the programs of a run.
 *
 * @param savedHelp the {@code --help} output of its one program, or null
 * @param globOf gives the pattern that makes a script a subcommand, or null
 */
public record Programs(
    @Nullable SourceFile savedHelp, Function<SourceFile, @Nullable String> globOf) {
  public static final Programs NONE = new Programs(null, source -> null);
}
