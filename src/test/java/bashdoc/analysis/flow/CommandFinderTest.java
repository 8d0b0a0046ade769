package bashdoc.analysis.flow;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.model.Command;
import bashdoc.model.Notation;
import bashdoc.model.Param;
import bashdoc.model.Project;
import bashdoc.model.SourceFile;
import bashdoc.parse.Depth;
import bashdoc.parse.ProjectParser;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A command is written as its names, options ("=" if it takes a value), operands and {subcommands}.
 */
class CommandFinderTest {
  private static Command find(String script) {
    SourceFile source =
        new SourceFile("t.sh", "/t.sh", script.replace('¶', '\n').replace('→', '\t'));
    Project project =
        new ProjectParser(
                null,
                new Depth(false, true, false, false),
                Notation.AUTO,
                bashdoc.parse.Programs.NONE)
            .project(List.of(source));
    assertThat(project.diagnostics()).isEmpty();
    return project.commands().isEmpty() ? null : project.commands().get(0);
  }

  private static String shape(Command command) {
    List<String> parts = new ArrayList<>();
    for (Param option : command.doc().options()) {
      parts.add(
          String.join("/", option.names())
              + (option.flag() ? "" : option.mayOmitValue() ? "[=]" : "="));
    }
    for (Param arg : command.doc().args()) {
      parts.add(
          (arg.required()
                  ? "<" + arg.name() + ">"
                  : "["
                      + arg.name()
                      + (arg.defaultValue() == null ? "" : "=" + arg.defaultValue())
                      + "]")
              + (arg.multiple() ? "..." : ""));
    }
    for (Command below : command.subcommands()) {
      String aliases = below.aliases().isEmpty() ? "" : "/" + String.join("/", below.aliases());
      parts.add(below.name() + aliases + (shape(below).isEmpty() ? "" : "{" + shape(below) + "}"));
    }
    return String.join(" ", parts);
  }

  private static String loop(String arms) {
    return "while [ $# -gt 0 ]; do case $1 in " + arms + " esac; shift; done";
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
      -o|--out) o=$2; shift;; --level=*) l=${1#*=};; -q) q=1;; => -o/--out= --level= -q
      -o) shift; o=$1;; -j?*) j=${1#-j};; --ip) ip=$(awk '{print $2}');; => -o= -j= --ip
      --color) c=1;; --color=*) c=${1#*=};; --to) t=$2; shift;; --to=*) t=${1#*=};; => --color[=] --to=
      -[abc]) x="$x $1";; -[Vv]) v=1;; -[0-9]*) n=$1;; -[a-z]) no;; => -a -b -c -V/-v
      --red|--green) c=${1#--};; --tag|--tags) t=1;; => --red --green --tag/--tags
      -u|--user|-n|--dry-run) pass+=("$1");; => -u/--user -n/--dry-run
      --v|--ve|--ver|--verb) v=1;; -h|-\\?|--help) usage;; => --verb -h/-?/--help
      --@(one|two)=*) x=1;; --with-*) w=$1;; --) break;; -*) exit 1;; => --one/--two=
      --old) echo "no longer there" >&2; exit 1;; --new) n=1;; => --new
      -m) case $2 in fast|slow) m=$2;; -x) no;; esac; shift;; => -m=
      -D*) add "$1";; -q*) q=1;; -6) shift; show; exit;; -c) c=${2//x/};; -i) shift;; => -D= -q -6 -c= -i=
      -*) case ${1#--} in up) u=1;; esac;; => --up
      -v) v=1;; *) if [ -z "$from" ]; then from=$1; else to=$1; fi;; => -v [from] [to]
      -q) q=1;; -q*) r=$1; shift; set -- "-${r#-q}" "$@";; => -q
      -j[0-9]*) j=${1#-j};; -e[a-z]*) e=$1;; => -j= -e=
      -*) o=${1:1}; while [ "$o" ]; do case ${o:0:1} in r) r=1;; a) a=1;; esac; o=${o:1}; done;; => -r -a
      sow|reap) verb=$1;; -q) q=1;; => -q sow reap
      debug) d=1;; trace) t=1;; -q) q=1;; => -q
      """)
  void readsTheArmsOfALoop(String arms, String expected) {
    assertThat(shape(find(loop(arms)))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
      S=a:b; while getopts "$S" o; do case $o in a) ;; z) ;; esac; done => -a= -b
      while getopts v-: o; do case $o in v) ;; -) case $OPTARG in log=*) l=1;; all) a=1;; esac;; esac; done => -v --log= --all
      while getopts a-: o; do [ $o = - ] && o=${OPTARG%%=*}; case $o in a|all) a=1;; esac; done => -a/--all
      T=`getopt vo: "$@"`; set -- $T; while :; do case $1 in -v) shift;; -o) shift 2;; esac; done => -v -o=
      T=$(/bin/getopt -n x -o a --long=all,to: -- "$@"); eval set -- "$T"; while :; do case $1 in -a|--all) a=1;; --gone) g=1;; esac; shift; done => -a/--all --to=
      case $1 in set) team=$2; save;; show) [[ $team ]] || team=all; list;; *) exit 1;; esac => set{<team>} show
      norm() { REPLY=$1; }; now() { REPLY=1; }; norm "$1"; case $REPLY in up) now; day=$REPLY; go;; down) stop;; *) exit 1;; esac => up down
      zparseopts -D -M -- n=dry -dry-run=n => -n/--dry-run
      zparseopts -D -E {h,-help}=help o:=out => -h/--help -o=
      while (($#)); do k=$1; v=$2; shift; case $k in -n) n=$v;; -f) f=1;; esac; done => -n= -f
      for a; do val=${a#*=}; case ${a%%=*} in --n) n=$val;; --f) f=1;; esac; done => --n= --f
      A=("$@"); for ((i=0; i<${#A[@]}; i++)); do case ${A[i]} in -n) n=${A[i+1]};; -f) f=1;; esac; done => -n= -f
      for a in "$@"; do case $a in --x|--y) has=1;; esac; done; while :; do case $1 in --x) x=1;; --y) y=1;; esac; shift; done => --x --y
      [ "x$1" = x-h ] && usage; [[ $1 =~ ^(-V|--version)$ ]] && v => -h -V/--version
      main() ( case $1 in up) u;; down) d;; esac ); ( main "$@" ) => up down
      o() { getopts f x; }; p() { case $1 in fill) shift; o "$@";; drain) d;; esac; }; case $1 in pool) shift; p "$@";; rest) r;; esac => pool{fill{-f} drain} rest
      case $1 in db) case $2 in up) u;; down) d;; esac;; mv) old=$2 new=${3:-spare}; m;; esac => db{up down} mv{<old> [new=spare]}
      case $1 in push|split) check;; add) a;; esac; case $1 in push) p;; split) s;; esac => push split add
      v=$1; case $v in co|ch) v=checkout;; esac; case $v in checkout) c;; log) l;; esac => checkout/co/ch log
      [[ $1 != a && $1 != b ]] && usage && exit; [[ $1 == a ]] && x; [[ $1 == b ]] && y => a b
      case ${1:-none} in none) usage;; a) a;; b) b;; esac => a b
      SPEC='t [options]¶--¶q,quiet  Hush.¶m,message=text  Say it.¶'; while :; do case $1 in -q) q=1;; -m) m=$2;; esac; shift; done => -q/--quiet -m/--message=
      a=$1; if [ $a = command ]; then shift; a=$1; fi; a=$(printf '%s' "$a" | tr A-Z a-z); case $a in x) x;; y) y;; esac => x y
      low() { echo "$1" | tr A-Z a-z; }; case $(low "$1") in x) x;; y) y;; esac => x y
      for a; do O[${#O[@]}]=${a:2}; done; for o in "${O[@]}"; do case $o in h|help) h;; k) k;; esac; done => -h/--help -k
      t_ps() { :; }; t_pause() { :; }; case $1 in pause|ps) t_$1;; esac => pause ps
      get() { case $1 in auto) a;; lts) l;; esac; }; usage() { echo '  auto   Picks one.'; }; case $1 in ls) l;; rm) r;; *) get "$1";; esac => ls rm
      add() { local name=$1; [ "$2" = --json ] && j; }; case $1 in add) add "$2" "$3";; rm) r;; esac => add{--json <name>} rm
      for a; do case $a in --to) s="$s -t";; --all) s="$s -a";; esac; done; eval set -- "$s"; while getopts t:a o; do case $o in t) ;; a) ;; esac; done => -t/--to= -a/--all
      while getopts abx o; do case $o in a) a=1;; b) b=1;; *) exit 2;; esac; done => -a -b
      getopts q o; v=${*:$OPTIND:1}; case $v in up) u;; down) d;; esac => -q up down
      [[ " $* " == *' --quiet '* ]] && q=1; [[ $* != *--dry* ]] || d=1 => --quiet --dry
      v=$1; case $v in a_b|c_d) v=${v/_/};; e) e;; esac; case $v in f) f;; g) g;; esac => a_b c_d e f g
      getopts q o; [ $# -ne 1 ] && [ $# -ne 2 ] && exit 1; a=$1; b=$2 => -q <a> [b]
      SPEC='t¶--¶add  Adds.¶l,literal --add takes it as it is.¶'; case $1 in --add) a;; -l) l;; esac => --add -l/--literal
      t.up() { :; }; t.down() { :; }; t.--in() { d=$1; }; t.--all() { a=1; }; "t.$1" "${@:2}" => --in= --all up down
      usage() { echo '  -i [V]  Installs.¶  -q  Hushes.'; }; while (($#)); do case $1 in -i) w=1;; -q) q=1;; esac; [ "$w" ] && v=$2; shift; done => -i= -q
      set -eou pipefail; case $1 in -q) q=1;; esac => -q
      v=$1; ( v=x ); { v=y; } | cat; v=z & w=$(v=1); case $v in a) a;; b) b;; esac => a b
      { shift; } | cat; case $1 in a) a;; b) b;; esac => a b
      my_getopt() { shift; case $1 in --all) a=1;; esac; }; my_getopt verbose "$@" => --all
      gnu_getopt() { getopt "$@"; }; T=$(gnu_getopt -o ab: -- "$@") => -a -b=
      T=$(getopt -o s:: -l soak:: -- "$@") => -s[=] --soak[=]
      disk_usage() { echo '  mem   9%'; }; case $1 in disk) disk_usage;; mem) m;; esac => disk mem
      getopts 'a@s:s' o => -a -@ -s=
      case $1 in ls|list) l;; status|log) git "$@";; esac => list/ls status log
      do_status() { :; }; case $1 in stat*) do_status;; [Ss]top) s;; esac => status stop
      case $1 in a) m=x;; b) m=y;; esac; shift; case $m in x) getopts q o;; y) r;; esac => a{-q} b
      cmd_up() { getopts f o; }; cmd_down() { :; }; other() { :; }; v=$1; shift; "cmd_$v" "$@" => up{-f} down
      do_a() { :; }; do_b() { :; }; do_c() { :; }; [ $1 != a ] && [ $1 != b ] && exit 1; do_$1 => a b
      if [ "$1" = a ] || [ "$1" = b ]; then "do_$1"; exit; elif [ "$1" = c ]; then c; fi => a b c
      usage() { echo "usage: $0 SRC [DST]"; }; src=$1; dst=$2; cp $src $dst => <SRC> [DST]
      getopts q o; n=${1:-}; [ -z "$n" ] && exit 1; m=$2; [ -n "$m" ] || m=x => -q <n> [m]
      """)
  void followsTheArguments(String script, String expected) {
    assertThat(shape(find(script))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f=$1; if [[ $f == lime ]]; then echo sour; fi; if [[ $f == date ]]; then echo sweet; fi",
        "case $1 in prod) url=a;; dev) url=b;; esac",
        "size() { case $1 in big) b;; small) s;; esac; }; size \"$1\"; echo done",
        "x=$1; f() { local x=$(y); case $x in a) a;; b) b;; esac; }; f",
        "case $2 in a) a;; b) b;; esac",
        "src=$1; cp $src x",
        "f() { f \"$@\"; }; f \"$@\""
      })
  void inventsNoProgram(String script) {
    assertThat(find(script)).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
      -t, --tint <c>   Mixes it. => c => Mixes it.
      -t | --tint   KIND    Mixes it. => KIND => Mixes it.
      --tint r g b     Mixes it. => r g b => Mixes it.
      -t C, --tint=C→Mixes it. => C => Mixes it.
      --tint C Mixes it.  Twice. => C => Mixes it. Twice.
      -t or --tint: Mixes it. => §§ => Mixes it.
      --[no-]tint  Mixes it. => §§ => Mixes it.
      -t/T  Mixes it. => §§ => Mixes it.
      --tint If -t is set. => §§ => If -t is set.
      [-t <c>] - Mixes it. => c => Mixes it.
      --tint C¶      Mixes it,¶      twice. => C => Mixes it, twice.
      --tint C   Mixes it, as¶             --mix does.¶  --mix      No. => C => Mixes it, as --mix does.
      ${BOLD}--tint${PLAIN} C   Waits $PAUSE s in $HOME. => C => Waits 30 s in $HOME.
      """)
  void readsTheRowOfAnOption(String row, String value, String description) {
    Param option =
        find("PAUSE=30 BOLD=$(tput bold) PLAIN='\\033[0m'; usage() { cat <<E¶Usage: $0 [options]¶  "
                + row
                + "¶E¶}¶"
                + loop("-t|--tint) t=$2;;"))
            .doc()
            .options()
            .get(0);
    assertThat(option.synopsis()).endsWith("<" + (value.isEmpty() ? "value" : value) + ">");
    assertThat(option.description()).isEqualTo(description);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "help() { echo '  up    Starts it.'; echo '  down  No.'; }",
        "help() { printf '  %-9s%s\\n' up 'Starts it.' down No.; }",
        "help() { say \"$0 up [now]   Starts it.\"; }",
        "USAGE='Usage: t.sh COMMAND¶  up - Starts it.'",
        "read -d '' DOC <<E¶Usage:¶  ${0##*/} up <x>¶      Starts it.¶  ${0##*/} down¶E",
        "help() { echo 'COMMANDS¶  . up¶      Starts it.¶  . down¶      No.'; }",
        "help() { echo '  [u]p [x] - Starts it.'; }",
        "keep() { :; }; keep up <<E¶Usage:¶  t.sh up¶¶Description:¶  Starts it.¶E",
        "help() { echo 'Usage:¶  t.sh [up] [x]¶      Starts it.¶  t.sh down'; }",
        "case $1 in '') log 'up    Starts it.'; log 'down  No.';; esac",
        "help() { echo 'Examples:¶  t.sh up 5  # Starts five.¶Commands:¶  t.sh up <n>  Starts it.'; }",
        "## Commands:¶##   up, u: Starts it."
      })
  void findsTheHelpOfASubcommand(String help) {
    assertThat(
            find(help + "¶case $1 in up|u) a;; down) b;; esac")
                .subcommands()
                .get(0)
                .doc()
                .description())
        .isEqualTo("Starts it.");
  }

  @Test
  void eachSubcommandGetsItsOwnRowsAndUsage() {
    Command program =
        find(
            "usage() { cat <<E¶Usage: $0 add [-f] <x>¶       $0 rm [-f]¶¶Options for add:¶  -f  Overwrite.¶Options for rm:¶  -f  Never ask.¶E¶}¶case $1 in add) shift; getopts f o;; rm) shift; getopts f o;; esac");
    assertThat(program.doc().label("usage")).isEqualTo("t.sh add [-f] <x>\nt.sh rm [-f]");
    assertThat(
            program.subcommands().stream()
                .map(
                    below ->
                        below.doc().label("usage")
                            + ": "
                            + below.doc().options().get(0).description()))
        .containsExactly("t.sh add [-f] <x>: Overwrite.", "t.sh rm [-f]: Never ask.");
  }

  @Test
  void theHelpTextPartsAndJoinsNames() {
    assertThat(
            shape(
                find(
                    "usage() { echo '-a  One.¶-b  Two.¶-s, --silent  Hush.'; }¶"
                        + loop("-a|-b) x=1;; -s) s=1;; --silent) s=1;;"))))
        .isEqualTo("-a -b -s/--silent");
  }
}
