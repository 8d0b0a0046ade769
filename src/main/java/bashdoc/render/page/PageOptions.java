package bashdoc.render.page;

import bashdoc.index.CallGraph;
import bashdoc.model.ShellFunction;
import bashdoc.model.Token;
import bashdoc.model.Variable;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the user wants pages to show.
 *
 * @param byName whether functions are sorted by name, and not as they stand in the source
 * @param onePage whether all scripts share a page
 * @param site the generator that will read the Markdown, if any
 * @param shownAncestors with {@code --show}, the levels of commands to pass over; else -1
 * @param width the columns that terminal text may fill
 * @param epochSeconds the date of manual pages, or -1 for none
 * @param forSite whether the pages are HTML, whose look may change between releases
 * @param resources gives the text of a built-in file, such as the style sheet
 * @param highlighter finds what gets a colour in shell code
 */
public record PageOptions(
    @Nullable String title,
    boolean all,
    boolean includeInternal,
    boolean byName,
    boolean onePage,
    boolean lineNumbers,
    boolean rawHtml,
    @Nullable Site site,
    @Nullable String sourceUrl,
    int shownAncestors,
    int width,
    boolean colour,
    long epochSeconds,
    boolean namesToolsAsRun,
    boolean fromCode,
    boolean forSite,
    Backdrop backdrop,
    UnaryOperator<String> resources,
    Function<String, List<Token>> highlighter) {

  /** Of the whole project, also where a document shows a part. */
  public CallGraph graph() {
    return backdrop.graph();
  }

  public boolean showsOneName() {
    return shownAncestors >= 0;
  }

  public boolean lists(ShellFunction function) {
    if (showsOneName()) {
      return true;
    }
    // Whoever asks for all of the code wants the functions behind the commands too.
    return (!function.handler() || (all && fromCode))
        && !function.hidden()
        && (function.internal() ? includeInternal : function.documented() || all);
  }

  public boolean lists(Variable variable) {
    return includeInternal || !variable.internal();
  }
}
