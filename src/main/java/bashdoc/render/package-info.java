/** Renders the model in a format. */
@NullMarked
package bashdoc.render;

import org.jspecify.annotations.NullMarked;
