/** Lint rules and coverage. */
@NullMarked
package bashdoc.check;

import org.jspecify.annotations.NullMarked;
