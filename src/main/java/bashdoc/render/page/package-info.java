/** What a page says and in which order, decided once for all formats. */
@NullMarked
package bashdoc.render.page;

import org.jspecify.annotations.NullMarked;
