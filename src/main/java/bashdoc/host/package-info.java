/** The only door to the operating system. */
@NullMarked
package bashdoc.host;

import org.jspecify.annotations.NullMarked;
