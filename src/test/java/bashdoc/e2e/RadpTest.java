package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Scratch;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RadpTest extends Scratch {
  private Outcome sail(String tags) {
    write("commands/sail.sh", tags + "\ncmd_sail() { :; }\n");
    return run("-f", "json", ".");
  }

  @Test
  void globalOptionsAreTheProgramsAndEveryCommandTakesThem() {
    write(
        "commands/_globals.sh",
        "# For all.\n\n# @global -p, --port <name> From [default: home]\n# @global -q Hush\n");
    JsonNode program = json(sail("# @cmd\n# @desc Leaves").succeeded()).at("/commands/0");
    assertThat(column(program.get("options"), "flag")).containsExactly("false", "true");
    assertThat(text(program, "/options/0/default") + " " + text(program, "/file"))
        .isEqualTo("home commands");
    assertThat(run("--strict", "--show", "sail", ".").succeeded())
        .contains("Also takes the options of");
  }

  @Test
  void anOptionWithNoValueIsASwitchAndAPairMayRepeat() {
    JsonNode options =
        json(sail("# @cmd\n# @option -v, --loud Say more\n# @option --load <deck>=<tons>~ Cargo")
                .succeeded())
            .at("/commands/0/subcommands/0/options");
    assertThat(column(options, "flag")).containsExactly("true", "false");
    assertThat(column(options, "multiple")).containsExactly("false", "true");
    assertThat(run(".").succeeded()).contains("`--load <deck>=<tons>` | Cargo |");
  }

  @Test
  void tagsCountUpToTheEndOfTheBlockWithCmd() {
    Outcome outcome = sail("# @desc Leaves\n\n# @cmd\n\n# @option --late <x> Unread");
    JsonNode command = json(outcome.succeeded()).at("/commands/0/subcommands/0");
    assertThat(text(command, "/description") + text(command, "/options")).isEqualTo("Leaves[]");
    assertThat(outcome.err()).contains("sail.sh:5:3: warning: radp reads no tags after line 3");
  }

  @Test
  void aHelperKeepsItsOwnTags() {
    Outcome outcome = sail("# @cmd\n\n# Ties up.\n# @arg $1 Rope.\ntie() { :; }\n");
    assertThat(text(json(outcome.succeeded()), "/files/0/functions/0/args/0/description"))
        .isEqualTo("Rope.");
    assertThat(outcome.err()).isEmpty();
  }
}
