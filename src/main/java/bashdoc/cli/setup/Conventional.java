package bashdoc.cli.setup;

import bashdoc.model.PathNames;
import bashdoc.model.Text;
import bashdoc.source.NamePatterns;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the usual names of functions, files and folders say about them. */
public final class Conventional {
  /** An underscore starts the name, or the part after its namespace. In zsh, a dash may. */
  public static final List<String> PRIVATE_NAMES = List.of("_*", "*:_*", "*._*", "*/_*", "-*");

  private static final List<String> TEST_WORDS =
      Text.words(
          "test tests testing spec specs fixture fixtures testdata mocks e2e bench benchmark benchmarks");
  private static final List<String> VENDOR_FOLDERS =
      Text.words(
          "vendor vendors vendored third_party third-party thirdparty 3rdparty external extern deps bower_components");
  private static final List<String> SAMPLE_FOLDERS =
      Text.words("example examples sample samples demo demos tutorial tutorials");
  private static final List<String> SCRATCH_FOLDERS =
      Text.words("scratch playground experiments attic wip drafts old obsolete");
  private static final List<String> UPKEEP_FOLDERS =
      Text.words("ci debian packaging doc docs documentation");
  private static final List<String> TEST_FILES =
      List.of(
          "test_*",
          "test-*",
          "*_test.*",
          "*-test.*",
          "*.test.*",
          "*_tests.*",
          "*_spec.*",
          "*.spec.*");

  /** Why files are not the product, in the words that the config file uses. */
  public enum Role {
    TESTS("Tests and benchmarks"),
    SAMPLES("Examples"),
    SCRATCH("Drafts and old versions"),
    UPKEEP("Scripts for CI, packages and docs"),
    VENDORED("Other projects' code"),
    GENERATED("Generated files and copies");

    final String title;

    Role(String title) {
      this.title = title;
    }
  }

  /** A role, and a pattern that leaves out the file and its like. */
  public record Exclusion(Role role, String pattern) {}

  private Conventional() {}

  /** Null if the path may be that of a part of the product. */
  public static @Nullable Exclusion roleOf(String path) {
    List<String> names = Text.tokens(path, "/");
    for (int i = 0; i < names.size() - 1; i++) {
      String name = Text.lower(names.get(i));
      List<String> words = Text.tokens(name, "-_.");
      boolean tests =
          name.equals("t")
              || (!words.isEmpty()
                  && (TEST_WORDS.contains(words.get(0)) || TEST_WORDS.contains(Text.last(words)))
                  && (words.size() == 1 || name.contains("test")));
      Role role =
          tests
              ? Role.TESTS
              : VENDOR_FOLDERS.contains(name)
                  ? Role.VENDORED
                  : SAMPLE_FOLDERS.contains(name)
                      ? Role.SAMPLES
                      : SCRATCH_FOLDERS.contains(name)
                          ? Role.SCRATCH
                          : i == 0 && UPKEEP_FOLDERS.contains(name) ? Role.UPKEEP : null;
      if (role != null) {
        // Such folders are often one for each module, or reached through a link too, so the name
        // alone is the pattern.
        return new Exclusion(
            role,
            (role != Role.UPKEEP && name.length() > 1
                    ? literal(names.get(i))
                    : "/" + literal(String.join("/", names.subList(0, i + 1))))
                + "/");
      }
    }
    String file = PathNames.fileName(path);
    for (String pattern : TEST_FILES) {
      if (new NamePatterns(List.of(pattern)).matches(file)) {
        return new Exclusion(Role.TESTS, pattern);
      }
    }
    List<String> words = Text.tokens(Text.lower(PathNames.withoutExtension(file)), "-_");
    boolean runsTests =
        words.size() <= 2
            && names.size() <= 2
            && !words.isEmpty()
            && (Text.last(words).equals("tests")
                || (words.equals(List.of("test")) && names.size() == 1));
    return runsTests ? new Exclusion(Role.TESTS, "/" + literal(path)) : null;
  }

  /** A pattern that matches only this path. */
  public static String literal(String path) {
    StringBuilder pattern = new StringBuilder();
    for (int i = 0; i < path.length(); i++) {
      pattern.append(Text.isOneOf(path.charAt(i), "*?[\\#!") ? "\\" : "").append(path.charAt(i));
    }
    return pattern.toString();
  }
}
