#!/bin/sh
# Moves the ladder.

#######################################
# Raises the ladder.
# Globals:
#   RUNGS
# Arguments:
#   $1 - the height in metres
# Returns:
#   0 if it stands
#######################################
raise_ladder() { RUNGS=$(($1 * 4)); }

# Puts the ladder back into the shed.
stow_ladder() { RUNGS=0; }
