package bashdoc.cli.report;

import bashdoc.model.Range;
import bashdoc.model.Severity;
import bashdoc.model.Text;
import java.util.List;

/** Findings as the workflow commands of GitHub Actions, which annotate a pull request. */
final class GithubMessages {
  private GithubMessages() {}

  static String of(List<Annotation> annotations) {
    StringBuilder text = new StringBuilder();
    for (Annotation each : annotations) {
      text.append("::")
          .append(each.severity() == Severity.INFO ? "notice" : each.severity().id())
          .append(" file=")
          .append(property(each.path()));
      if (!each.range().equals(Range.START)) {
        text.append(",line=").append(each.range().line());
        text.append(",col=").append(each.range().column());
      }
      text.append(",title=").append(each.id());
      // The job's log shows only the text.
      String place =
          each.path()
              + (each.range().equals(Range.START)
                  ? ""
                  : ":" + each.range().line() + ":" + each.range().column());
      boolean named = each.subject().isEmpty() && each.message().startsWith(each.path());
      text.append("::").append(data((named ? "" : place + ": ") + each.message())).append('\n');
    }
    return text.toString();
  }

  private static String data(String text) {
    return Text.printable(text).replace("%", "%25").replace("\n", "%0A");
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }
}
