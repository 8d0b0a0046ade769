#!/bin/bash
# Sums for laying a floor.

# Prints how many tiles a floor needs.
#
# @width: The floor's width, in tiles.
# @length: Its length.
tiles_needed() {
  local width=$1 length=$2
  echo $((width * length))
}
