/** Cross-references over all files. */
@NullMarked
package bashdoc.index;

import org.jspecify.annotations.NullMarked;
