package bashdoc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Programs;
import bashdoc.host.Host;
import bashdoc.host.JvmHost;
import bashdoc.host.JvmStreams;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProgressTest {
  /** Runs bashdoc on a host whose clock moves on by the given time at every look. */
  private static String errorsOf(String terminals, long step) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Host real =
        new JvmHost(
            "bashdoc",
            List.of("--no-config", "samples"),
            Programs.PROJECT.toString(),
            Map.of(),
            new JvmStreams(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, terminals));
    long[] now = {0};
    Bashdoc.run(
        (Host)
            Proxy.newProxyInstance(
                Host.class.getClassLoader(),
                new Class<?>[] {Host.class},
                (proxy, method, arguments) ->
                    method.getName().equals("clock")
                        ? (Object) (now[0] += step)
                        : method.invoke(real, arguments)));
    return err.toString(UTF_8);
  }

  @Test
  void aLongRunShowsProgressAndErasesIt() {
    assertThat(errorsOf("2", 1000)).contains("bashdoc: read 3 of ").endsWith("\r\u001b[K");
  }

  @Test
  void aShortRunShowsNone() {
    assertThat(errorsOf("2", 1)).isEmpty();
  }

  @Test
  void aPipeGetsNone() {
    assertThat(errorsOf("", 1000)).isEmpty();
  }
}
