/** Documents that a user's Mustache template makes of the JSON model. */
@NullMarked
package bashdoc.render.template;

import org.jspecify.annotations.NullMarked;
