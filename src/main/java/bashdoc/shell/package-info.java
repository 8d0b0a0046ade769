/** Scans shell code for comments, definitions and facts about bodies. It knows no tags. */
@NullMarked
package bashdoc.shell;

import org.jspecify.annotations.NullMarked;
