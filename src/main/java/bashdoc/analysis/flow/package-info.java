/** Follows a program's arguments through its code, to find its options and subcommands. */
@NullMarked
package bashdoc.analysis.flow;

import org.jspecify.annotations.NullMarked;
