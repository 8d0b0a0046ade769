/** Reads programs whose command line a framework parses, with one class for each framework. */
@NullMarked
package bashdoc.parse.framework;

import org.jspecify.annotations.NullMarked;
