package bashdoc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;

/** How a program ended, and what it printed. */
public record Outcome(int status, String out, String err) {
  private static final Pattern DIAGNOSTIC =
      Pattern.compile(
          "^.+:\\d+:\\d+: (?:error|warning|info): .* \\[([a-z-]+)]$", Pattern.MULTILINE);

  /**
   * The rules of the diagnostics on standard error, in order. A run that broke off has none to
   * tell.
   */
  public List<String> rules() {
    assertThat(status).as(err).isIn(0, 1);
    return DIAGNOSTIC.matcher(err).results().map(found -> found.group(1)).toList();
  }

  /** The output of a run that must have succeeded. */
  public String succeeded() {
    assertThat(status).as(err + out).isZero();
    return out;
  }

  /** The message of a run that must have been refused, with nothing on standard output. */
  public String refused() {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).doesNotContain("internal error").doesNotContain("Exception");
    return err;
  }

  /** The same, for a run that must have failed on its findings. */
  public Outcome failed() {
    assertThat(status).as(err + out).isOne();
    return this;
  }
}
