package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Scratch;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class SettingsTest extends Scratch {
  private static final String LIBRARY =
      """
      #!/bin/sh
      set -eu

      # The port.
      PORT=${PORT:-8080}
      : "${LOG:=/var/log}"  # Where logs go.
      # @description The mode.
      export MODE="${MODE-fast}"
      # Counts.
      tries=0
      tries=${tries:-1}
      _OWN=${_OWN:-1}

      # @description Serves.
      serve() { local INNER=${INNER:-1}; echo "$PORT"; }
      """;

  private JsonNode settings(String script) {
    return json(on(script, "--settings", "-f", "json").succeeded()).at("/files/0/variables");
  }

  @Test
  @Tag("smoke")
  void onlyWhatTheEnvironmentMaySetIsASetting() {
    JsonNode settings = settings(LIBRARY);
    assertThat(column(settings, "name")).containsExactly("PORT", "LOG", "MODE");
    assertThat(column(settings, "default")).containsExactly("8080", "/var/log", "fast");
    assertThat(column(settings, "description"))
        .containsExactly("The port.", "Where logs go.", "The mode.");
    assertThat(run("a.sh").succeeded()).doesNotContain("The port.");
  }

  @Test
  void aFileOfSettingsHasHeadingsAndCommentedOutValues() {
    JsonNode settings =
        settings(
            "# For serve.\n\n## Work ##\n\n# How many. For example:\n#   N=9\nN=4\n\n# Mail\n# ----\n# Who.\n#TO=\"root\"\nreadonly V=1\n");
    assertThat(column(settings, "name")).containsExactly("N", "TO");
    assertThat(column(settings, "group")).containsExactly("Work", "Mail");
    assertThat(text(settings, "/1/default") + text(settings, "/1/description"))
        .isEqualTo("rootWho.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-fmd", "-fhtml", "-fman", "-fhelp", "--style=shdoc", "--style=awkdoc"})
  void theyReachEveryFormat(String format) {
    assertThat(on(LIBRARY, "--settings", format).succeeded()).contains("PORT", "8080", "The port.");
  }

  @Test
  void theyLinkToTheirReadersAndAreAProgramsEnvironment() {
    assertThat(on(LIBRARY, "--settings").succeeded())
        .contains("| `PORT` | The port. | `8080` | [`serve`](#serve) |");
    assertThat(on(LIBRARY + "getopts q o\n", "--settings", "-fman").succeeded().replace("\"", ""))
        .containsSubsequence(".SH ENVIRONMENT", "PORT", "The port.", "8080");
  }

  @Test
  void aCommentAboveSeveralSettingsIsSharedOutByTheirNames() {
    JsonNode settings =
        settings(
            """
            set -e

            # Mail
            # TO, CC get it.
            # HOST sends it,
            # at once.
            HOST=${HOST:-a}
            TO=${TO:-b}
            CC=${CC:-c}

            # Opens links.
            if true; then
              BROWSER=${BROWSER:-open}
            fi
            """);
    assertThat(column(settings, "description"))
        .containsExactly(
            "HOST sends it,\nat once.", "TO, CC get it.", "TO, CC get it.", "Opens links.");
    assertThat(column(settings, "group").subList(0, 3)).containsOnly("Mail");
    assertThat(run("a.sh", "--settings").succeeded())
        .containsSubsequence("BROWSER", "Mail", "HOST");
  }

  @Test
  void aCommentMayStandApartAndItsDefaultOutranksAnExample() {
    JsonNode settings =
        settings("# For serve.\n\n# The ports to open.\n# Default: none\n\n#PORTS=80\n\nA=1\n");
    assertThat(text(settings, "/0/description")).contains("The ports to open.", "Default: none");
    assertThat(run("a.sh", "--settings").succeeded()).doesNotContain("80");
  }
}
