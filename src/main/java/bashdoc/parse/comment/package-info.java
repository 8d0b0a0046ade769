/** Cuts comment blocks into tags and prose. */
@NullMarked
package bashdoc.parse.comment;

import org.jspecify.annotations.NullMarked;
