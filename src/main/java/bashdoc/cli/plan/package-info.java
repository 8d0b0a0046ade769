/** Which scripts a run reads, and which targets it makes of them. */
@NullMarked
package bashdoc.cli.plan;

import org.jspecify.annotations.NullMarked;
