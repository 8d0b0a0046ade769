/** One run, from its arguments to its exit status. */
@NullMarked
package bashdoc.cli;

import org.jspecify.annotations.NullMarked;
