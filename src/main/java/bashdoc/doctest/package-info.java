/** Runs the examples that are marked as tests. Nothing else in bashdoc runs a script. */
@NullMarked
package bashdoc.doctest;

import org.jspecify.annotations.NullMarked;
