package bashdoc.check;

import bashdoc.model.Project;
import bashdoc.model.Script;
import bashdoc.model.ShellFunction;
import java.util.ArrayList;
import java.util.List;

/**
 * How many public functions are documented.
 *
 * @param missing the names of those that are not
 */
public record Coverage(String path, int documented, int total, List<String> missing) {
  /** One entry for each script that has public functions. */
  public static List<Coverage> byFile(Project project) {
    List<Coverage> files = new ArrayList<>();
    for (Script script : project.scripts()) {
      List<String> missing = new ArrayList<>();
      int total = 0;
      for (ShellFunction function : script.functions()) {
        total += function.isPublic() ? 1 : 0;
        if (function.isPublic() && !function.documented()) {
          missing.add(function.name());
        }
      }
      if (total > 0) {
        files.add(new Coverage(script.path(), total - missing.size(), total, missing));
      }
    }
    return files;
  }

  public static Coverage sum(List<Coverage> files) {
    int documented = 0;
    int total = 0;
    for (Coverage file : files) {
      documented += file.documented;
      total += file.total;
    }
    return new Coverage("total", documented, total, List.of());
  }

  /** In hundredths of a percent, rounded down. With nothing to document, all is documented. */
  public int basisPoints() {
    return total == 0 ? 10_000 : (int) (documented * 10_000L / total);
  }

  public String percent() {
    return basisPoints() / 100 + "." + basisPoints() / 10 % 10 + "%";
  }
}
