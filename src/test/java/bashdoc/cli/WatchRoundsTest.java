package bashdoc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bashdoc.Scratch;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Counts the watcher's looks at the disk, so that "no further run" does not depend on the clock.
 */
class WatchRoundsTest extends Scratch {
  private static final String WARNING = "[misspelt-tag]";

  private final ByteArrayOutputStream log = new ByteArrayOutputStream();
  private final List<Integer> runsAtEachPause = new ArrayList<>();

  private static final class Stop extends Error {
    private static final long serialVersionUID = 1;
  }

  /** Each run repeats the warning, so the log counts the runs. */
  private void pause() {
    runsAtEachPause.add(
        (int) log.toString(UTF_8).lines().filter(line -> line.endsWith(WARNING)).count());
    if (runsAtEachPause.size() == 3) {
      write("a.sh", "# @descripton x\n" + documented("f", "Other words."));
    } else if (runsAtEachPause.size() == 7) {
      throw new Stop();
    }
  }

  @Test
  void anEditStartsOneRunAndItsOwnWritesStartNone() {
    write(".bashdocrc", "path=.\noutput-dir=docs/api\n");
    write("a.sh", "# @descripton x\n" + documented("f", "Words."));
    assertThatThrownBy(
            () ->
                Bashdoc.run(SteeredHost.of(folder, List.of("--watch"), log, "sleep", this::pause)))
        .isInstanceOf(Stop.class);
    assertThat(runsAtEachPause).containsExactly(1, 1, 1, 1, 2, 2, 2);
    assertThat(read("docs/api/a.md")).contains("Other words.");
  }
}
