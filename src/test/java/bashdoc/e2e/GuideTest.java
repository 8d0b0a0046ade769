package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Programs;
import bashdoc.Scratch;
import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Follows the manual's guide, step by step. */
@Tag("needs-system")
class GuideTest extends Scratch {
  private static final String GUIDE = "docs/guide.md";

  @Test
  void eachStepGivesWhatTheGuideShows() throws IOException {
    write("README.md", "# Garden\n");
    write("garden.sh", recipe(GUIDE, "Guide"));
    shell("git init -q . && git add .").succeeded();
    run("--init").succeeded();
    run().succeeded();
    assertThat(read("README.md")).contains("Plants a seed.").doesNotContain("Rakes");
    assertThat(recipe(GUIDE, "When a page is wrong"))
        .isEqualTo("$ bashdoc --why garden.sh:5\n" + run("--why", "garden.sh:5").succeeded());
    write(".bashdocrc", read(".bashdocrc").replace("comments=none", "comments=above"));
    run().succeeded();
    assertThat(read("README.md")).contains("Rakes a bed.");
    assertThat(run("--check", "--strict")).isEqualTo(new Outcome(0, "", ""));
    write("garden.sh", read("garden.sh").replace("in $1", "$2 in $1"));
    String finding = run("--check", "--strict").failed().err().lines().findFirst().orElseThrow();
    assertThat(Programs.PROJECT.resolve(GUIDE)).content().contains("\n" + finding + "\n");
  }
}
