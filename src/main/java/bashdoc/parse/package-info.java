/** Reads comments into the model. */
@NullMarked
package bashdoc.parse;

import org.jspecify.annotations.NullMarked;
