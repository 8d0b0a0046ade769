package bashdoc.host;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Starts other programs from the JVM. */
final class JvmPrograms {
  /** Java cannot start a process group. Linux has the first of these, and macOS the second. */
  private static final String IN_NEW_GROUP =
      """
      command -v setsid >/dev/null && exec setsid "$@"
      exec perl -MPOSIX -e 'setsid; exec @ARGV' -- "$@"
      """;

  private static final int PAUSE_MILLIS = 2;

  private JvmPrograms() {}

  static byte @Nullable [] outputOf(
      List<String> command, List<String> environment, Host.Channel stream) throws IOException {
    boolean messages = stream == Host.Channel.ERR;
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(
                messages ? ProcessBuilder.Redirect.DISCARD : ProcessBuilder.Redirect.PIPE)
            .redirectError(
                messages ? ProcessBuilder.Redirect.PIPE : ProcessBuilder.Redirect.DISCARD);
    builder.environment().clear();
    for (String variable : environment) {
      int equals = variable.indexOf('=');
      builder.environment().put(variable.substring(0, equals), variable.substring(equals + 1));
    }
    Process process = builder.start();
    process.getOutputStream().close();
    try (InputStream out = messages ? process.getErrorStream() : process.getInputStream()) {
      byte[] output = out.readAllBytes();
      return process.waitFor() == 0 || messages ? output : null;
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
  }

  static byte[] outputOfGroup(
      List<String> command, Map<String, String> environment, int millis, int limit)
      throws IOException {
    List<String> words = new ArrayList<>(List.of("/bin/sh", "-c", IN_NEW_GROUP, "bashdoc"));
    words.addAll(command);
    ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
    builder.environment().putAll(environment);
    Process process = builder.start();
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    try (InputStream out = process.getInputStream()) {
      boolean ended = false;
      while (!ended && output.size() < limit && System.nanoTime() - deadline < 0) {
        ended = out.available() == 0 && process.waitFor(PAUSE_MILLIS, TimeUnit.MILLISECONDS);
        output.writeBytes(out.readNBytes(Math.min(out.available(), limit - output.size())));
      }
      return output.toByteArray();
    } catch (InterruptedException e) {
      throw interrupted(e);
    } finally {
      outputOf(
          List.of("/bin/sh", "-c", "kill -s KILL -- -" + process.pid()),
          List.of(),
          Host.Channel.OUT);
      process.getOutputStream().close();
    }
  }

  private static IOException interrupted(InterruptedException cause) {
    Thread.currentThread().interrupt();
    return new IOException("Interrupted", cause);
  }
}
