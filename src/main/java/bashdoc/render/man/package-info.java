/** Manual pages. */
@NullMarked
package bashdoc.render.man;

import org.jspecify.annotations.NullMarked;
