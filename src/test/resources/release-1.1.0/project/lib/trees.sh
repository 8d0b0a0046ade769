#!/bin/bash
# @file Trees
# @brief Looks after the trees.

. "$(dirname "${BASH_SOURCE[0]}")/ladder.sh"

# @description How many apples fill a crate.
readonly CRATE=40

# @section Pruning

# @description Prunes one tree.
# @arg $1 string The tree.
# @arg $2 int How many branches to cut (default: 3).
# @option -q Print nothing.
# @env SAW Which saw to use.
# @set PRUNED string The last tree.
# @stdout The number of cuts.
# @exitcode 0 Pruned.
# @exitcode 3 There is no such tree.
# @see raise_ladder
# @since 0.2
# @example
#   trees::prune oak 2
trees::prune() {
  local tree=$1 cuts=${2:-3}
  grep -q "$tree" trees.txt || return 3
  raise_ladder "$cuts"
  PRUNED=$tree
  echo "$cuts"
}

# @description Counts the crates for some apples.
# @arg $1 int The apples.
# @doctest
#   $ trees::crates 81
#   3
#   $ echo "crates: $(trees::crates 40)"
#   crates: ? (glob)
#   $ trees::crates 0
#   [2]
trees::crates() {
  [ "$1" -gt 0 ] || return 2
  echo $((($1 + CRATE - 1) / CRATE))
}

# @description Fells a tree.
# @deprecated Use trees::prune.
# @arg $1 string The tree.
trees::fell() { echo "$1 $2"; }

# @description Sharpens the saw.
_sharpen() { :; }
