/** One HTML page, or a static site. */
@NullMarked
package bashdoc.render.html;

import org.jspecify.annotations.NullMarked;
