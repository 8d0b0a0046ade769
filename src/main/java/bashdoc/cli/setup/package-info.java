/** What {@code --init} chooses for a project, and how it writes that down. */
@NullMarked
package bashdoc.cli.setup;

import org.jspecify.annotations.NullMarked;
