/** Answers {@code --why} from the ledger of a script's comments. */
@NullMarked
package bashdoc.cli.why;

import org.jspecify.annotations.NullMarked;
