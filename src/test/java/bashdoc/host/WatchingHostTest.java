package bashdoc.host;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Scratch;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WatchingHostTest extends Scratch {
  private Runnable duringWrite = () -> {};
  private boolean stampsStandStill;

  /** A host that has listed the scratch folder. */
  private WatchingHost watching() throws IOException {
    Host real = new JvmHost("bashdoc", List.of(), folder.toString(), Map.of(), null);
    Host staged =
        (Host)
            Proxy.newProxyInstance(
                Host.class.getClassLoader(),
                new Class<?>[] {Host.class},
                (self, method, arguments) -> {
                  if (method.getName().equals("replace")) {
                    duringWrite.run();
                  }
                  return method.getName().equals("stamp") && stampsStandStill
                      ? 1L
                      : method.invoke(real, arguments);
                });
    WatchingHost watching = new WatchingHost(staged, folder.toString());
    watching.list(folder.toString());
    return watching;
  }

  @Test
  void itsOwnWritesAreNoChange() throws IOException {
    write("old.md", "");
    WatchingHost watching = watching();
    watching.replace(folder + "/new.md", new byte[1], null, true);
    watching.createFolder(folder + "/docs");
    watching.delete(folder + "/old.md");
    assertThat(watching.takeChanged()).isEmpty();
  }

  @Test
  void aScriptThatComesDuringItsOwnWriteIsAChange() throws IOException {
    WatchingHost watching = watching();
    duringWrite = () -> write("a.sh", "");
    watching.replace(folder + "/API.md", new byte[1], null, true);
    assertThat(watching.takeChanged()).containsExactly(folder.toString());
  }

  @Test
  void aScriptThatComesWithinOneTickOfTheClockIsAChange() throws IOException {
    stampsStandStill = true;
    WatchingHost watching = watching();
    write("a.sh", "");
    assertThat(watching.takeChanged()).containsExactly(folder.toString());
  }
}
