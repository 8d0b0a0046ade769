# bash completion for bashdoc
# shellcheck shell=bash

_bashdoc() {
  local word=${COMP_WORDS[COMP_CWORD]} flag=${COMP_WORDS[COMP_CWORD - 1]} choices=
  # bash splits "--format=j" into three words.
  if [[ $word == = ]]; then
    word=
  elif [[ $flag == = ]]; then
    flag=${COMP_WORDS[COMP_CWORD - 2]}
  fi
  case $flag in
    -f | --format) choices='markdown json html man help tools mcp' ;;
    --style) choices='default shdoc awkdoc' ;;
    --message-format) choices='text github sarif' ;;
    --dialect) choices='shdoc argc radp runfile cow plain' ;;
    --encoding) choices='utf-8 utf-16 latin1 windows-1252' ;;
    --sort) choices='source name' ;;
    --color) choices='auto always never' ;;
    *) [[ $word == -* ]] && choices=$("$1" --help | sed -n 's/^  \(-., \)\{0,1\}\(--[a-z-]*\).*/\2/p') ;;
  esac
  # shellcheck disable=SC2207 # No choice holds a space, and bash 3 lacks mapfile.
  COMPREPLY=($(compgen -W "$choices" -- "$word"))
}

complete -o default -F _bashdoc bashdoc
