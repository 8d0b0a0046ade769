package bashdoc.cli.report;

import bashdoc.check.Coverage;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.List;

/** Coverage by file, with the names of what is undocumented. */
public final class CoverageTable {
  private CoverageTable() {}

  public static String of(List<Coverage> files) {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("File", "Documented", "Coverage", "Undocumented")));
    List<Coverage> all = new ArrayList<>(files);
    all.add(Coverage.sum(files));
    for (Coverage file : all) {
      rows.add(
          List.of(
              file.path(),
              file.documented() + "/" + file.total(),
              file.percent(),
              String.join(", ", file.missing())));
    }
    int[] widths = new int[3];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    StringBuilder table = new StringBuilder();
    for (List<String> row : rows) {
      String line =
          row.get(0)
              + " ".repeat(widths[0] - row.get(0).length() + widths[1] - row.get(1).length() + 2)
              + row.get(1)
              + " ".repeat(widths[2] - row.get(2).length() + 2)
              + row.get(2)
              + "  "
              + row.get(3);
      table.append(Text.printable(Text.trimEnd(line))).append('\n');
    }
    return table.toString();
  }
}
