/** Completions for bash, zsh and fish. */
@NullMarked
package bashdoc.render.completion;

import org.jspecify.annotations.NullMarked;
