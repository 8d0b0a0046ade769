/** Markdown, in three layouts. */
@NullMarked
package bashdoc.render.markdown;

import org.jspecify.annotations.NullMarked;
