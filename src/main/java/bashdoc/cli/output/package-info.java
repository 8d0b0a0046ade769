/** The files that a run writes or compares. */
@NullMarked
package bashdoc.cli.output;

import org.jspecify.annotations.NullMarked;
