/** Infers the commands of scripts that have no tags. */
@NullMarked
package bashdoc.parse.infer;

import org.jspecify.annotations.NullMarked;
