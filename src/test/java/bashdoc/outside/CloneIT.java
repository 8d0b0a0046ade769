package bashdoc.outside;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Programs;
import bashdoc.Scratch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A user's first steps with a git URL of this project, and with pre-commit. */
class CloneIT extends Scratch {
  private static final String COMMIT =
      "git -c user.name=test -c user.email=test@example.org commit -q";

  @TempDir static Path origin;

  /** The working tree, committed, so that the test sees changes that are not committed yet. */
  @BeforeAll
  static void publish() {
    String copy =
        "git ls-files -z --cached --others --exclude-standard | tar -c --null --ignore-failed-read -T - | tar -x -C '"
            + origin
            + "'";
    Programs.run(
            Programs.PROJECT,
            "sh",
            "-c",
            copy + " && cd '" + origin + "' && git init -q && git add -A && " + COMMIT + " -m all")
        .succeeded();
  }

  @Override
  protected Outcome shell(String commands) {
    Map<String, String> variables =
        Map.of(
            "PRE_COMMIT_HOME",
            folder + "/.git/hook-cache",
            "PATH",
            Programs.PROJECT + "/target/native:" + System.getenv("PATH"));
    return Programs.run(folder, variables, null, List.of("bash", "-ec", commands));
  }

  @Test
  @Tag("slow")
  void theLauncherBuildsQuietlyOnceAndSurvivesABadArchive() throws IOException {
    shell("git clone -q file://" + origin + " 'my clone'").succeeded();
    link("run", "my clone/bin/bashdoc");
    write("a.sh", documented("f", "Words."));
    Outcome expected = run("a.sh");
    assertThat(shell("./run a.sh > one & ./run a.sh > two; wait $!; cmp one two; cat one"))
        .isEqualTo(expected);
    assertThat(
            shell(
                "cd 'my clone/target'; rm bashdoc.jsa; echo junk > bashdoc.jsa; cd ../..; ./run a.sh"))
        .isEqualTo(expected);
    assertThat(
            shell(
                    "sed -i s/Contents/Listing/ 'my clone'/src/main/java/bashdoc/render/markdown/MarkdownPages.java; ./run a.sh")
                .succeeded())
        .contains("## Listing");
  }

  @Test
  @Tag("slow")
  void theHooksBuildTheJar() throws IOException {
    assertFailsUntilStaged("");
  }

  @Test
  void theHooksTakeTheInstalledProgram() throws IOException {
    assertFailsUntilStaged("-system");
  }

  private void assertFailsUntilStaged(String variant) throws IOException {
    write(
        ".pre-commit-config.yaml",
        recipe("docs/ci.md", "pre-commit")
                .replace("BASHDOC_GIT_URL", "file://" + origin)
                .stripTrailing()
            + variant
            + "\n      - id: bashdoc-check"
            + variant
            + "\n");
    write(".bashdocrc", "path=lib\noutput=API.md\n");
    write("lib/a.sh", documented("f", "First."));
    write("lib/b.sh", documented("g", "Second."));
    shell("git init -q; pre-commit autoupdate; git add -A; pre-commit install").succeeded();
    assertThat(shell(COMMIT + " -m add").err())
        .contains("Failed", "wrote API.md", "git add API.md");
    shell("git add API.md; " + COMMIT + " -m add").succeeded();
    assertThat(shell("git rm -q lib/b.sh; pre-commit run bashdoc-check" + variant).out())
        .contains("Failed", "-Second.");
    assertThat(shell(COMMIT + " -m remove").status()).isOne();
    shell("git add API.md; " + COMMIT + " -m remove").succeeded();
    assertThat(read("API.md")).contains("First.").doesNotContain("Second.");
  }

  @Test
  void thePlainHookOfTheDocsWorks() throws IOException {
    String hook = recipe("docs/ci.md", "A plain git hook");
    write(".bashdocrc", "path=a.sh\noutput=API.md\n");
    write("a.sh", documented("f", "First."));
    shell("git init -q; git add -A").succeeded();
    assertThat(write(".git/hooks/pre-commit", hook).toFile().setExecutable(true)).isTrue();
    assertThat(shell(COMMIT + " -m add").status()).isOne();
    assertThat(shell(COMMIT + " -a -m add").err()).contains("the commit lacks the new docs");
    shell("git add API.md; " + COMMIT + " -m add").succeeded();
  }
}
