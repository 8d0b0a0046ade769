package bashdoc.render.page;

import bashdoc.index.CallGraph;
import bashdoc.model.ShellFunction;
import bashdoc.model.Token;
import bashdoc.model.Variable;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the user wants pages to show.
 *
 * @param site the generator that will read the Markdown, if any
 * @param shownAncestors with {@code --show}, the levels of commands to pass over; else -1
 */
public record PageOptions(
    @Nullable String title,
    Set<Choice> choices,
    @Nullable Site site,
    @Nullable String sourceUrl,
    int shownAncestors,
    Outside outside,
    Backdrop backdrop) {

  /** Each is on or off. */
  public enum Choice {
    ALL,
    INTERNAL,
    /** Functions are sorted by name, and not as they stand in the source. */
    BY_NAME,
    /** All scripts share a page. */
    ONE_PAGE,
    LINE_NUMBERS,
    RAW_HTML,
    COLOUR,
    TOOLS_NAMED_AS_RUN,
    FROM_CODE,
    /** The pages are HTML, whose look may change between releases. */
    FOR_SITE,
    /** Programs are shown to their users, without their helpers. */
    FOR_USERS,
    COMPACT_INDEX
  }

  /**
   * What pages need from outside the model.
   *
   * @param width the columns that terminal text may fill
   * @param epochSeconds the date of manual pages, or -1 for none
   * @param resources gives the text of a built-in file, such as the style sheet
   * @param highlighter finds what gets a colour in shell code
   */
  public record Outside(
      int width,
      long epochSeconds,
      UnaryOperator<String> resources,
      Function<String, List<Token>> highlighter) {}

  public boolean has(Choice choice) {
    return choices.contains(choice);
  }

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
    return (!function.handler() || (has(Choice.ALL) && has(Choice.FROM_CODE)))
        && !function.hidden()
        && (function.internal() ? has(Choice.INTERNAL) : function.documented() || has(Choice.ALL));
  }

  public boolean lists(Variable variable) {
    return has(Choice.INTERNAL) || !variable.internal();
  }
}
