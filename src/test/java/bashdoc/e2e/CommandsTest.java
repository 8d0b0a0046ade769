package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Scratch;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class CommandsTest extends Scratch {
  private static final String EVAL = "\neval \"$(argc --argc-eval \"$0\" \"$@\")\"\n";

  private JsonNode program(String script) {
    return json(on(script, "-f", "json").out()).at("/commands/0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
      @option --a! => /required => true
      @option --a+ => /multiple => true
      @option --a*, => /delimiter => ,
      @option --a="x y" => /default => x y
      @option --a=`_pick` => /defaultFunction => _pick
      @option --a[=x|"y|z"] => /choices => ["x","y|z"]
      @option --a[?`_list`] => /choicesFunction => _list
      @option --out-dir $$ => /env => A_OUT_DIR
      @option +x => /names => ["+x"]
      @option -j -jobs <N> => /names => ["-j","-jobs"]
      @option -D-* => /names => ["-D"]
      @option --color: => /names => ["--color"]
      @flag -v* Louder. => /description => Louder.
      """)
  void readsArgcOptions(String tag, String field, String expected) {
    assertThat(text(program("# " + tag + EVAL), "/options/0" + field)).isEqualTo(expected);
  }

  @Test
  void nestsArgcCommandsAndDoesNotListTheirFunctions() {
    String script =
        "# @meta binname tool\n# @cmd Data.\ndb() { :; }\n# @cmd Load.\n# @arg inFile!\ndb::load_all() { :; }"
            + EVAL;
    assertThat(text(program(script), "/subcommands/0/subcommands/0/aliases"))
        .isEqualTo("[\"load-all\"]");
    assertThat(run("--all", "a.sh").out())
        .contains("tool db load_all <IN-FILE>")
        .doesNotContain("db::load_all");
  }

  @Test
  void noBreakSpacesPartArgcTagsToo() {
    assertThat(
            text(
                program("# @option\u00a0--a\u00a0<N>\u00a0How\u00a0many." + EVAL),
                "/options/0/description"))
        .isEqualTo("How many.");
  }

  @Test
  void theDialectCanBeForced() {
    assertThat(
            json(on("# @arg name! Who.\n", "--dialect", "argc", "-f", "json").out())
                .at("/commands/0/args/0/required")
                .asBoolean())
        .isTrue();
  }

  @Test
  void aRunfileBannerIsNotTheProgramsDescription() {
    write("Runfile", "# Deploying\n# @desc Ship it.\nship() echo\n\n# @wat x\n:() echo\n");
    assertThat(text(model(), "/commands/0/description")).isEmpty();
    assertThat(column(model().at("/commands/0/subcommands"), "name")).containsExactly("ship", ":");
    assertThat(run("Runfile").rules()).containsExactly("invalid-tag");
  }

  @Test
  void radpLeavesOutHelpersAndImpliesGroups() {
    write("commands/db/up.sh", "# @cmd\n# @desc Start.\ncmd_db_up() { :; }\n");
    write("commands/db/_shared.sh", "# @cmd\n# @desc No.\ncmd_db_shared() { :; }\n");
    assertThat(text(model(), "/commands/0/subcommands/0/line")).isEqualTo("null");
    assertThat(column(model().at("/commands/0/subcommands/0/subcommands"), "name"))
        .containsExactly("up");
  }

  @Test
  void infersCommandsFromAnIfChain() {
    JsonNode program =
        program("if [ \"$1\" = start ]; then :\nelif [ \"$1\" = stop ]; then :\nfi\n");
    assertThat(column(program.get("subcommands"), "name")).containsExactly("start", "stop");
    assertThat(run("a.sh").out()).contains("inferred from the code");
  }

  @Test
  void infersCommandsFromATable() {
    JsonNode program =
        program("# Goes up.\nrise() { :; }\ndeclare -A DO=([up]=rise)\n\"${DO[$1]}\" \"$@\"\n");
    assertThat(text(program, "/subcommands/0/description")).isEqualTo("Goes up.");
  }

  @Test
  void optionsThatAreOnlyRefusedAreLeftOut() {
    JsonNode program =
        program(
            "for a; do case $a in\n--level=*) l=$a;;\n--l) echo ambiguous; usage;;\n-ansi) echo no >&2; exit 1;;\nesac; done\n");
    assertThat(column(program.get("options"), "name")).containsExactly("level");
    assertThat(run("a.sh").out()).contains("`--level=<value>`");
  }

  @Test
  void anOptionInACommandsArmIsItsAlias() {
    JsonNode program = program("case $1 in\n-a|add) add;;\nlist) list;;\nesac\n");
    assertThat(text(program, "/options") + text(program, "/subcommands/0/aliases"))
        .isEqualTo("[][\"-a\"]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a=$1; read -r a; case $a in x) :;; y) :;; esac",
        "case $1 in true) :;; false) :;; esac",
        "case $1 in *.c) :;; Makefile) :;; README) :;; esac",
        "pick() { case $1 in a) :;; b) :;; esac; }",
        "case $(uname) in Linux) :;; Darwin) :;; esac",
        "set -- x\ncase $1 in a) :;; b) :;; esac"
      })
  void otherCaseStatementsAreNoCommands(String script) {
    assertThat(text(json(on(script, "-f", "json").succeeded()), "/commands")).isEqualTo("[]");
  }

  @Test
  void theUsageLineNamesTheProgramAsItIsCalled() {
    assertThat(text(program("getopts q o\n"), "/name")).isEqualTo("a");
    assertThat(run("a.sh").out()).contains("### `a`", "a.sh [OPTIONS]");
  }

  @Test
  void aSourcedFileIsTheProgramThatItsFunctionIs() {
    write(
        "kettle.plugin.zsh", "# Makes tea.\nkettle() { case $1 in boil) b ;; pour) p ;; esac }\n");
    assertThat(run(".").succeeded())
        .contains("kettle <COMMAND>", "kettle boil")
        .containsOnlyOnce("Makes tea.");
  }

  @Test
  void taggedFunctionsStayListedBesideAnInferredCommand() {
    String script =
        "#!/bin/sh\nset -e\n# @description Starts it.\n# @arg $1 Why.\nup() { :; }\ncase $1 in up) up ;; down) off ;; esac\n";
    assertThat(text(program(script), "/subcommands/0/description")).isEqualTo("Starts it.");
    for (String flag : List.of("-fmd", "-fhelp", "--style=shdoc")) {
      assertThat(run(flag, "a.sh").succeeded()).contains("Why.");
    }
    assertThat(run("--style=shdoc", "a.sh").out()).doesNotContain("down");
  }

  @Test
  void theShebangDecidesBeforeTheName() {
    write("setup.run", "#!/usr/bin/env bash\nhelper() { :; }\n");
    write("for-zsh.zsh", "#!/bin/bash\none() {\n  echo }\n  echo\n}\n");
    assertThat(column(model().get("files"), "dialect")).containsExactly("plain", "plain");
    assertThat(text(model(), "/files/0/functions/0/endLine")).isEqualTo("5");
  }

  @Test
  void aGuardedDefinitionKeepsItsDocs() {
    assertThat(
            text(
                file(
                    "set -e\n# @description Waves.\nif ! (( HAVE )); then\n  # New.\n  wave() { :; }\nfi\n"),
                "/functions/0/description"))
        .startsWith("Waves.");
  }

  @Test
  void aLibraryFunctionWithOptionsStaysAFunction() {
    write("expect.sh", "# Compares two texts.\nexpect() { case $1 in -p) p=1;; esac; }\n");
    assertThat(run("expect.sh").out()).contains("### `expect`\n").doesNotContain("Usage");
  }

  @Test
  void aPeerStyleListsTheHandlersOfAnInferredCommand() {
    String script = ":\n# Starts it.\nup() { :; }\ncase $1 in up) up;; down) d;; esac\n";
    assertThat(on(script, "--style", "shdoc").out()).contains("### up\n\nStarts it.");
  }
}
