function cow_action_add_desc {
    echo "Adds a note to today's page."
}

function cow_action_add_args {
    echo "TEXT What to write down."
    echo "[TOPIC] The heading to put it under."
}

function cow_action_add {
    echo "${2:+$2: }$1" >> ~/notes/"$(date +%F)"
}
