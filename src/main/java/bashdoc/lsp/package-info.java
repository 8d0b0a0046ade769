/** Serves editors over the Language Server Protocol. It reads no shell and no tags itself. */
@NullMarked
package bashdoc.lsp;

import org.jspecify.annotations.NullMarked;
