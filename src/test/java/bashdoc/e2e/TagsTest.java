package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Scratch;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class TagsTest extends Scratch {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      $1 string A word.            | $1    | string | A word.
      $1 :NODE The tree.           | $1    | NODE   | The tree.
      $1 depth:Int How deep.       | $1    | Int    | How deep.
      $1 Int[5] Seconds.           | $1    | Int[5] | Seconds.
      $1 path to the file          | $1    | null   | path to the file
      $1 number of tries           | $1    | null   | number of tries
      $2-n string The rest.        | $2-n  | string | The rest.
      <list> -- The words.         | list  | null   | The words.
      """)
  void readsAnArgument(String written, String name, String type, String description) {
    JsonNode arg = function("# @arg " + written).at("/args/0");
    assertThat(List.of(text(arg, "/name"), text(arg, "/type"), text(arg, "/description")))
        .containsExactly(name, type, description);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@option -a | --all Every one.",
        "@arg -a/--all Every one.",
        "@flag [-a|--all] -- Every one.",
        "@opt -a, --all Every one."
      })
  void readsAnOption(String tag) {
    JsonNode option = function("# " + tag).at("/options/0");
    assertThat(text(option, "/names") + text(option, "/description"))
        .isEqualTo("[\"-a\",\"--all\"]Every one.");
  }

  @Test
  void readsHintsInTheText() {
    JsonNode args =
        function("# @arg1 a\n# @arg $2 b (optional)\n# @arg $3 c (default: 4)").get("args");
    assertThat(column(args, "required")).containsExactly("true", "false", "false");
    assertThat(column(args, "default")).containsExactly("null", "null", "4");
  }

  @Test
  void readsExitCodesInEverySpelling() {
    JsonNode codes =
        function("# @exitcode 1+ a\n# @exit !0 b\n# @retval 2 c\n# @returns 3-5 d\n# @exitcode * e")
            .get("exitCodes");
    assertThat(column(codes, "code")).containsExactly("1+", "!0", "2", "3-5", "*");
  }

  @Test
  void aValueMayStartOnTheNextLineAndGoOn() {
    assertThat(text(function("# @stdout\n#   One\n#   and two."), "/stdout/0"))
        .isEqualTo("One\nand two.");
  }

  @Test
  void anExampleKeepsItsLinesButNotItsLanguage() {
    assertThat(
            text(
                function("# @example text\n#   a\n#\n#     b\n# @example f 2\n# @noargs"),
                "/examples"))
        .isEqualTo("[\"a\\n\\n  b\",\"f 2\"]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "## @DESCRIPTION Words.",
        "#@desc\tWords.",
        "#\u00a0@description\u00a0Words.",
        "# Words.\n# @noargs",
        "#----\n# @description Words.\n# shellcheck disable=SC1\n#----",
        "set -e\n# @description Words.\n",
        "# Copyright 2020 A Firm\n#\n# Words.",
        "# Words.\n# SHELLDOC-IGNORE\n# ex: filetype=sh",
        "## @fn f()\n## @brief Words."
      })
  void findsTheTextAmongTheNoise(String comment) {
    assertThat(text(function(comment), "/description")).isEqualTo("Words.");
  }

  @Test
  void aLineThatOnlyLooksLikeAModelineIsText() {
    assertThat(text(function("# @description A.\n# ex: f 'x'"), "/description"))
        .isEqualTo("A.\nex: f 'x'");
  }

  @Test
  void commentedOutCodeIsNoDescription() {
    assertThat(text(function(":\n# old() {\n#   rm -r x\n# }"), "/documented")).isEqualTo("false");
  }

  @Test
  void readsGoogleStyleHeaders() {
    JsonNode function =
        function(
            "# Tidies.\n# Globals:\n#   HOME\n#   COUNT (set)\n# Arguments:\n#   $1 - the room\n# Returns:\n#   2 if locked\n# Example:\n#   f hall");
    assertThat(
            List.of(
                "/description",
                "/uses/0/name",
                "/sets/0/name",
                "/args/0/description",
                "/exitCodes/0/code",
                "/examples/0"))
        .map(pointer -> text(function, pointer))
        .containsExactly("Tidies.", "HOME", "COUNT", "the room", "2", "f hall");
  }

  @Test
  void readsBashCompletionVariables() {
    JsonNode set =
        function("# Splits.\n# @var[out] REPLY  Array that holds the words").at("/sets/0");
    assertThat(text(set, "/name") + "|" + text(set, "/description"))
        .isEqualTo("REPLY|Array that holds the words");
  }

  @Test
  void keepsUnknownAndMisspeltTags() {
    Outcome outcome = on("# @descripton Lost?\n# @owner The night shift\nf() { :; }\n");
    assertThat(outcome.succeeded()).contains("Lost?", "**Owner:** The night shift");
    assertThat(outcome.err()).contains("did you mean @description?").doesNotContain("@owner");
  }

  @Test
  void documentsVariablesAndAliases() {
    JsonNode variables =
        file(":\n# @description Top.\nreadonly MAX=3\n# @description Long.\nalias ll='ls -l'\n# @global SEEN How many.\n")
            .get("variables");
    assertThat(column(variables, "name")).containsExactly("MAX", "ll", "SEEN");
    assertThat(run("a.sh").out()).contains("Top.", "### `alias ll`", "How many.");
  }

  @Test
  void aDeclaredTypeIsATypeInEveryFile() {
    write("z.sh", "init() {\n  # @type\n  declare -g NODE\n}\n");
    write("a.sh", "# @arg $1 NODE The tree.\nf() { :; }\n");
    assertThat(text(model(), "/files/0/functions/0/args/0/type")).isEqualTo("NODE");
  }

  @Test
  void aBlockThatOpensABodyDocumentsItsFunction() {
    assertThat(text(file("f() {\n  # @description Inside.\n  :\n}\n"), "/functions/0/description"))
        .isEqualTo("Inside.");
  }

  @Test
  void saysWhenNothingIsDocumented() {
    assertThat(on("f() { :; }\n").err()).contains("--all");
    assertThat(run("--all", "a.sh").out()).contains("### `f`");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Copyright headers are added",
        "set PATH=$HOME/bin for the user",
        "Editors:\nvim: modal\nnoqa too",
        "Run it from\n  @reboot in crontab"
      })
  void proseIsNotTakenForNoiseOrTags(String text) {
    assertThat(text(function("# " + text.replace("\n", "\n# ")), "/description")).isEqualTo(text);
  }

  @Test
  void aTodoDoesNotHideThePlainComments() {
    assertThat(
            column(
                file("# Adds.\nadd() { :; }\n# Takes.\n# @todo faster\ntake() { :; }\n")
                    .get("functions"),
                "documented"))
        .containsExactly("true", "true");
  }

  @Test
  void aGuardedFunctionIsNoVariable() {
    JsonNode file =
        file(":\n# @description Guarded.\nif ! declare -F g >/dev/null; then\n  g() { :; }\nfi\n");
    assertThat(text(file, "/variables") + text(file, "/functions/0/description"))
        .isEqualTo("[]Guarded.");
  }

  @Test
  void readsTheHabitsOfOtherTools() {
    JsonNode function =
        function(
            "# @param {string} who The name.\n# @option --[no-]cache Keep it.\n# @env PORT=80 Where.");
    assertThat(
            List.of(
                "/args/0/name",
                "/args/0/type",
                "/options/0/names",
                "/uses/0/name",
                "/uses/0/default"))
        .map(pointer -> text(function, pointer))
        .containsExactly("who", "string", "[\"--cache\",\"--no-cache\"]", "PORT", "80");
    assertThat(run("a.sh").out()).contains("`PORT=80`");
  }
}
