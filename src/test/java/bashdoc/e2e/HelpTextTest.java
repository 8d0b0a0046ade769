package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Rendered;
import bashdoc.Scratch;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class HelpTextTest extends Scratch {
  private static final String PARSER =
      "while getopts qt: o; do case $o in q) q=1;; t) t=$OPTARG;; *) usage; exit 2;; esac; done\n";

  private static String printing(String help) {
    return "#!/bin/sh\nusage() { cat <<END\n" + help + "END\n}\n" + PARSER;
  }

  private JsonNode program(String script, String... flags) {
    List<String> all = new ArrayList<>(List.of("-f", "json"));
    all.addAll(List.of(flags));
    return json(on(script, all.toArray(String[]::new)).succeeded()).at("/commands/0");
  }

  @Test
  @Tag("smoke")
  void everyWordOfTheHelpIsOnThePageAndInTheManual() {
    String help =
        """
        a.sh - bakes loaves
        Usage: a.sh [-q] [-t DEG] LOAF [TIN...]
        Proves the dough, and matches *.rye and *.oat.

          LOAF     what to bake

        Heat <b>options</b>:
          -t DEG   peak heat
          --steam  add water
        Other options:
          -q       be silent

        Environment variables:
          OVEN_LOG   where bakes are noted
        Exit status:
          3   the door is open
        Examples:
          a.sh -t 200 rye
        Files:
          /etc/oven    the settings

        Never leave it alone.
        """;
    JsonNode program = program(printing(help));
    assertThat(column(program.get("options"), "name")).containsExactly("t", "steam", "q");
    assertThat(column(program.get("args"), "form")).containsExactly("<LOAF>", "[TIN]...");
    assertThat(column(program.get("env"), "name")).containsExactly("OVEN_LOG");
    assertThat(column(program.get("exitCodes"), "code")).containsExactly("3");
    assertThat(column(program.get("notes"), "title")).containsExactly("Files", "null");
    for (String page :
        List.of(
            Rendered.markdown(run("a.sh").succeeded()).text(),
            Rendered.html(run("-f", "html", "a.sh").succeeded()).text())) {
      assertThat(page).contains(help.replace("Usage:", "").replace(":", "").split("\\s+"));
    }
    assertThat(run("-f", "man", "a.sh").succeeded().replace("\"", ""))
        .containsSubsequence(
            "bakes loaves",
            ".SH SYNOPSIS",
            ".SH OPTIONS",
            ".SH ENVIRONMENT",
            ".SH EXIT STATUS",
            ".SH EXAMPLES",
            ".SH FILES",
            ".SH NOTES");
  }

  @Test
  void theHelpSumsUpBeforeAPlainHeaderAndAfterATaggedOne() {
    String script = printing("Usage: $0\nBakes.\n");
    assertThat(text(program(script.replace("sh\n", "sh\n# Needs awk.\n\n")), "/description"))
        .isEqualTo("Bakes.\n\nNeeds awk.");
    assertThat(text(program(script.replace("sh\n", "sh\n# @brief Roasts.\n\n")), "/description"))
        .isEqualTo("Roasts.\n\nBakes.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      [-t DEG] IN [OUT] => <IN> [OUT]
      -t DEG <in file> => <in file>
      [options] FILE... => <FILE>...
      [OPTION]... [FILE]... => [FILE]...
      <v> [<v> [...]] => <v>...
      {on|off} [-q|-t N] => <on|off>
      """)
  void theUsageLineNamesTheArguments(String line, String expected) {
    assertThat(
            String.join(
                " ", column(program(printing("Usage: $0 " + line + "\n")).get("args"), "form")))
        .isEqualTo(expected);
  }

  @Test
  void aCommandTakesItsRowsAndNoExample() {
    JsonNode program =
        program(
            """
        usage() { echo "Examples:
          $0 use 8    Use eight
        Usage:
          $0 use <v>    Switch to a version
            --save      Remember it
          $0 use --all  Switch everywhere
          $0 wipe       Start afresh"; }
        case $1 in use) u "$@";; list) l;; -h) usage;; esac
        """);
    assertThat(column(program.get("subcommands"), "description"))
        .containsExactly("Switch to a version", "Start afresh", "");
    assertThat(column(program.at("/subcommands/0/options"), "name")).containsExactly("save", "all");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "N=six\n@\nN=ten",
        "N=one; N=six; @",
        "N=six; [ \"$X\" ] && N=ten; @",
        "init() { N=six; }; other() { N=ten; }; init; @",
        "N=s; N+=ix; ( N=ten ); @"
      })
  void aVariableShowsWhatItHoldsWhenTheHelpIsPrinted(String code) {
    JsonNode program =
        program("usage() { echo \"  -t N   Cone $N\"; }\n" + code.replace("@", PARSER));
    assertThat(text(program, "/options/0/description")).isEqualTo("Cone six");
  }

  @Test
  void coloursOfASourcedFileAreNothing() {
    JsonNode program =
        program(
            printing(
                "${hi}Usage:${lo} $0\n${hi}Options:${lo}\n  ${hi}-q${lo}   Hush in ${DIR}/x\n"));
    assertThat(text(program, "/options/0/description")).isEqualTo("Hush in ${DIR}/x");
  }

  @Test
  void onlyWhatIsPrintedAsHelpIsHelp() {
    String page =
        on("""
        disk_usage() { echo "Used: much"; echo "  free   12%"; }
        about() { echo "Watches disks."; echo "  free   Show room"; echo "  disk   Show use"; }
        usage() { [ "$1" ] && echo "Bad word $1"; echo "Usage: $0 CMD"; }
        case $1 in disk) disk_usage;; free) f;; --help) about;; *) usage "$1";; esac
        """)
            .succeeded();
    assertThat(page)
        .contains("Watches disks.", "Show room", "Show use")
        .doesNotContain("much", "12%", "Bad word");
  }

  @Test
  @Tag("smoke")
  void aSavedHelpStandsInForAComputedOne() {
    write("help.txt", "Usage: a.sh [-q]\n\n  -q   be silent\n");
    write("lib.sh", documented("f", "Does it."));
    write("a.sh", "#!/bin/sh\nusage() { cat \"$0.txt\"; }\nparse \"$@\"\n");
    assertThat(run("a.sh").err()).contains("a.sh has a usage text", "--help-text");
    assertThat(run("--help-text", "help.txt", ".").succeeded()).contains("be silent");
    assertThat(run("--help-text", "help.txt", "-o", "help.txt", ".").refused())
        .contains("the help text");
    write("help.txt", "  -q   be silent\n");
    write("b.sh", "#!/bin/sh\n:\n");
    assertThat(run("--help-text", "help.txt", ".").refused())
        .contains("help.txt: is the help of one program");
  }

  @Test
  void aTagOnAnArmMendsOneEntry() {
    String script =
        """
        #!/bin/sh
        # @meta binname oven
        # @exitcode 3 Open.

        usage() { echo "  -q   Hush"; echo "  -s   Old words"; }
        while [ $# -gt 0 ]; do
          case $1 in
            -q) q=1 ;;
            # @option --soak <MINUTES> Hold the heat.
            -s | --soak) s=1 ;;
            # @internal
            --again) a=1 ;;
            # @description Bakes it.
            # @arg $1 The loaf.
            bake) b "$2" ;;
            # @internal
            probe) p ;;
            *) usage ;;
          esac
          shift
        done
        """;
    JsonNode program = program(script);
    assertThat(text(program, "/name") + text(program, "/exitCodes/0/code")).isEqualTo("oven3");
    assertThat(column(program.get("options"), "form")).containsExactly("-q", "--soak <MINUTES>");
    assertThat(column(program.get("options"), "description"))
        .containsExactly("Hush", "Hold the heat.");
    assertThat(text(program, "/options/1/names")).isEqualTo("[\"-s\",\"--soak\"]");
    assertThat(column(program.get("subcommands"), "description")).containsExactly("Bakes it.");
    assertThat(run("-f", "zsh-completion", "a.sh").succeeded()).doesNotContain("again", "probe");
    assertThat(run("--check", "--strict", "a.sh")).isEqualTo(new Outcome(0, "", ""));
  }

  @Test
  void aTagOnAnArmOfNoCommandIsStillReported() {
    assertThat(
            on("f() {\n  :\n  case $X in\n    # @arg $1 Lost.\n    a) b ;;\n  esac\n}\n").rules())
        .containsExactly("detached-comment");
  }

  @Test
  void theStatusesInALibrarysHeaderMakeNoCommand() {
    assertThat(
            program("# @file pots\n# @retval 1 Failed.\n\n" + documented("f", "Does it."))
                .isMissingNode())
        .isTrue();
  }

  @Test
  void helpersOfProgramsCanBeLeftOut() {
    write("a.sh", "#!/bin/sh\nx=1\n# Rounds it.\nround() { :; }\ngetopts q o\n");
    write("b.sh", "#!/bin/sh\nx=1\n# @description Sorts it.\nsorted() { :; }\nsorted\n");
    write("lib.sh", "x=1\n# Weighs it.\nweigh() { :; }\n");
    assertThat(run("--hide-helpers", ".").succeeded())
        .contains("Sorts it.", "Weighs it.")
        .doesNotContain("Rounds it.");
    assertThat(run("--hide-helpers", "--why", "a.sh:3").succeeded())
        .contains("--hide-helpers leaves round out");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      for w; do case $w in -v) v=1;; up|down) verb=$w;; esac; done => true
      eval set -- "$(getopt v "$@")"; case $1 in up) u;; down) d;; esac => true
      getopts v o; case $1 in up) u;; down) d;; esac => false
      while :; do case $1 in -v) shift;; *) break;; esac; done; case $1 in up) u;; down) d;; esac => false
      """)
  void optionsFollowASubcommandWhereTheCodeTakesThemThere(String script, String expected) {
    assertThat(text(program(script), "/sharesOptions")).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-t [DEG]", "-t <low> <high>", "-t <a[,b]>|no"})
  void aValueWithPartsIsShownAsTyped(String term) {
    assertThat(text(program(printing("  " + term + "   Heat\n  -q   Hush\n")), "/options/0/form"))
        .isEqualTo(term);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.sh 1.2 (https://x.example)\nCopyright 2020 Oven Inc\nBakes.\nUsage: $0 [-q]\n",
        "$0 [-q] FILE\n\n<><><><><><>\nBakes.\n"
      })
  void aVersionALogoOrAUsageLineIsNoSummary(String help) {
    assertThat(text(program(printing(help)), "/description")).startsWith("Bakes.");
  }

  @Test
  void aHeaderWithRowsIsAHelpTextAndIsSaidOnce() {
    String help = "Usage: a.sh [-q]\n\nSwitches and more:\n  -q   Hush\n\nMind the door.\n";
    String header = ("Bakes.\n\n" + help).replaceAll("(?m)^", "# ");
    for (String script : List.of(PARSER, printing(help).replace("#!/bin/sh", ""))) {
      assertThat(on("#!/bin/sh\n" + header + "\n" + script).succeeded())
          .containsOnlyOnce("Hush")
          .containsOnlyOnce("Mind the door")
          .contains("| `-q` | Hush |", "Bakes.");
    }
  }

  @Test
  void aWordThatAnEarlierChoiceRefusesIsNoCommand() {
    JsonNode program =
        program(
            """
      usage() { echo "Usage:
        $0 (up|u) <x>
            Go up.
        $0 down|d [y]   Go down.
        yes | $0 down   Go on."; }
      V=$1
      case $V in up|u) [ "$2" ] && V=up-far;; down|d) d;; *) usage; exit 1;; esac
      case $V in up-far) f;; down) e;; esac
      """);
    assertThat(column(program.get("subcommands"), "name")).containsExactly("up", "down");
    assertThat(
            text(program, "/subcommands/0/args/0/form")
                + text(program, "/subcommands/1/args/0/form"))
        .isEqualTo("<x>[y]");
  }
}
