package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Runfiles, as run's own source reads them. */
class RunfileTest extends Scratch {
  private JsonNode command(String runfile) {
    write("Runfile", runfile.replace('¶', '\n') + "\n");
    Outcome outcome = run("-f", "json", "--strict", ".");
    return json(outcome.succeeded()).at("/commands/0/subcommands/0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
      §# @arg 2:dest To.¶# @arg 1:src From.¶f() cp§ => /args/0/name => src
      §# @arg 1:src? From.¶f() cp§ => /args/0/required => false
      §# @arg src? "From here"¶f() cp§ => /args/0/description => From here
      §# @arg 2:to Where.¶f(a, b) cp§ => /args/1/description => Where.
      §# @desc 'Copies it'¶f() cp§ => /description => Copies it
      §# @desc "a" or "b"¶f() cp§ => /description => "a" or "b"
      §# @arg it object to move¶f(it) mv§ => /args/0/description => object to move
      §# @arg it object Settings.¶f() mv§ => /args/0/type => null
      §# @arg 1:it object to move¶f() mv§ => /args/0/type => object
      §# @arg it object Settings.¶f(it: obj) mv§ => /args/0/description => Settings.
      §# @arg n number of tries¶f(n) mv§ => /args/0/description => number of tries
      §f(a, \\¶  b = 2 \\¶) {¶  ls¶}¶g() ls§ => /args/1/default => 2
      §# @desc Old.¶f(a) ls¶# @desc New.¶f() ls§ => /description => New.
      §f(a) ls¶f() ls§ => /args => []
      §# @os linux¶# @desc Old.¶f() ls¶# @os unix¶# @desc New.¶f() ls§ => /description => New.
      §# @os linux¶f() ls¶# @os windows¶f() dir§ => /tags/0/text => linux, windows
      """)
  void reads(String runfile, String pointer, String expected) {
    assertThat(text(command(runfile), pointer)).isEqualTo(expected);
  }

  @Test
  void aSourcedFileJoinsTheProgramWhereItIsSourced() {
    write("Runfile", "# @desc Old.\na() ls\nsource \"tasks/more\"\n# @desc Last.\nb() ls\n");
    write(
        "tasks/more", "source ../Runfile\n# @desc New.\na() ls\n# @desc Early.\nb() ls\nc() ls\n");
    JsonNode programs = json(run("-f", "json", "--strict", "Runfile").succeeded()).get("commands");
    assertThat(programs).hasSize(1);
    assertThat(column(programs.at("/0/subcommands"), "description"))
        .containsExactly("New.", "Last.", "");
    assertThat(column(programs.at("/0/subcommands"), "file"))
        .containsExactly("tasks/more", "Runfile", "tasks/more");
  }

  @Test
  void aSourcedFileThatIsNotReadIsNamed() {
    write("other.run", "secret() ls\n");
    write("app/Runfile", "source ../other.run\na() ls\n");
    Outcome outcome = run("app/Runfile");
    assertThat(outcome.succeeded()).doesNotContain("secret");
    assertThat(outcome.err()).contains("app/Runfile:1: ../other.run is not among the scripts");
  }

  @Test
  void onlyWhatRunOffersIsATool() {
    write(
        "Runfile",
        "# A note.\n# @desc Copies.\nfiles:deep-copy() cp\n\n# Plain.\nwipe() rm\n\n# @desc Too far.\n\nfar() ls\n# @desc Mine.\n_own() ls\n");
    JsonNode tools = json(run("-f", "mcp", ".").succeeded()).get("tools");
    assertThat(column(tools, "name")).containsExactly("files_deep_copy", "_own");
    assertThat(text(tools, "/0/description")).isEqualTo("Copies.");
    assertThat(
            column(
                json(run("-f", "mcp", "--tool-names", "run", ".").succeeded()).get("tools"),
                "name"))
        .containsExactly("files__deep-copy", "_own");
  }
}
