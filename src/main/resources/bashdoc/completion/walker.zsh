__walker_enter() {
  verbs=() verb_commands=() verb_texts=() arg_values=() position=1
  flags=() flag_counts=() flag_values=() flag_texts=()
  __walker_command $1
}

# Finds an option. In a cluster such as -vf, the last letter may take a value.
__walker_find_flag() {
  found=${flags[(Ie)$1]}
  if ((!found)) && [[ $1 == -[^-]?* ]]; then
    local first=${1[1,2]} last=-${1[-1]}
    found=${flags[(Ie)$first]}
    ((found && !flag_counts[found])) && found=${flags[(Ie)$last]} || found=0
  fi
  ((found))
}

# Adds a name and its text to a list, as _describe takes them.
__walker_item() {
  local name=${${1//\\/\\\\}//:/\\:} text=${2//\\/\\\\}
  if [[ $1 == *= ]]; then
    joined+=("$name${text:+:$text}")
  else
    items+=("$name${text:+:$text}")
  fi
}

__walker() {
  local -a verbs verb_commands verb_texts flags flag_counts flag_values flag_texts
  local -a arg_values rest_value choices delimiter items joined expl
  local word found position left=0 value=none plain= before=$compstate[nmatches]
  __walker_enter 0
  for word in "${(@Q)words[2,CURRENT-1]}"; do
    if ((left > 0)); then
      ((left--))
    elif [[ -z $plain && $position == 1 ]] && found=${verbs[(Ie)$word]} && ((found)); then
      __walker_enter $verb_commands[found]
    elif [[ -z $plain ]] && __walker_find_flag "$word"; then
      left=$flag_counts[found] value=$flag_values[found]
    elif [[ -z $plain && $word == -- ]]; then
      plain=1
    elif [[ -n $plain || $word != -?* ]]; then
      ((position++))
    fi
  done

  if ((left > 0)); then
    :
  elif [[ -z $plain && $PREFIX == -*=* ]]; then
    word=${PREFIX%%=*}
    found=${flags[(Ie)$word=]}
    ((found)) || found=${flags[(Ie)$word]}
    value=${flag_values[found]:-none}
    compset -P 1 '*='
  elif [[ -z $plain && $PREFIX == -[^-]?* ]] && ((!${flags[(I)${(b)PREFIX}*]})) &&
    word=${PREFIX[1,2]} && found=${flags[(Ie)$word]} && ((found)); then
    value=$flag_values[found]
    compset -p 2
  else
    value=${arg_values[position]:-$rest_value[1]}
    if [[ -z $plain && $position == 1 ]]; then
      for ((found = 1; found <= $#verbs; found++)); do
        __walker_item "$verbs[found]" "$verb_texts[found]"
      done
      _describe -t commands command items
    fi
    if [[ -z $plain && ($PREFIX == [-+]* || ($value == none && $compstate[nmatches] == $before)) ]]; then
      items=()
      for ((found = 1; found <= $#flags; found++)); do
        __walker_item "$flags[found]" "$flag_texts[found]"
      done
      _describe -t options option items -- joined -S ''
    fi
  fi
  case $value in
    none) ;;
    files) ((compstate[nmatches] > before)) || _files ;;
    folders) ((compstate[nmatches] > before)) || _files -/ ;;
    *)
      __walker_choices $value
      [[ -z $delimiter ]] || compset -P "*${(b)delimiter[1]}"
      _wanted values expl value compadd -a choices
      ;;
  esac
  ((compstate[nmatches] > before))
}

compdef __walker PROGRAM_NAMES
