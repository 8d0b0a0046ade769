package bashdoc.cli.report;

import bashdoc.model.Diagnostic;
import bashdoc.model.Severity;
import bashdoc.model.Text;
import java.util.List;
import java.util.function.UnaryOperator;

/** Findings as the workflow commands of GitHub Actions, which annotate a pull request. */
final class GithubMessages {
  private GithubMessages() {}

  static String of(
      List<Diagnostic> diagnostics, List<Verdict> verdicts, UnaryOperator<String> shownPath) {
    StringBuilder text = new StringBuilder();
    for (Diagnostic diagnostic : diagnostics) {
      String place =
          "file="
              + property(shownPath.apply(diagnostic.file()))
              + ",line="
              + diagnostic.range().line()
              + ",col="
              + diagnostic.range().column()
              + ",";
      text.append(
          command(
              diagnostic.rule().severity(), place, diagnostic.rule().id(), diagnostic.message()));
    }
    for (Verdict verdict : verdicts) {
      text.append(
          command(
              verdict.severity(),
              verdict.file().isEmpty() ? "" : "file=" + property(verdict.file()) + ",",
              verdict.id(),
              verdict.message()));
    }
    return text.toString();
  }

  private static String command(Severity severity, String place, String title, String message) {
    return "::"
        + (severity == Severity.INFO ? "notice" : severity.id())
        + " "
        + place
        + "title="
        + title
        + "::"
        + data(message)
        + "\n";
  }

  private static String data(String text) {
    return Text.printable(text).replace("%", "%25").replace("\n", "%0A");
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }
}
