package bashdoc.render.markdown;

import bashdoc.render.page.Block;
import bashdoc.render.page.Inline;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites the lists that MkDocs and Jekyll would show wrongly, as their parsers predate
 * CommonMark.
 */
final class OldMarkdown {
  private OldMarkdown() {}

  /** They number every list from 1, so one that starts elsewhere becomes numbered paragraphs. */
  static List<Block> withListsFromOne(List<Block> blocks) {
    List<Block> all = new ArrayList<>(blocks.size());
    for (Block block : blocks) {
      if (block instanceof Block.Items list && list.start() >= 0 && list.start() != 1) {
        int number = list.start();
        for (List<Block> item : list.items()) {
          all.addAll(Block.led(List.of(Inline.plain(number++ + ".")), withListsFromOne(item)));
        }
      } else {
        all.add(block);
      }
    }
    return all;
  }

  /** Whether the second block would run into the first, unless something stands between them. */
  static boolean runTogether(@Nullable Block first, Block second, boolean nested) {
    boolean isIndented = nested && second instanceof Block.Listing;
    return first instanceof Block.Items
        ? second instanceof Block.Items || isIndented
        : first instanceof Block.Listing && isIndented;
  }
}
