#!/usr/bin/env bash
# @describe Books and follows parcels.
# @meta version 1.2.0
# @meta require-tools curl,jq
# @meta inherit-flag-options
# @flag -v --verbose*      Say more; give it twice for the raw replies.
# @env SHIP_TOKEN!         The access token of your account.

# @cmd Book a parcel.
#
# The label is printed as a PDF on standard output.
# @alias b
# @option -m --mode[=air|sea]        How it travels.
# @option --weight! <NUM>            The weight in kilograms.
# @option --tag*, <NAME>             Labels for your own records.
# @option --depot[`_depots`] $DEPOT  Where to hand it in.
# @arg address!                      Where it goes.
book() {
    _api parcels "mode=$argc_mode&weight=$argc_weight&to=$argc_address"
}

# @cmd Work with depots.
depot() { :; }

# @cmd List the depots.
# @meta default-subcommand
# @option --limit=20 <INT>   How many to show.
depot::list() { _depots | head -n "$argc_limit"; }

# @cmd Show when depots are open.
# @arg names+   The depots.
depot::hours() { _api hours "depots=${argc_names[*]}"; }

_depots() { _api depots | jq -r '.[].name'; }

_api() { curl -sH "Authorization: Bearer $SHIP_TOKEN" "https://ship.example/$1" -d "$2"; }

eval "$(argc --argc-eval "$0" "$@")"
