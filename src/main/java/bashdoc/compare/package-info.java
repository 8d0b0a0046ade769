/** Tells what has changed for callers between two versions of a project. */
@NullMarked
package bashdoc.compare;

import org.jspecify.annotations.NullMarked;
