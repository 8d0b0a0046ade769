/** What code does: its calls, sourced files, variables and exits. */
@NullMarked
package bashdoc.analysis;

import org.jspecify.annotations.NullMarked;
