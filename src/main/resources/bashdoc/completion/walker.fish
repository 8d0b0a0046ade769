function __walker_enter --no-scope-shadowing
    set verbs
    set verb_commands
    set verb_texts
    set flags
    set flag_counts
    set flag_values
    set flag_texts
    set arg_values
    set position 1
    __walker_command $argv[1]
end

# Prints the index of an option. In a cluster such as -vf, the last letter may take a value.
function __walker_find_flag --no-scope-shadowing
    contains -i -- $argv[1] $flags; and return
    set -l letters (string match -r -- '^(-[^-]).*(.)$' $argv[1])
    and set -l first (contains -i -- $letters[2] $flags)
    and test $flag_counts[$first] = 0
    and contains -i -- -$letters[3] $flags
end

# Prints the candidates, or with "paths" tells whether files belong here.
function __walker
    set -l verbs
    set -l verb_commands
    set -l verb_texts
    set -l flags
    set -l flag_counts
    set -l flag_values
    set -l flag_texts
    set -l arg_values
    set -l rest_value
    set -l position
    set -l choices
    set -l delimiter
    set -l left 0
    set -l value none
    set -l plain
    set -l lead ''
    set -l offers
    __walker_enter 0
    set -l typed (commandline -opc)
    set -e typed[1]
    for word in $typed
        if test $left -gt 0
            set left (math $left - 1)
        else if test -z "$plain" -a $position = 1; and set -l found (contains -i -- $word $verbs)
            __walker_enter $verb_commands[$found]
        else if test -z "$plain"; and set -l found (__walker_find_flag $word)
            set left $flag_counts[$found]
            set value $flag_values[$found]
        else if test -z "$plain"; and contains -- $word --
            set plain 1
        else if test -n "$plain"; or not string match -qr -- '^-.' $word
            set position (math $position + 1)
        end
    end

    set -l current (commandline -ct)
    if test $left -gt 0
        true
    else if test -z "$plain"; and set -l name (string match -r -- '^-[^=]*(?==)' "$current")
        set lead $name=
        set value none
        if set -l found (contains -i -- $lead $flags; or contains -i -- $name $flags)
            set value $flag_values[$found]
        end
    else if test -z "$plain"; and set -l name (string match -r -- '^-[^-](?=.)' "$current")
        and not contains -- "$current" (string sub -l (string length -- "$current") -- $flags)
        and set -l found (contains -i -- $name $flags)
        set lead $name
        set value $flag_values[$found]
    else
        set -a arg_values $rest_value
        set value $arg_values[-1]
        set -q arg_values[$position]; and set value $arg_values[$position]
        if test -z "$plain" -a $position = 1
            for verb in $verbs
                set -a offers $verb\t$verb_texts[(math (count $offers) + 1)]
            end
        end
        if test -z "$plain"
            if string match -qr -- '^[-+]' "$current"; or test $value = none -a (count $offers) = 0
                set -l index 0
                for flag in $flags
                    set index (math $index + 1)
                    set -a offers $flag\t$flag_texts[$index]
                end
            end
        end
    end
    if set -q argv[1]
        test $value = files
        return
    end
    if test $value = folders
        __fish_complete_directories "$current" ''
    end
    __walker_choices $value
    if set -q delimiter[1]; and set -l parts (string split -r -m 1 -- $delimiter "$current")
        set lead $parts[1]$delimiter
    end
    for offer in $offers $lead$choices
        printf '%s\n' $offer
    end
end

for program in PROGRAM_NAMES
    complete -c $program -f -a '(__walker)'
    complete -c $program -n '__walker paths' -F
end
