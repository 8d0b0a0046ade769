package bashdoc.cli;

import bashdoc.host.Host;
import bashdoc.host.JvmHost;
import bashdoc.host.JvmStreams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The real host, with a step of the test's own before each call of one method. */
final class SteeredHost {
  private SteeredHost() {}

  static Host of(
      Path folder, List<String> arguments, OutputStream err, String steered, Runnable before) {
    Host real =
        new JvmHost(
            "bashdoc",
            arguments,
            folder.toString(),
            Map.of(),
            new JvmStreams(
                new ByteArrayInputStream(new byte[0]), new ByteArrayOutputStream(), err, ""));
    return (Host)
        Proxy.newProxyInstance(
            Host.class.getClassLoader(),
            new Class<?>[] {Host.class},
            (self, method, values) -> {
              if (method.getName().equals(steered)) {
                before.run();
              }
              try {
                return method.invoke(real, values);
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            });
  }
}
