package bashdoc.outside;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Programs;
import bashdoc.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Runs the step of the GitHub action against a folder of packages, and lints what GitHub reads. */
class ActionIT extends Scratch {
  @BeforeEach
  void layOutARelease() {
    String version = run("--version").succeeded().trim().split(" ")[1];
    shell(
        "mkdir releases work; cp -R '"
            + Programs.PROJECT
            + "/target/packages' releases/v"
            + version);
    write("work/a.sh", "# @description Does.\n# @noargs\nf() { echo \"$1\"; }\n");
  }

  private Outcome step(String arguments) {
    return Programs.run(
        folder.resolve("work"),
        Map.of(
            "BASHDOC_RELEASES",
            "file://" + folder + "/releases",
            "BASHDOC_ARGS",
            arguments,
            "RUNNER_TEMP",
            folder.toString(),
            "GITHUB_PATH",
            folder + "/path"),
        null,
        List.of(Programs.PROJECT + "/src/action/run.sh"));
  }

  @Test
  void aFindingIsAnnotatedAndFailsTheStep() {
    Outcome outcome = step("--check --strict *.sh");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out() + outcome.err()).contains("file=a.sh,line=3", "reads $1");
    assertThat(Path.of(read("path").trim(), "bashdoc")).isExecutable();
    step("--check --strict --disable undocumented-arg a.sh").succeeded();
  }

  @Test
  void aChangedOrMissingPackageIsNotRun() {
    shell("for file in releases/*/*.tar.gz; do echo >>\"$file\"; done");
    Outcome changed = step("--version");
    assertThat(changed.status()).isEqualTo(2);
    assertThat(changed.out()).startsWith("::error").contains("checksum");
    shell("rm releases/*/*.tar.gz");
    assertThat(step("--version").out()).startsWith("::error").contains("cannot download");
    assertThat(folder.resolve("path")).doesNotExist();
  }

  @Test
  void lintersAcceptTheActionAndTheWorkflows() throws IOException {
    String linter = Programs.PROJECT + "/src/test/node/lint-workflow.mjs";
    String release = Programs.PROJECT + "/.github/workflows/release.yml";
    write("recipe.yml", recipe("docs/ci.md", "GitHub Actions").replace("OWNER", "owner"));
    write("scan.yml", recipe("docs/ci.md", "Code scanning").replace("OWNER", "owner"));
    assertThat(Programs.run(folder, "node", linter, release, "recipe.yml", "scan.yml").succeeded())
        .isEmpty();
    write("wrong.yml", read("recipe.yml").replace("runs-on", "runs-in"));
    assertThat(Programs.run(folder, "node", linter, "wrong.yml").status()).isEqualTo(1);

    String validator = Programs.NODE_TOOLS + "action-validator";
    Programs.run(folder, validator, release).succeeded();
    Programs.run(folder, validator, Programs.PROJECT + "/action.yml").succeeded();
    write(
        "action.yml",
        Files.readString(Programs.PROJECT.resolve("action.yml")).replace("using:", "usings:"));
    assertThat(Programs.run(folder, validator, "action.yml").status()).isNotZero();
  }

  @Test
  void theScanningRecipeLeavesALogThoughThereIsAFinding() throws IOException {
    String recipe = recipe("docs/ci.md", "Code scanning");
    step(recipe.split("args: ")[1].split(" }")[0]).succeeded();
    write("work/.bashdocrc", "path=.\n");
    String command = recipe.split("run: ")[1].split("\n")[0];
    assertThat(shell("cd work; PATH=$(cat ../path):$PATH; " + command).status()).isOne();
    assertThat(column(json(read("work/bashdoc.sarif")).at("/runs/0/results"), "ruleId"))
        .containsExactly("undocumented-arg");
    assertThat(recipe).contains("security-events: write", "!cancelled()");
  }
}
