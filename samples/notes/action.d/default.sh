function cow_action_default_desc {
    echo "Prints today's page."
}

function cow_action_default {
    cat ~/notes/"$(date +%F)"
}
