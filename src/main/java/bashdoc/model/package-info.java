/** Immutable records of what was read, and the text helpers that all packages share. */
@NullMarked
package bashdoc.model;

import org.jspecify.annotations.NullMarked;
