/** Finds scripts and decodes them to text. */
@NullMarked
package bashdoc.source;

import org.jspecify.annotations.NullMarked;
