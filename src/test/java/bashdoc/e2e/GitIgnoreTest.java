package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Scratch;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("needs-system")
class GitIgnoreTest extends Scratch {
  @BeforeEach
  void writeRepository() {
    write(".gitignore", "local.sh\nforced.sh\nbuild/\n");
    for (String path : List.of("lib/a.sh", "lib/local.sh", "lib/forced.sh", "build/deep/b.sh")) {
      write(path, documented("f", "In " + path));
    }
    shell("git init -q && git add . && git add -f lib/forced.sh").succeeded();
  }

  @Test
  @Tag("smoke")
  void aFolderKeepsWhatIsTrackedAndLosesWhatIsIgnored() {
    assertThat(paths(".")).containsExactly("lib/a.sh", "lib/forced.sh");
    assertThat(paths("--no-ignore", ".")).hasSize(4);
  }

  @Test
  void whatIsNamedIsRead() {
    assertThat(paths("lib/local.sh")).containsExactly("lib/local.sh");
    assertThat(paths("build")).containsExactly("build/deep/b.sh");
    assertThat(run("build/deep").err()).isEmpty();
    assertThat(paths("build/deep")).containsExactly("build/deep/b.sh");
  }

  @Test
  void aWildcardOfTheConfigNamesNothing() {
    write(".bashdocrc", "path=lib/*\npath=**/b.sh\n");
    assertThat(paths()).containsExactly("lib/a.sh", "lib/forced.sh");
  }

  @Test
  void aNestedRepositoryHasItsOwnRules() {
    write("sub/.gitignore", "secret.sh\n");
    write("sub/secret.sh", ":\n");
    write("sub/local.sh", ":\n");
    shell("git -C sub init -q").succeeded();
    assertThat(paths(".")).containsExactly("lib/a.sh", "lib/forced.sh", "sub/local.sh");
  }

  @Test
  void theVariablesOfAHookDoNotMisleadIt() {
    environment.put("GIT_DIR", folder + "/.git");
    environment.put("GIT_INDEX_FILE", ".git/index");
    assertThat(paths("lib")).containsExactly("lib/a.sh", "lib/forced.sh");
  }

  @Test
  void theRepositoryCannotMakeItRunAProgram() {
    write("git", "#!/bin/sh\n: > '" + folder + "/ran'\n");
    shell("chmod +x git; git config core.fsmonitor \"$PWD/git\"; git ls-files -o; rm ran")
        .succeeded();
    environment.put("PATH", ".:" + System.getenv("PATH"));
    assertThat(paths("lib")).containsExactly("lib/a.sh", "lib/forced.sh");
    assertThat(folder.resolve("ran")).doesNotExist();
  }

  @Test
  void anUntrackedScriptInATargetIsMentioned() {
    assertThat(run("-o", "API.md", ".")).isEqualTo(new Outcome(0, "", ""));
    write("lib/new.sh", documented("g", "New."));
    assertThat(run("-o", "API.md", ".").err())
        .contains("untracked", "lib/new.sh")
        .doesNotContain("a.sh");
    assertThat(run("-o", "API.md", "lib/local.sh").err()).contains("untracked", "lib/local.sh");
    assertThat(run(".").err()).isEmpty();
  }

  @Test
  void withNoAnswerFromGitAllIsReadAndThatIsSaid() {
    write(".git/index", "damaged");
    Outcome outcome = run("lib");
    assertThat(outcome.succeeded()).contains("In lib/forced.sh", "In lib/local.sh");
    assertThat(outcome.err()).contains("scripts that git ignores are read too");
  }
}
