package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Scratch;
import bashdoc.cli.option.Flag;
import bashdoc.model.Text;
import java.util.List;
import org.junit.jupiter.api.Test;

class CompletionFileTest extends Scratch {
  private static final String PROGRAM = "case $1 in up) up;; down) down;; esac\n";

  @Test
  void completionsMayBeNamedAsAScriptAndAreNotReadAsOne() {
    write("lift.sh", PROGRAM);
    for (int i = 0; i < 2; i++) {
      assertThat(run("-f", "bash-completion", "-o", "lift.bash", "."))
          .isEqualTo(new Outcome(0, "", ""));
    }
    assertThat(read("lift.bash"))
        .contains("verbs=(up down)", "complete -F _bashdoc_lift lift lift.sh\n");
    assertThat(paths(".")).containsExactly("lift.sh");
    write("lift.sh", PROGRAM.replace("down", "sink"));
    assertThat(run("--check", "-f", "bash-completion", "-o", "lift.bash", ".").status()).isOne();
  }

  @Test
  void aFileOfTheUsersOwnIsNeverReplaced() {
    write("lift.sh", PROGRAM);
    assertThat(run("-f", "zsh-completion", "-o", "lift.sh", ".").refused())
        .contains("holds something other");
    assertThat(read("lift.sh")).isEqualTo(PROGRAM);
  }

  @Test
  void aProgramThatGetsNoneIsNamed() {
    write("a/lift", "#!/bin/sh\n" + PROGRAM);
    write("b/lift", "#!/bin/sh\n" + PROGRAM);
    write("c*$(x).sh", PROGRAM);
    Outcome outcome = run("-f", "fish-completion", ".");
    assertThat(outcome.succeeded()).doesNotContain("$(x)");
    assertThat(outcome.err())
        .contains("b/lift:1: lift gets no completions", "its name is no plain word");
    assertThat(on(documented("f", "A."), "-f", "fish-completion").err())
        .contains("no commands to complete");
  }

  @Test
  void bashdocsOwnComeFromItsFlags() {
    List<String> words = Text.tokens(run("-f", "bash-completion", "--help").succeeded(), " \n()");
    for (Flag flag : Flag.values()) {
      assertThat(words).contains("--" + flag.id());
    }
    assertThat(words).contains("zsh-completion", "awkdoc", "unused-arg");
  }
}
