package bashdoc.model;

import java.util.List;
import java.util.Set;

/** The commands and variables that the shell itself provides. */
public final class ShellNames {
  private static final Set<String> BUILTINS =
      Text.wordSet(
          """
              . : [ alias bg bind break builtin caller cd command compgen complete compopt continue
              declare dirs disown echo enable eval exec exit export false fc fg getopts hash help history
              jobs kill let local logout mapfile popd printf pushd pwd read readarray readonly return set
              shift shopt source suspend test time times trap true type typeset ulimit umask unalias unset
              wait
              autoload bindkey compadd compset echoti emulate noglob setopt unfunction unhash unsetopt vared
              whence zcompile zformat zle zmodload zparseopts zstyle
              """);

  /** Under another shell, these may be programs. */
  private static final Set<String> ZSH_BUILTINS =
      Text.wordSet(
          "chdir disable float functions integer limit nocorrect print r rehash sched unlimit where which");

  private static final Set<String> VARIABLES =
      Text.wordSet(
          """
              _ BASH BASHOPTS BASHPID COMPREPLY COPROC DIRSTACK EPOCHREALTIME EPOCHSECONDS EUID FUNCNAME
              GROUPS HISTCMD HOSTNAME HOSTTYPE IFS KSH_VERSION LINENO MACHTYPE MAPFILE OLDPWD OPTARG OPTERR
              OPTIND OSTYPE PIPESTATUS PPID PWD RANDOM REPLY SECONDS SHELLOPTS SHLVL SRANDOM UID
              BASH_ALIASES BASH_ARGC BASH_ARGV BASH_ARGV0 BASH_CMDS BASH_COMMAND BASH_EXECUTION_STRING
              BASH_LINENO BASH_REMATCH BASH_SOURCE BASH_SUBSHELL BASH_VERSINFO BASH_VERSION COMP_CWORD
              COMP_KEY COMP_LINE COMP_POINT COMP_TYPE COMP_WORDBREAKS COMP_WORDS ZSH_ARGZERO
              ZSH_EVAL_CONTEXT ZSH_NAME ZSH_SUBSHELL ZSH_VERSION
              """);

  private static final Set<String> ZSH_VARIABLES =
      Text.wordSet(
          """
              ARGC BUFFER CURRENT CURSOR KEYMAP KEYS LBUFFER MATCH PREFIX RBUFFER WIDGET aliases argv builtins
              commands compstate fpath funcstack functions match options parameters path pipestatus reply
              status terminfo widgets words
              """);

  private ShellNames() {}

  /** The shell that a script is for: by its shebang, else by its name, else bash. */
  public static String shellOf(SourceFile source) {
    String first = source.part(1, 0, 200);
    String program = Shebang.program(first);
    String extension = PathNames.extension(source.path());
    if (program.endsWith("sh")) {
      return program;
    }
    if (extension.startsWith("zsh")
        || first.startsWith("#compdef")
        || first.startsWith("#autoload")) {
      return "zsh";
    }
    return List.of("ksh", "mksh", "dash", "ash").contains(extension) ? extension : "bash";
  }

  public static boolean isBuiltin(String name, String shell) {
    return BUILTINS.contains(name)
        || (shell.equals("zsh") && ZSH_BUILTINS.contains(name))
        || (shell.endsWith("ksh") && name.equals("print"));
  }

  public static boolean isOwnVariable(String name, String shell) {
    return VARIABLES.contains(name) || (shell.equals("zsh") && ZSH_VARIABLES.contains(name));
  }
}
