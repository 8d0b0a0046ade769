package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchTest extends Scratch {
  @TempDir Path logs;
  private Process watcher;

  private void start() throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command("--watch"));
    builder.environment().putAll(environment);
    watcher =
        builder
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(logs.resolve("log").toFile())
            .start();
  }

  @AfterEach
  void stop() throws InterruptedException {
    if (watcher != null) {
      watcher.descendants().forEach(ProcessHandle::destroy);
      watcher.destroy();
      watcher.waitFor();
    }
  }

  private String log() {
    return read(logs.resolve("log").toString());
  }

  private void await(BooleanSupplier condition) throws InterruptedException {
    for (int i = 0; i < 1200 && !condition.getAsBoolean(); i++) {
      Thread.sleep(50);
    }
    assertThat(condition.getAsBoolean()).as(log()).isTrue();
  }

  private void awaitText(String path, String text) throws InterruptedException {
    await(() -> Files.exists(folder.resolve(path)) && read(path).contains(text));
  }

  @Test
  void followsScriptsTheConfigAndTheTemplate() throws Exception {
    write(".bashdocrc", "path=.\noutput=API.md\n");
    write("a.sh", documented("f", "First."));
    start();
    awaitText("API.md", "First.");
    write("a.sh", documented("f", "Second."));
    awaitText("API.md", "Second.");
    write("new/b.sh", documented("g", "Third."));
    awaitText("API.md", "Third.");
    Files.delete(folder.resolve("new/b.sh"));
    await(() -> !read("API.md").contains("Third."));
    write("t.mustache", "One.\n");
    write(".bashdocrc", "path=.\noutput=API.md\ntemplate=t.mustache\n");
    awaitText("API.md", "One.");
    write("t.mustache", "Two, now.\n");
    awaitText("API.md", "Two, now.");
  }

  @Test
  void keepsTheLastGoodDocsThroughErrors() throws Exception {
    write(".bashdocrc", "path=.\noutput=API.md\n");
    write("a.sh", documented("f", "Good."));
    start();
    awaitText("API.md", "Good.");
    write("a.sh", "# @description Half.\nf() { echo \"\n");
    await(() -> log().contains("the docs stay as they are"));
    write(".bashdocrc", "colour=red\n");
    await(() -> log().contains(".bashdocrc:1"));
    assertThat(read("API.md")).contains("Good.");
    write("a.sh", documented("f", "Mended."));
    write(".bashdocrc", "path=.\noutput=API.md\n");
    awaitText("API.md", "Mended.");
    await(() -> log().contains("the error is gone"));
  }

  @Test
  void needsAFileToWrite() {
    assertThat(on(documented("f", "Words."), "--watch").refused())
        .contains("--watch has no file to write");
    assertThat(run("--watch", "--test", "a.sh").refused()).contains("cannot go with");
  }

  @Test
  void waitsWhileGitChangesTheFiles() throws Exception {
    write(".bashdocrc", "path=.\noutput=API.md\n");
    write("a.sh", documented("f", "First."));
    write(".git/HEAD", "");
    start();
    awaitText("API.md", "First.");
    write(".git/index.lock", "");
    write("a.sh", documented("f", "Second."));
    await(() -> log().contains("waiting for git, until .git/index.lock is gone"));
    assertThat(read("API.md")).contains("First.");
    Files.delete(folder.resolve(".git/index.lock"));
    awaitText("API.md", "Second.");
  }

  @Test
  @Tag("smoke")
  void outlivesInternalErrors() throws Exception {
    environment.put("BASHDOC_FAULT_DRILL", "1");
    write(".bashdocrc", "path=.\noutput=API.md\n");
    write("a.sh", "# fault null");
    start();
    await(() -> log().contains("internal error"));
    write("a.sh", "# fault index");
    await(() -> log().contains("IndexOutOfBounds"));
    write("a.sh", documented("f", "Mended."));
    awaitText("API.md", "Mended.");
  }

  @Test
  void leavesAFileAloneThatIsBeingSaved() throws Exception {
    write(".bashdocrc", "path=.\ninject=README.md\n");
    write("a.sh", documented("f", "First."));
    start();
    await(() -> log().contains("created README.md"));
    write("README.md", "Half");
    await(() -> log().contains("left alone"));
    assertThat(read("README.md")).isEqualTo("Half");
    write("README.md", "Whole.\n<!-- BEGIN BASHDOC -->\n<!-- END BASHDOC -->\n");
    awaitText("README.md", "First.");
  }
}
