package bashdoc.model;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Everything read from one file.
 *
 * @param headerIsCommand whether the header documents a command, and is shown with it
 * @param writtenNames the names that its code may assign; gathered only for {@code --check}
 * @param silenced for each rule, the lines on which a directive turns it off
 */
public record Script(
    SourceFile source,
    Dialect dialect,
    @Nullable String title,
    @Nullable String brief,
    Doc doc,
    boolean headerIsCommand,
    List<Section> sections,
    List<ShellFunction> functions,
    List<Variable> variables,
    Set<String> writtenNames,
    Map<Rule, BitSet> silenced) {

  /** Sets the names of aliases apart among the written names. */
  public static final String ALIAS_MARK = "alias ";

  public String path() {
    return source.path();
  }

  public boolean silences(Rule rule, int line) {
    BitSet lines = silenced.get(rule);
    return lines != null && lines.get(line);
  }
}
