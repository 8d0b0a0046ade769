/** Writes the skeletons of comments for functions that have none. */
@NullMarked
package bashdoc.scaffold;

import org.jspecify.annotations.NullMarked;
