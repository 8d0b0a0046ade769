/** Messages for people and for CI. */
@NullMarked
package bashdoc.cli.report;

import org.jspecify.annotations.NullMarked;
