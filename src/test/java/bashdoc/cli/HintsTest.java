package bashdoc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.host.JvmHost;
import bashdoc.host.JvmStreams;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HintsTest {
  private static String errorsOf(Path folder, String terminals) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    JvmStreams streams =
        new JvmStreams(
            InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, terminals);
    assertThat(
            Bashdoc.run(new JvmHost("bashdoc", List.of("."), folder.toString(), Map.of(), streams)))
        .isZero();
    return err.toString(UTF_8);
  }

  @Test
  void aPageOfMostlyPrivateCodeDrawsAHintOnATerminalWithNoConfig(@TempDir Path folder)
      throws IOException {
    Files.writeString(folder.resolve("a.sh"), "# A.\na() { :; }\n# B.\n_b() { :; }\n");
    Files.writeString(folder.resolve("a_test.sh"), "# C.\nc() { :; }\n");
    assertThat(errorsOf(folder, "2")).contains("2 of these 3 functions", "bashdoc --init");
    assertThat(errorsOf(folder, "")).isEmpty();
    Files.writeString(folder.resolve(".bashdocrc"), "");
    assertThat(errorsOf(folder, "2")).isEmpty();
  }
}
