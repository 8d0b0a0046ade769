package bashdoc.property;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Programs;
import bashdoc.Scratch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Git is the judge of what a pattern matches. */
class PatternPropertiesTest extends Scratch {
  private static final List<String> NAMES =
      List.of("a", "b", "ab", "B1", "a b", "é", "[a]", "*", "!a", "a-", "]", "a ", "a\\");
  private static final List<String> PIECES =
      List.of(
          "a",
          "b",
          "ab",
          "*",
          "*",
          "?",
          "??",
          "[ab]",
          "[!a]",
          "[^b]",
          "[a-c]",
          "[c-a]",
          "[]a]",
          "[a-]",
          "[\\]]",
          "[[:upper:]]",
          "[[:digit:]b]",
          "[[:nope:]]",
          "[a",
          "\\*",
          "\\[a\\]",
          "\\!",
          "\\ ",
          " ",
          "é",
          "\\\\");

  private final Random random = new Random(10);

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String pattern() {
    List<String> names = new ArrayList<>();
    for (int i = random.nextInt(5) / 2; i >= 0; i--) {
      int shape = random.nextInt(6);
      // Git's own reading of "a**" changes with its version.
      String name = (pick(PIECES) + (shape > 3 ? pick(PIECES) : "")).replace("**", "*");
      names.add(shape == 0 ? "**" : name);
    }
    return pick(List.of("", "", "", "/", "!", "!/"))
        + String.join("/", names)
        + pick(List.of("", "", "", "/"));
  }

  @Test
  void includeAndExcludeAgreeWithCheckIgnore() {
    Set<String> files = new TreeSet<>();
    for (int i = 0; i < 120; i++) {
      String path =
          pick(NAMES)
              + (i % 20 == 0 ? "" : "/" + pick(NAMES))
              + (i % 3 == 0 ? "" : "/" + pick(NAMES));
      if (files.stream()
          .noneMatch(
              other -> (other + "/").startsWith(path + "/") || path.startsWith(other + "/"))) {
        files.add(path);
        write(path, ":\n");
      }
    }
    shell("git init -q").succeeded();
    int matched = 0;
    for (int round = 0; round < 400; round++) {
      List<String> patterns = Stream.generate(this::pattern).limit(1 + round % 4).toList();
      write(".git/info/exclude", String.join("\n", patterns) + "\n");
      Outcome git =
          Programs.run(
              folder,
              Map.of("GIT_CONFIG_GLOBAL", "/dev/null"),
              String.join("\0", files),
              List.of("git", "check-ignore", "-z", "--stdin"));
      assertThat(git.status()).as(git.err()).isLessThan(2);
      Set<String> ignored = new TreeSet<>(List.of(git.out().split("\0")));
      ignored.remove("");
      matched += ignored.isEmpty() ? 0 : 1;
      assertThat(found("--include=", patterns)).as("%s", patterns).isEqualTo(ignored);
      Set<String> kept = new TreeSet<>(files);
      kept.removeAll(ignored);
      assertThat(found("--exclude=", patterns, "--include=*")).as("%s", patterns).isEqualTo(kept);
    }
    assertThat(matched).isGreaterThan(200);
  }

  private Set<String> found(String flag, List<String> patterns, String... more) {
    List<String> arguments = new ArrayList<>(List.of("--no-ignore", "."));
    arguments.addAll(List.of(more));
    patterns.forEach(pattern -> arguments.add(flag + pattern));
    return new TreeSet<>(paths(arguments.toArray(new String[0])));
  }

  @Test
  void aPatternMayAlsoBeAPathAsAShellWouldWriteIt() {
    write("lib/a.sh", ":\n");
    write("lib/vendor/b.sh", ":\n");
    for (String pattern : List.of("./lib/vendor", folder + "/lib/vendor", "lib/../lib/vendor")) {
      assertThat(paths("--exclude", pattern, ".")).as(pattern).containsExactly("lib/a.sh");
    }
    assertThat(paths("--exclude", "/" + folder.getName(0), ".")).hasSize(2);
  }
}
