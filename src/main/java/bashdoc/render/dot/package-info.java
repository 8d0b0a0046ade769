/** The call graph, for Graphviz. */
@NullMarked
package bashdoc.render.dot;

import org.jspecify.annotations.NullMarked;
