package bashdoc.render.markdown;

import bashdoc.model.Text;
import bashdoc.render.page.Block;
import bashdoc.render.page.Inline;
import bashdoc.render.page.Term;
import java.util.ArrayList;
import java.util.List;

/** Flattens blocks for a table cell, which can hold only line breaks. */
final class OneLine {
  private final List<Inline> line = new ArrayList<>();
  private boolean continues = true;

  private OneLine() {}

  static List<Inline> of(List<Block> blocks) {
    if (blocks.size() == 1 && blocks.get(0) instanceof Block.Paragraph only) {
      return only.content();
    }
    OneLine flat = new OneLine();
    flat.addAll(blocks);
    return flat.line;
  }

  private void addAll(List<Block> blocks) {
    for (Block block : blocks) {
      if (block instanceof Block.Paragraph paragraph) {
        addRow(paragraph.content());
      } else if (block instanceof Block.Heading heading) {
        addRow(List.of(new Inline.Emphasis(true, heading.content())));
      } else if (block instanceof Block.Listing listing) {
        for (String code : Text.tokens(listing.text(), "\n")) {
          addRow(List.of(Inline.code(code)));
        }
      } else if (block instanceof Block.Quote quote) {
        addMarked("> ", quote.content());
      } else if (block instanceof Block.Items list) {
        int number = list.start();
        for (List<Block> item : list.items()) {
          addMarked(number < 0 ? "• " : number++ + ". ", item);
        }
      } else if (block instanceof Block.Grid grid) {
        for (List<List<Inline>> row : grid.rows()) {
          addCells(row);
        }
      } else if (block instanceof Block.Terms terms) {
        for (Term row : terms.rows()) {
          addAll(Block.led(row.head(terms.columns()), row.body(terms.columns())));
        }
      } else if (block instanceof Block.RawHtml raw) {
        addRow(List.of(new Inline.RawTag(Text.oneLine(raw.html()))));
      }
    }
  }

  private void addMarked(String marker, List<Block> blocks) {
    addRow(List.of(Inline.plain(marker)));
    continues = !blocks.isEmpty();
    addAll(blocks);
  }

  private void addCells(List<List<Inline>> cells) {
    List<Inline> row = new ArrayList<>();
    for (List<Inline> cell : cells) {
      row.add(Inline.plain(row.isEmpty() ? "" : " | "));
      row.addAll(cell);
    }
    addRow(row);
  }

  private void addRow(List<Inline> row) {
    if (!continues) {
      line.add(Inline.HARD_BREAK);
    }
    line.addAll(row);
    continues = false;
  }
}
