package bashdoc.render.markdown;

import java.util.List;

/**
 * The part of another document that comes before injected Markdown.
 *
 * @param headings the text of its headings, which take their anchors first
 * @param level that of the heading to nest under, or 0 if there is none
 */
public record Surroundings(List<String> headings, int level, boolean isMdx) {}
