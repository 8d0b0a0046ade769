package bashdoc.analysis.flow;

import bashdoc.analysis.help.HelpRow;
import bashdoc.syntax.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An option that the code takes.
 *
 * @param joined whether its value can only follow an equals sign
 * @param mayOmitValue whether it may also stand alone, so that a value must be attached
 * @param inLoop whether a loop or getopts reads it, rather than a single test
 * @param place the arm, the test or the call of getopts
 * @param help its row of the help text, or null
 */
public record FoundOption(
    List<String> names,
    boolean takesValue,
    boolean joined,
    boolean mayOmitValue,
    boolean inLoop,
    Node place,
    @Nullable HelpRow help) {}
