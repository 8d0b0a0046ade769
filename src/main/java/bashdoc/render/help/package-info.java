/** Terminal text. */
@NullMarked
package bashdoc.render.help;

import org.jspecify.annotations.NullMarked;
