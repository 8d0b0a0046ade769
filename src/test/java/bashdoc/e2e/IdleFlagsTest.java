package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Programs;
import bashdoc.Scratch;
import bashdoc.render.Format;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class IdleFlagsTest extends Scratch {
  private static final List<String> FLAGS =
      List.of(
          "--style=shdoc",
          "--all",
          "--include-internal",
          "--from-code",
          "--settings",
          "--sort=name",
          "--title=T",
          "--front-page=R.md",
          "--no-line-numbers",
          "--source-url=https://example.org/{path}",
          "--site-generator=docusaurus",
          "--tool-names=run");

  @ParameterizedTest
  @EnumSource(Format.class)
  void aNoteComesJustWhenAFlagChangesNothing(Format format) {
    write("R.md", "# Pots\n");
    write(
        "a.sh",
        "# The port.\nPORT=${PORT:-1}\n\n"
            + documented("z", "Z {x}.")
            + "# @description A.\na() { z; }\n# @internal\ni() { :; }\nu() { :; }\n");
    String samples = Programs.PROJECT + "/samples";
    String usual = run("-f", format.id(), "a.sh", samples).succeeded();
    for (String flag : FLAGS) {
      Outcome outcome = run("-f", format.id(), flag, "a.sh", samples);
      assertThat(outcome.err().contains(flag.split("=")[0] + " has no effect on " + format.id()))
          .as(flag)
          .isEqualTo(outcome.succeeded().equals(usual));
    }
  }

  @Test
  void aKeyNeedServeOnlyOneSection() {
    write("a.sh", documented("f", "A."));
    write(
        ".bashdocrc",
        "path=a.sh\nall\ntool-names=run\n[api]\noutput=API.md\n[model]\nformat=json\noutput=a.json\n");
    assertThat(run("--strict"))
        .isEqualTo(
            new Outcome(
                0,
                "",
                "bashdoc: note: .bashdocrc:3: tool-names has no effect on markdown or json; it is for tools and mcp\n"));
    assertThat(run("--target", "model")).isEqualTo(new Outcome(0, "", ""));
  }
}
