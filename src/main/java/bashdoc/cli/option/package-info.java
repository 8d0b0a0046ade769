/** Flags and the config file. */
@NullMarked
package bashdoc.cli.option;

import org.jspecify.annotations.NullMarked;
