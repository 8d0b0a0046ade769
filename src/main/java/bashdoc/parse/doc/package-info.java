/** Gives each comment to its owner, and reads its tags. */
@NullMarked
package bashdoc.parse.doc;

import org.jspecify.annotations.NullMarked;
