/** Function declarations for LLMs. */
@NullMarked
package bashdoc.render.tools;

import org.jspecify.annotations.NullMarked;
