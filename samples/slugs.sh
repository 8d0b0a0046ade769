#!/bin/sh
set -eu

# Makes names that are safe in addresses.

# Public: Turns a title into a slug.
#
# $1 - The title.
#
# Examples
#
#   slug "Two Words"
#
# Returns 0, and prints the slug.
slug() { lower "$1" | tr ' ' -; }

# Internal: Prints a text in lower case.
lower() { printf '%s\n' "$1" | tr '[:upper:]' '[:lower:]'; }
