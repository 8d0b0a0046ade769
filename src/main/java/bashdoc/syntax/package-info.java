/** Turns the text of a script into an error-tolerant syntax tree. It knows no tags. */
@NullMarked
package bashdoc.syntax;

import org.jspecify.annotations.NullMarked;
