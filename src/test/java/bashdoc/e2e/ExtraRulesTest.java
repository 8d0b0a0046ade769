package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtraRulesTest extends Scratch {
  private String found(String script) {
    Outcome outcome =
        on(
            script.replace('¶', '\n'),
            "--check",
            "--enable",
            "extra",
            "--disable",
            "unused-arg,undocumented-arg,undocumented-option");
    outcome.succeeded();
    return String.join(" ", outcome.rules());
  }

  /** The help has -a and --all, and one more row. The loop has those two, and more arms. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          --dry => *) exit 2 ;; => : => unhandled-option
          --dry => -*) usage; exit ;; *) files+=("$1") ;; => rm "$@" => unhandled-option
          -d, --dry => -d) d=1 ;; => : => unhandled-option
          --dry => --dry) d=1 ;; --wet) w=1 ;; => : => option-not-in-help
          --dry => --dry) d=1 ;; => : => §§
          --dry => *) rest+=("$1") ;; => other "${rest[@]}" => §§
          --dry => *) break ;; => other "$@" => §§
          --dry => *) exit 2 ;; => [ "$MODE" = --dry ] => §§
          --with-x => --with-*) w=$1 ;; => : => §§
          --[no-]dry => --dry) d=1 ;; --no-dry) d= ;; => : => §§
          --[no]dry => --dry) d=1 ;; --nodry) d= ;; => : => §§
          --dry => --dry) d=1 ;; --child) c=1 ;; => "$0" --child => §§
          --dry => -l) shift; break ;; *) exit 2 ;; => rest=$* => §§
          --dry => -*) exit 2 ;; => case $1 in go) other "$@" ;; esac => §§
          --dry => --dry) d=1 ;; --wet) w=1 ;; => man ./a.1 => §§
          --dry => --dry) d=1 ;; --wet) die "no more" ;; => : => §§
          --dry => --dry) d=1 ;; => for a; do case $a in --wet) w=1 ;; esac; done => §§
          -h, --help => *) usage; exit ;; => : => §§
          --dry => --dry) d=1 ;;¶--wet) w=1 ;; # hidden¶ => : => §§
          --dry => --dry) d=1 ;; --wet) ;; => : => §§
          --dry => --dry) d=1 ;; --b) b=1 ;; --c) c=1 ;; --e) e=1 ;; => : => §§
          """)
  void helpIsComparedWithTheLoop(String row, String arms, String after, String rules) {
    assertThat(
            found(
                "#!/bin/bash¶usage() { cat <<E¶Usage: a.sh [options]¶  -a, --all   Takes all.¶  "
                    + row
                    + "   Does more.¶E¶}¶"
                    + "while [ $# -gt 0 ]; do¶case $1 in¶-a|--all) all=1 ;;¶"
                    + arms
                    + "¶esac¶shift¶done¶"
                    + after
                    + "¶"))
        .isEqualTo(rules);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          @option -x X. => while getopts v o; do case $o in v) ;; x) ;; esac; done => unhandled-option
          @option -x X. => while getopts "v$more" o; do :; done => §§
          @option -x X. => other "$@" => §§
          @example feed_kitten tuna => : => wrong-name
          @usage x=$(feedcat) => : => wrong-name
          @example feed_kitten; feed_cat => : => §§
          @example feed_dog tuna => : => §§
          @example curl x | sort => : => §§
          @example¶#   $ ls¶#   feed_kitten => : => §§
          @example cat tuna => : => §§
          @arg $2 string B. => : => arg-gap
          @arg $1 string A.¶# @arg $3 string C. => : => arg-gap
          @arg $2 string Like $1. => : => §§
          @arg $0 string A.¶# @arg $1 string B. => : => §§
          @arg $1 string The bowl. => ls "${1:-blue}" => optional-arg
          @arg $1 string The bowl. => ls "${1:-}" => §§
          @arg $1 string The bowl, blue if omitted. => ls "${1:-blue}" => §§
          @arg $1 string A name. => ls "${!1-blue}" => §§
          @arg $1 string The bowl. => ls "${1:-missing bowl}" => §§
          @arg $1 string 碗，可选 => ls "${1:-blue}" => §§
          @arg $1 string (optional) The bowl. => ls "${1:-blue}" => §§
          """)
  void tagsAreComparedWithTheBody(String tags, String body, String rules) {
    assertThat(
            found(
                "#!/bin/bash¶¶# @description Feeds.¶# "
                    + tags
                    + "¶feed_cat() {¶"
                    + body
                    + "¶}¶feed_dog() { :; }¶"))
        .isEqualTo(rules);
  }

  @Test
  void aFindingShowsTheSpotAndTheLikelySpelling() {
    write(
        "a.sh",
        "#!/bin/sh\nusage() {\n  echo 'Usage: a.sh [--lable]'\n}\nfor word; do\n  case $word in --label) l=1 ;; esac\ndone\n");
    assertThat(run("--check", "--enable", "unhandled-option", "a.sh").err())
        .contains(
            "a.sh:3:22: warning: a.sh does not take --lable; did you mean '--label'? [unhandled-option]");
    assertThat(run("--check", "--strict", "a.sh")).isEqualTo(new Outcome(0, "", ""));
    assertThat(
            run(
                "--check",
                "--strict",
                "--enable",
                "extra",
                "--disable",
                "unhandled-option,option-not-in-help",
                "a.sh"))
        .isEqualTo(new Outcome(0, "", ""));
  }

  @Test
  void aClusterInTheUsageLineIsSeveralOptions() {
    String script =
        "#!/bin/sh¶usage() { echo 'Usage: a.sh [-abc]'; }¶while getopts ab o; do case $o in a) a=1 ;; b) b=1 ;; esac; done¶";
    assertThat(found(script)).isEqualTo("unhandled-option");
    assertThat(found(script.replace("-abc", "-ab"))).isEmpty();
  }

  @Test
  void anOptionOfAProgramThatTheHelpRunsIsNoRow() {
    assertThat(
            found(
                "#!/bin/sh¶usage() {¶echo 'Usage: a.sh [-a]'¶echo misused | logger -p user.notice -t tag¶}¶while getopts a o; do :; done¶"))
        .isEmpty();
  }

  @Test
  void whatTheDocsOrTheCodeAnswerIsNoFinding() {
    String script =
        """
        # @description Looks.
        # @arg $1 string The jar.
        # @arg $2 string Be quiet (optional).
        look() { [ -e "$1" ] || { [ $# -eq 1 ] && echo missing; }; }

        # @description Is called by the user's own function.
        # @example
        #   pot_soup() { echo soup; }
        #   pot_soup
        pot_wrap() { :; }
        """;
    Outcome outcome = on(script, "--check", "--strict", "--enable", "extra");
    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(on(script.replace("pot_soup() ", ""), "--check", "--enable", "extra").err())
        .contains("[wrong-name]");
  }
}
