package bashdoc.property;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Programs;
import bashdoc.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever a hurried user types, no byte that a person wrote is lost. */
class SafetyPropertiesTest extends Scratch {
  private static final String BEGIN = "<!-- BEGIN BASHDOC -->\n";
  private static final String END = "<!-- END BASHDOC -->\n";
  private static final String PLAIN = "notes.md";
  private static final List<String> FILES =
      List.of(
          "lib/a.sh",
          "lib/b.sh",
          "tool",
          "README.md",
          "typo.md",
          PLAIN,
          "docs/lib/b.md",
          "locked.md",
          "link.md",
          ".bashdocrc",
          "API.md",
          "API.md",
          "new.md",
          "docs",
          "out",
          "out",
          "out/",
          "lib",
          ".",
          "-",
          "");
  private static final List<String> PATHS =
      List.of(
          "lib",
          "lib",
          "lib",
          "lib/a.sh",
          "lib/b.sh",
          "tool",
          ".",
          "empty",
          "gone",
          "README.md",
          "-");
  private static final List<String> SWITCHES =
      List.of(
          "check",
          "strict",
          "fail-on-change",
          "all",
          "raw-html",
          "no-ignore",
          "format=html",
          "format=man",
          "format=json",
          "style=shdoc",
          "region=api",
          "exclude=a.sh",
          "exclude=*",
          "include=*.md",
          "baseline=known.txt");

  private final Random random = new Random(1010);

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String target() {
    return pick(List.of("output", "output", "output-dir", "inject", "inject", "baseline"))
        + "="
        + pick(FILES);
  }

  private String config() {
    StringBuilder text = new StringBuilder("# Mine.\n");
    for (int section = 0, sections = random.nextInt(3); section <= sections; section++) {
      text.append(section == 0 ? "" : "[s" + section + "]\n");
      text.append(random.nextInt(3) > 0 ? "path=" + pick(PATHS) + "\n" : "");
      text.append(section > 0 || random.nextInt(3) == 0 ? target() + "\n" : "");
      text.append(random.nextInt(4) == 0 ? pick(SWITCHES) + "\n" : "");
    }
    return text.toString();
  }

  private List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    Stream.generate(() -> "--" + pick(SWITCHES))
        .limit(random.nextInt(4) / 2)
        .forEach(arguments::add);
    Stream.generate(() -> pick(PATHS)).limit(random.nextInt(3)).forEach(arguments::add);
    if (random.nextInt(3) > 0) {
      arguments.add("--" + target());
    }
    if (random.nextInt(5) == 0) {
      arguments.add(pick(List.of("--update-baseline", "--no-config", "--target=s1", "--show=one")));
    }
    return arguments;
  }

  private static Map<String, String> contents(Path root) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(root.relativize(file).toString(), Files.readString(file));
      }
    }
    return contents;
  }

  private Map<String, String> writeProject(String root) throws IOException {
    Map<String, String> own =
        Map.of(
            "lib/a.sh",
            documented("one", "First."),
            "lib/b.sh",
            documented("two", "Second."),
            "tool",
            "#!/bin/sh\n" + documented("three", "Third."),
            "README.md",
            "Before.\n" + BEGIN + END + "After.\n",
            "typo.md",
            BEGIN + "<!-- END_BASHDOC -->\nBetween.\n" + END,
            "docs/lib/b.md",
            "By hand.\n",
            "locked.md",
            "Locked.\n",
            "empty/data.txt",
            "Data.\n",
            PLAIN,
            "Notes.\n",
            ".bashdocrc",
            config());
    own.forEach((path, text) -> write(root + path, text));
    Files.setPosixFilePermissions(
        folder.resolve(root + "locked.md"), PosixFilePermissions.fromString("r--r--r--"));
    link(root + "link.md", "tool");
    return new HashMap<>(own);
  }

  @Test
  void noRunLosesAPersonsBytes() throws IOException {
    int[] statuses = new int[3];
    int writes = 0;
    for (int project = 0; project < 600; project++) {
      Path root = folder.resolve("p" + project);
      Map<String, String> own = writeProject("p" + project + "/");
      for (int step = 0; step < 5; step++) {
        List<String> arguments = arguments();
        Map<String, String> before = contents(root);
        String input = pick(List.of("", "lib/a.sh\n", documented("piped", "x")));
        Outcome outcome = Programs.inProcess(root, "bashdoc", Map.of(), input, arguments);
        Map<String, String> after = contents(root);
        String story = arguments + "\n" + own.get(".bashdocrc") + outcome.err();
        assertThat(outcome.err()).as(story).doesNotContain("internal error");
        if (outcome.status() == 2
            || (arguments.contains("--check") && !arguments.contains("--update-baseline"))) {
          assertThat(after).as(story).isEqualTo(before);
        }
        // A plain -o is the one way to ask for a document to be replaced.
        for (String plain : List.of(PLAIN, "docs/lib/b.md")) {
          if (story.contains("output=" + plain)) {
            own.remove(plain);
          }
        }
        own.forEach((path, text) -> assertKept(path, text, after.get(path), story));
        statuses[outcome.status()]++;
        writes += after.equals(before) ? 0 : 1;
      }
    }
    assertThat(writes).isGreaterThan(150);
    assertThat(Arrays.stream(statuses).min().orElseThrow()).isGreaterThan(5);
  }

  private static void assertKept(String path, String written, String now, String story) {
    if (path.equals("README.md")) {
      assertThat(now).as(story).startsWith("Before.\n" + BEGIN).contains(END + "After.\n");
    } else if (path.equals(PLAIN) || path.startsWith("docs/")) {
      assertThat(now).as(story).startsWith(written);
    } else {
      assertThat(now).as(story).isEqualTo(written);
    }
  }
}
