package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuideEntryTest extends Scratch {
  @BeforeEach
  void project() {
    write(
        "lib.sh",
        "set -e\n\n# @description The lid's size.\nLID=3\n\n"
            + documented("open", "Opens.")
            + "\n# @section Care\n# @description Keep it dry.\n\n"
            + documented("wash", "Washes."));
    write("guide.md", "# Guide\n\n<!-- BEGIN BASHDOC one -->\n<!-- END BASHDOC one -->\n");
  }

  @ParameterizedTest
  @CsvSource({
    "open,Opens.,Washes.",
    "LID,size.,Opens.",
    "Care,Keep it dry.,Opens.",
    "Care,Washes.,size."
  })
  void aRegionHoldsOneEntry(String name, String shown, String other) {
    write(".bashdocrc", "path=lib.sh\n[one]\ninject=guide.md\nregion=one\nshow=" + name + "\n");
    run().succeeded();
    assertThat(read("guide.md")).contains(shown).doesNotContain(other);
    assertThat(run("--check")).isEqualTo(new Outcome(0, "", ""));
    assertThat(run("--show", name).succeeded()).contains(shown).doesNotContain(other);
    write("lib.sh", read("lib.sh").replace(shown, "Else."));
    assertThat(run("--check").status()).isOne();
    write("lib.sh", documented("other", "Other."));
    assertThat(run("--check").refused()).contains("'" + name + "'");
  }
}
