package bashdoc.render.page;

import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row of {@link Block.Terms}. Its first cell names it.
 *
 * @param key what links to the row use, if any may
 */
public record Term(@Nullable String key, List<List<Block>> cells) {
  static final String TYPE = "Type";
  static final String DESCRIPTION = "Description";
  static final String NOTES = "Notes";

  /** A table without its empty columns, or nothing if there are no rows. */
  static List<Block> table(List<String> columns, List<Term> rows) {
    boolean[] used = new boolean[columns.size()];
    for (Term row : rows) {
      for (int i = 0; i < used.length; i++) {
        used[i] |= !row.cells.get(i).isEmpty();
      }
    }
    List<Term> narrowed = new ArrayList<>(rows.size());
    for (Term row : rows) {
      narrowed.add(new Term(row.key, kept(row.cells, used)));
    }
    List<String> titles = kept(columns, used);
    return titles.isEmpty() ? List.of() : List.of(new Block.Terms(titles, narrowed));
  }

  private static <T> List<T> kept(List<T> items, boolean[] used) {
    List<T> kept = new ArrayList<>(used.length);
    for (int i = 0; i < used.length; i++) {
      if (used[i]) {
        kept.add(items.get(i));
      }
    }
    return kept;
  }

  /** The name and type, for formats that have definition lists and no tables. */
  public List<Inline> head(List<String> columns) {
    List<Inline> head =
        new ArrayList<>(columns.get(0).equals(DESCRIPTION) ? List.of() : lineOf(cells.get(0)));
    int type = columns.indexOf(TYPE);
    if (type > 0 && !cells.get(type).isEmpty()) {
      head.add(Inline.plain(head.isEmpty() ? "(" : " ("));
      head.addAll(lineOf(cells.get(type)));
      head.add(Inline.plain(")"));
    }
    return head;
  }

  /** All that {@link #head} leaves out. */
  public List<Block> body(List<String> columns) {
    List<Block> body = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      String column = columns.get(i);
      if (column.equals(DESCRIPTION)) {
        body.addAll(cells.get(i));
      } else if (i > 0 && !column.equals(TYPE) && !cells.get(i).isEmpty()) {
        List<Inline> line = new ArrayList<>();
        if (!body.isEmpty() && Text.last(body) instanceof Block.Paragraph last) {
          line.addAll(last.content());
          line.add(column.equals(NOTES) ? Inline.SOFT_BREAK : Inline.HARD_BREAK);
          body.remove(body.size() - 1);
        }
        line.add(Inline.plain(column.equals(NOTES) ? "[" : column + ": "));
        line.addAll(lineOf(cells.get(i)));
        line.add(Inline.plain(column.equals(NOTES) ? "]" : ""));
        body.add(new Block.Paragraph(line));
      }
    }
    return body;
  }

  private static List<Inline> lineOf(List<Block> cell) {
    return !cell.isEmpty() && cell.get(0) instanceof Block.Paragraph line
        ? line.content()
        : List.of();
  }

  public String name() {
    return Inline.textOf(lineOf(cells.get(0)));
  }

  public List<Inline> summary(List<String> columns) {
    return columns.contains(DESCRIPTION)
        ? Summary.of(cells.get(columns.indexOf(DESCRIPTION)))
        : List.of();
  }
}
