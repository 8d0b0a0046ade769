/** The dialects that declare commands. */
@NullMarked
package bashdoc.parse.command;

import org.jspecify.annotations.NullMarked;
