package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** What argc refuses, and programs that are built from parts. */
class ArgcTest extends Scratch {
  private static final String EVAL = "\neval \"$(argc --argc-eval \"$0\" \"$@\")\"\n";
  private static final String BED = "# @cmd Beds.\nbed() { :; }\n";
  private static final String WATER = "# @cmd Waters.\n# @arg can[`_cans`]\nbed::water() { :; }\n";
  private static final String CANS = "_cans() { :; }\n";

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
      §# @option -a --all¶# @flag -a --any§ => a.sh:2:3: warning: argc refuses this: the command has -a already
      §# @arg x¶# @arg x§ => has arg x already
      §# @env X¶# @env X§ => has env X already
      §# @env X*§ => only one value
      §# @option --a[`_pick`]§ => defines no function _pick
      §# @arg a=`_pick`§ => defines no function _pick
      §# @option --a: <X> <Y>§ => as separate words
      §# @option --a*, <X> <Y>§ => as separate words
      §# @option -D- $$§ => a prefix cannot
      §# @cmd¶f() { :; }¶f() { :; }§ => a.sh:3:1: warning: argc refuses this: f is a command
      §# @cmd¶f() { :; }¶# @cmd¶# @alias f¶g() { :; }§ => the alias f names another
      §# @arg x¶# @cmd¶# @meta default-subcommand¶f() { :; }§ => cannot have a default
      §# @cmd¶# @meta default-subcommand¶f() { :; }¶# @cmd¶# @meta default-subcommand¶g() { :; }§ => the default already
      §# @cmd¶f::g() { :; }¶# @cmd¶f() { :; }§ => for the parent command 'f' first
      §# @meta version§ => does not follow argc's grammar
      """)
  void reportsWhatArgcRefuses(String script, String message) {
    Outcome outcome = on(script.replace('¶', '\n') + EVAL, "--check", "--strict");
    assertThat(outcome.rules()).containsExactly("invalid-tag");
    assertThat(outcome.err()).contains(message);
    assertThat(outcome.status()).isOne();
  }

  @Test
  void namesMayRepeatBetweenCommands() {
    String script =
        "# @flag -a\n# @arg a\n# @cmd\n# @flag -a\n# @alias x\nf() { :; }\n# @cmd\n# @alias x\nf::g() { :; }\nh() { :; }\nh() { :; }";
    assertThat(on(script + EVAL, "--check", "--strict")).isEqualTo(new Outcome(0, "", ""));
  }

  private JsonNode onlyProgram(String path) {
    assertThat(run("--check", "--strict", path)).isEqualTo(new Outcome(0, "", ""));
    JsonNode programs = json(run("-f", "json", path).succeeded()).get("commands");
    assertThat(programs).hasSize(1);
    return programs.get(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {".", "tool.sh"})
  void includedFilesAreReadInPlace(String path) {
    write(
        "tool.sh",
        "# @describe Garden.\n# @include parts/flags.sh\n# @include parts/bed.sh\n# @include parts/lib.sh"
            + EVAL);
    write("parts/flags.sh", "# @option --hose Which one.\n");
    write("parts/bed.sh", BED + "# @include a.sh\n");
    write("parts/a.sh", WATER);
    write("parts/lib.sh", CANS);
    JsonNode program = onlyProgram(path);
    assertThat(text(program, "/name") + " " + text(program, "/options/0/name"))
        .isEqualTo("tool hose");
    assertThat(text(program, "/subcommands/0/subcommands/0/file")).isEqualTo("parts/a.sh");
  }

  @Test
  void aParentMayBeInAnotherFile() {
    write("a.sh", WATER + CANS + EVAL);
    write("bed.sh", BED);
    write("c.sh", "# @cmd Drips.\nbed::water::drip() { :; }\n");
    JsonNode bed = onlyProgram(".").at("/subcommands/0");
    assertThat(text(bed, "/description") + text(bed, "/subcommands/0/subcommands/0/description"))
        .isEqualTo("Beds.Drips.");
  }

  @Test
  void twoWholeProgramsStayApart() {
    write("a.sh", WATER + CANS + EVAL);
    write("bed.sh", BED + EVAL);
    assertThat(model().get("commands")).hasSize(2);
    assertThat(run("--check", ".").rules()).containsExactly("invalid-tag");
  }

  @Test
  void aPartAloneMayLackItsFunctions() {
    assertThat(on(BED + WATER, "--check", "--strict")).isEqualTo(new Outcome(0, "", ""));
  }

  @Test
  void helpListsTheRequiredVariablesThatACommandInherits() {
    write("a.sh", "# @env TOKEN! The key.\n# @env COLOUR A hue.\n" + BED + WATER + CANS + EVAL);
    assertThat(run("--show", "bed water", "a.sh").succeeded())
        .contains("TOKEN")
        .doesNotContain("COLOUR");
    assertThat(run("a.sh").succeeded()).containsOnlyOnce("TOKEN");
  }
}
