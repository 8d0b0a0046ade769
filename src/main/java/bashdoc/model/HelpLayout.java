package bashdoc.model;

import java.util.List;

/**
 * How a command's help arranges its page. An empty title stands for the usual one.
 *
 * @param group the heading that the command is listed under
 */
public record HelpLayout(
    String group, String exitTitle, String examplesTitle, List<Passage> passages) {
  public static final HelpLayout USUAL = new HelpLayout("", "", "", List.of());

  public HelpLayout {
    passages = Frozen.list(passages);
  }
}
