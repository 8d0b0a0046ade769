/** JSON. */
@NullMarked
package bashdoc.render.json;

import org.jspecify.annotations.NullMarked;
