__walker_enter() {
  verbs=() verb_commands=() flags=() flag_counts=() flag_values=() arg_values=() position=0
  __walker_command "$1"
}

# Sets "found" to the index of a word in a list.
__walker_find() {
  local word=$1
  shift
  for ((found = 0; $# > 0; found++)); do
    [[ $1 == "$word" ]] && return 0
    shift
  done
  return 1
}

# The same for an option. In a cluster such as -vf, the last letter may take a value.
__walker_find_flag() {
  __walker_find "$1" ${flags[@]+"${flags[@]}"} || {
    [[ $1 == -[!-]?* ]] && __walker_find "${1:0:2}" ${flags[@]+"${flags[@]}"} &&
      [[ ${flag_counts[found]} == 0 ]] && __walker_find "-${1: -1}" "${flags[@]}"
  }
}

# Whether a word may still become an option's name, and so is no letter with its value.
__walker_starts_flag() {
  local flag
  for flag in ${flags[@]+"${flags[@]}"}; do
    [[ $flag == "$1"* ]] && return 0
  done
  return 1
}

# Bash cuts words at "=" and ":". Those that touch on the line are joined again.
__walker_words() {
  local line=${COMP_LINE-} word previous='' rest i
  [[ -z ${COMP_POINT-} ]] || line=${line:0:COMP_POINT}
  for ((i = 0; i <= COMP_CWORD; i++)); do
    word=${COMP_WORDS[i]-}
    rest=${line#"${line%%[![:space:]]*}"}
    [[ $i == "$COMP_CWORD" && -n ${COMP_LINE-} && $word == "$rest"* ]] && word=$rest
    if [[ $i -gt 1 && $rest == "$line" && ($word == [=:]* || $previous == *[=:]) ]]; then
      typed[${#typed[@]} - 1]+=$word
    else
      typed+=("$word")
    fi
    line=${rest#"$word"} previous=$word
  done
}

__walker_offer() {
  local word
  for word; do
    word=$lead$word
    [[ $word == "$current"* ]] || continue
    word=${word#"$kept"}
    if [[ -z $quote ]]; then
      printf -v word %q "$word"
    elif [[ $word == *[\$\`\\\"\'!]* ]]; then
      continue
    fi
    COMPREPLY+=("$word")
  done
}

__walker_paths() {
  local path
  while IFS= read -r path; do
    path=$lead$path
    COMPREPLY+=("${path#"$kept"}")
  done < <(compgen "$1" -- "${current#"$lead"}")
  compopt -o filenames 2>/dev/null
}

__walker() {
  local verbs verb_commands flags flag_counts flag_values arg_values rest_value position
  local typed=() choices=() delimiter=() word found i left=0 value=none plain='' lead='' kept='' quote=''
  COMPREPLY=()
  __walker_words
  __walker_enter 0
  for ((i = 1; i < ${#typed[@]} - 1; i++)); do
    word=${typed[i]//[\\\"\']/}
    if [[ ${typed[i]} == [\<\>]* || ${typed[i - 1]} == [\<\>]* ]]; then
      :
    elif [[ $word == [0-9] && ${typed[i + 1]} == [\<\>]* ]]; then
      :
    elif ((left > 0)); then
      left=$((left - 1))
    elif [[ -z $plain && $position == 0 ]] && __walker_find "$word" ${verbs[@]+"${verbs[@]}"}; then
      __walker_enter "${verb_commands[found]}"
    elif [[ -z $plain ]] && __walker_find_flag "$word"; then
      left=${flag_counts[found]} value=${flag_values[found]}
    elif [[ -z $plain && $word == -- ]]; then
      plain=1
    elif [[ -n $plain || $word != -?* ]]; then
      position=$((position + 1))
    fi
  done

  local current=${typed[${#typed[@]} - 1]}
  # Readline replaces only what follows the last "=" or ":", or an open quote.
  if [[ $current == *[\"\']* ]]; then
    quote=1 kept=${current%%[\"\']*}
  elif [[ $current == *[=:]* ]]; then
    word=${COMP_WORDBREAKS-=:} word=${word//[!=:]/}
    [[ -z $word ]] || kept=${current%"${current##*["$word"]}"}
  fi
  current=${current//[\\\"\']/} kept=${kept//\\/}

  if [[ ${typed[i - 1]} == [\<\>]* ]]; then
    value=files
  elif ((left > 0)); then
    :
  elif [[ -z $plain && $current == -*=* ]]; then
    lead=${current%%=*}= value=none
    if __walker_find "$lead" ${flags[@]+"${flags[@]}"} || __walker_find "${lead%=}" ${flags[@]+"${flags[@]}"}; then
      value=${flag_values[found]}
    fi
  elif [[ -z $plain && $current == -[!-]?* ]] && ! __walker_starts_flag "$current" &&
    __walker_find "${current:0:2}" ${flags[@]+"${flags[@]}"}; then
    lead=${current:0:2} value=${flag_values[found]}
  else
    value=${arg_values[position]-${rest_value[0]}}
    [[ -n $plain || $position != 0 ]] || __walker_offer ${verbs[@]+"${verbs[@]}"}
    if [[ -z $plain && ($current == [-+]* || ($value == none && ${#COMPREPLY[@]} == 0)) ]]; then
      __walker_offer ${flags[@]+"${flags[@]}"}
      [[ ${COMPREPLY[*]-} != *= ]] || compopt -o nospace 2>/dev/null
    fi
  fi
  case $value in
    none) ;;
    files) ((${#COMPREPLY[@]})) || __walker_paths -f ;;
    folders) ((${#COMPREPLY[@]})) || __walker_paths -d ;;
    *)
      __walker_choices "$value"
      word=${delimiter[0]-}
      [[ -z $word || $current != *"$word"* ]] || lead=${current%"$word"*}$word
      __walker_offer "${choices[@]}"
      ;;
  esac
  return 0
}

complete -F __walker PROGRAM_NAMES

# At the Tab that loads this file, bash tries again only if the very word that was typed is named.
__walker_claim() {
  local word=${COMP_WORDS[0]-} found
  if [[ $word == */* ]] && __walker_find "${word##*/}" PROGRAM_NAMES; then
    complete -F __walker -- "$word"
  fi
}
__walker_claim
