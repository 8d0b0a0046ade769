/** Finds and reads the help text that a script prints. */
@NullMarked
package bashdoc.analysis.help;

import org.jspecify.annotations.NullMarked;
