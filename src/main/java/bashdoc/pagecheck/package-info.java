/** Checks the commands in hand-written Markdown against the model. */
@NullMarked
package bashdoc.pagecheck;

import org.jspecify.annotations.NullMarked;
